import { refuse } from '../../common/refusal.ts';
import type { Seconds } from '../../common/time.ts';
import type { Message, Reading } from '../../phrases/message.ts';
import { DRIVER } from '../../procedures/line-use/procedure.ts';
import { circuitsAt } from '../../railway/layout/graph.ts';
import type { Circuit } from '../../railway/layout/model.ts';
import { giveOrder, telling, type Handlers, type Order, type Workplace } from './order.ts';

const DRIVER_ANSWERS: Seconds = 3;

const circuitAt = (post: string, id: string, { railway }: Workplace) =>
  circuitsAt(railway.layout, post).find((circuit) => circuit.id === id);

export function sayOn(circuit: Circuit, post: string, text: string, at: Workplace): Order {
  const reading = at.phrasebook.parse(text, at.speech);
  return {
    reading,
    note: () => at.record({ type: 'said', post, circuit: circuit.id, text, reading }, circuit.posts),
    judge: () => at.procedures.conversation.hear(post, circuit, text, reading),
    carryOut: () => circuit.kind === 'radio' && post !== DRIVER && answerByRadio(circuit, post, reading, at),
  };
}

/** A driver repeats what he is told (art. 41), or says why he does not act on it. */
function answerByRadio(circuit: Circuit, post: string, { kind, fields }: Reading, at: Workplace): void {
  const { railway, drivers, phrasebook, procedures, clock } = at;
  const { train: number = '', place, track, notice } = fields;
  const train = railway.traffic.trains.get(number);
  const words = (message: Message) => phrasebook.render(message, at.speech);
  const answer = (text: string) =>
    clock.after(DRIVER_ANSWERS, () => sayOn(circuit, DRIVER, text, at).note?.());
  if (procedures.office.ledger.doubt) {
    clock.after(DRIVER_ANSWERS, () =>
      giveOrder(sayOn(circuit, DRIVER, words({ kind: 'repeat-request', fields: {} }), at)),
    );
  } else if (kind === 'driver-notice' && railway.isWithinRadioOf(number, post)) {
    answer(words({ kind: 'driver-repeat', fields: { train: number, place, notice } }));
  } else if (kind === 'departure-order' && train) {
    const stands = train.restingAt === post;
    if (stands && drivers.whyNotDispatch(train, post))
      return void answer(`Vlak ${number} ještě není připraven k odjezdu.`);
    if (stands && !drivers.mayStart(train))
      return void answer(`Vlak ${number} nemá dovolenou jízdu návěstidlem.`);
    answer(words({ kind: 'departure-order-repeat', fields: { train: number, track, place } }));
    if (stands) railway.traffic.start(train);
  }
}

export const talkOrders: Handlers<'say' | 'ring'> = {
  say({ circuit: id, text }, post, at) {
    const circuit = circuitAt(post, id, at);
    return circuit ? sayOn(circuit, post, text, at) : refuse('not-your-circuit');
  },
  ring({ circuit: id, pattern }, post, at) {
    const circuit = circuitAt(post, id, at);
    if (!circuit) return refuse('not-your-circuit');
    if (circuit.kind === 'radio') return refuse('radio-has-no-bell');
    return {
      note: () => at.record({ type: 'rang', post, circuit: id, pattern }, circuit.posts),
      judge: telling(at, { type: 'rang', post, circuit, pattern }),
    };
  },
};
