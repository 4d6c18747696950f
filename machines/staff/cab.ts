import type { Message } from '../phrases/message.ts';
import type { WrittenOrder } from '../procedures/written-orders/forms.ts';
import type { Intent } from './situation.ts';

/** All that a driver knows of what is asked of him. */
export interface CabSituation {
  train: string;
  /** The orders that wait for his answer, each with whether he can see a defect in it. */
  unanswered: { order: WrittenOrder; defective: boolean }[];
  /** What he has to say by radio: a read-back, or a report of his own. */
  toSay?: { circuit: string; message: Message };
  /** He has been told to go, and has not yet started. */
  toStart: boolean;
}

/** What a driver should do: a bot does the first, and the coach shows them to a person. */
export function* cabIntents({ train, unanswered, toSay, toStart }: CabSituation): Generator<Intent> {
  for (const {
    order: { id, form, clauses, state },
    defective,
  } of unanswered) {
    const about = { rule: 'defective-order-accepted', params: { train, form } };
    if (defective) yield { ...about, code: 'refuse-order', act: { type: 'refuseOrder', order: id } };
    else if (state === 'handed')
      yield { ...about, code: 'sign-for-order', act: { type: 'acceptOrder', order: id } };
    else yield { ...about, code: 'read-order-back', act: { type: 'acceptOrder', order: id, copy: clauses } };
  }
  if (toSay) {
    const reports = toSay.message.kind === 'driver-report';
    const rule = reports ? 'driver-reports' : 'wording';
    yield {
      code: reports ? 'report-trouble' : 'read-back',
      rule,
      params: { train },
      act: { type: 'speak', ...toSay },
    };
  }
  if (toStart)
    yield {
      code: 'start-train',
      rule: 'start-without-order',
      params: { train },
      act: { type: 'drive', action: 'start' },
    };
}
