import { refuse, type Refused } from '../../common/refusal.ts';
import { isOrderFor } from '../../procedures/dispatch/departure-order.ts';
import { orderedOff } from '../../procedures/dispatch/permits.ts';
import type { Reading } from '../../phrases/message.ts';
import type { Train } from '../../railway/motion/train.ts';
import { telling, type Handlers, type Workplace } from './order.ts';

function standingAt(post: string, number: string, { railway }: Workplace): Train | Refused {
  const train = railway.traffic.trains.get(number);
  if (!railway.layout.stations.has(post)) return refuse('not-your-equipment');
  const here =
    train && !train.vehicles && !train.moving && (train.restingAt === post || train.overran?.place === post);
  return here ? train : refuse('train-not-standing', { train: number });
}

/** Art. 497 b, 507: an order in words counts only in its wording, and only for the train that it names. */
function isValidOrder(
  reading: Reading,
  text: string,
  post: string,
  train: string,
  { procedures: { office } }: Workplace,
): boolean {
  const worded = reading.valid && reading.kind === 'departure-order';
  if (!worded) office.ledger.reject({ rule: 'wording', post, train, actual: text }, 'wording');
  return worded && isOrderFor(office, post, train, reading.fields);
}

export const trainOrders: Handlers<'dispatch' | 'callToReadiness' | 'warnPassengers'> = {
  dispatch({ train: number, order }, post, at) {
    const { railway, drivers } = at;
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    if (railway.layout.stations.get(post)?.workedFrom && !train.overran) return refuse('nobody-there');
    const reading = order && at.phrasebook.parse(order.text, at.speech);
    let heeded = false;
    const judge = () => {
      heeded = !order || !reading || isValidOrder(reading, order.text, post, number, at);
      if (!heeded || train.overran) return;
      const happening = orderedOff(train, post, railway, at.timetable);
      telling(
        at,
        happening?.type === 'authorised' ? { type: 'paddle-given', post, train: number } : undefined,
        happening,
      )();
    };
    return (
      drivers.whyNotDispatch(train, post) ?? {
        reading,
        note: () => at.record({ type: 'dispatched', post, train: number, ...(order && { order }) }, [post]),
        judge,
        carryOut: () => heeded && drivers.mayStart(train) && railway.traffic.start(train),
      }
    );
  },
  callToReadiness({ train: number }, post, at) {
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    const exchange = at.drivers.exchangeOf(train);
    if (exchange !== 'not-called')
      return refuse(exchange ? 'already-called' : 'no-readiness-call', { train: number });
    const event = { type: 'called-to-readiness', post, train: number } as const;
    return {
      note: () => at.record(event, [post]),
      judge: telling(at, event),
      carryOut: () => at.drivers.callToReadiness(train),
    };
  },
  warnPassengers({ train: number }, post, at) {
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    if (!at.timetable.services.get(number)?.passenger) return refuse('no-passengers', { train: number });
    const event = { type: 'passengers-warned', post, train: number } as const;
    return { note: () => at.record(event, [post]), judge: telling(at, event) };
  },
};
