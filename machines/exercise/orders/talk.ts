import { refuse, type Refused } from '../../common/refusal.ts';
import type { Seconds } from '../../common/time.ts';
import type { Reading } from '../../phrases/message.ts';
import { ANY_DRIVER, cabOf, trainDrivenBy } from '../../procedures/drivers.ts';
import { isLive, reachedBy } from '../../railway/equipment/telephones.ts';
import { circuitsAt } from '../../railway/layout/graph.ts';
import type { Circuit } from '../../railway/layout/model.ts';
import { giveOrder, telling, type Handlers, type Order, type Workplace } from './order.ts';

const DRIVER_ANSWERS: Seconds = 3;

function circuitAt(post: string, id: string, { railway }: Workplace): Circuit | Refused {
  const train = trainDrivenBy(post);
  const circuit = railway.layout.circuits.get(id);
  if (circuit?.kind === 'radio' && train)
    return railway.isWithinRadioOf(train, stationOfRadio(circuit)) ? circuit : refuse('out-of-radio-range');
  if (!circuit || !circuitsAt(railway.layout, post).includes(circuit)) return refuse('not-your-circuit');
  return isLive(circuit, post, railway.faults) ? circuit : refuse('circuit-dead');
}

const stationOfRadio = ({ posts }: Circuit) => posts[0] ?? '';

const audienceOf = (circuit: Circuit, { railway, cabs }: Workplace) =>
  circuit.kind === 'radio'
    ? [...circuit.posts, ...cabs.listeningTo(stationOfRadio(circuit))]
    : reachedBy(circuit, railway.faults);

export function sayOn(circuit: Circuit, post: string, text: string, at: Workplace): Order {
  const reading = at.phrasebook.parse(text, at.speech);
  const driven = post === ANY_DRIVER ? post : trainDrivenBy(post);
  return {
    reading,
    note: () =>
      at.record({ type: 'said', post, circuit: circuit.id, text, reading }, audienceOf(circuit, at)),
    judge: () => at.procedures.conversation.hear(post, circuit, text, reading),
    carryOut: () => {
      if (driven && !at.procedures.office.ledger.doubt) at.cabs.said(driven, reading.kind);
      else if (!driven && circuit.kind === 'radio') answerByRadio(circuit, post, reading, at);
    },
  };
}

/** A driver repeats what he is told (art. 41), or says why he does not act on it. */
function answerByRadio(circuit: Circuit, post: string, { kind, fields }: Reading, at: Workplace): void {
  const { railway, drivers, cabs, phrasebook, procedures, clock } = at;
  const { train: number = '', place, track, notice } = fields;
  const train = railway.traffic.trains.get(number);
  const speaker = train ? cabOf(number) : ANY_DRIVER;
  const answer = (text: string) =>
    clock.after(DRIVER_ANSWERS, () => sayOn(circuit, speaker, text, at).note?.());
  if (procedures.office.ledger.doubt) {
    const text = phrasebook.render({ kind: 'repeat-request', fields: {} }, at.speech);
    if (cabs.holderOf(speaker).by === 'bot')
      clock.after(DRIVER_ANSWERS, () => giveOrder(sayOn(circuit, speaker, text, at)));
  } else if (kind === 'driver-notice' && railway.isWithinRadioOf(number, post)) {
    cabs.owe(number, circuit.id, { kind: 'driver-repeat', fields: { train: number, place, notice } });
  } else if (kind === 'departure-order' && train) {
    const stands = train.restingAt === post;
    if (stands && drivers.whyNotDispatch(train, post))
      return void answer(`Vlak ${number} ještě není připraven k odjezdu.`);
    if (stands && !drivers.mayStart(train))
      return void answer(`Vlak ${number} nemá dovolenou jízdu návěstidlem.`);
    cabs.owe(number, circuit.id, { kind: 'departure-order-repeat', fields: { train: number, track, place } });
    if (stands) drivers.setOff(train);
  }
}

export const talkOrders: Handlers<'say' | 'ring'> = {
  say({ circuit: id, text }, post, at) {
    const circuit = circuitAt(post, id, at);
    return 'code' in circuit ? circuit : sayOn(circuit, post, text, at);
  },
  ring({ circuit: id, pattern }, post, at) {
    const circuit = circuitAt(post, id, at);
    if ('code' in circuit) return circuit;
    if (circuit.kind === 'radio' || circuit.kind === 'shunting') return refuse('radio-has-no-bell');
    return {
      note: () => at.record({ type: 'rang', post, circuit: id, pattern }, audienceOf(circuit, at)),
      judge: telling(at, { type: 'rang', post, circuit, pattern }),
    };
  },
};
