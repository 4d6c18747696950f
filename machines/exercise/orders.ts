import { refuse, type Refused } from '../common/refusal.ts';
import type { Phrasebook } from '../phrases/phrasebook.ts';
import type { Reading, SpeechContext } from '../phrases/message.ts';
import { permittedBy, withdrawnBy } from '../procedures/dispatch/permits.ts';
import type { Happening } from '../procedures/procedure.ts';
import type { Procedures } from '../procedures/procedures.ts';
import type { RegisterAction } from '../procedures/register/register.ts';
import { linesAt } from '../railway/layout/graph.ts';
import type { Circuit, Signal } from '../railway/layout/model.ts';
import type { Railway } from '../railway/railway.ts';
import { legFrom, type Timetable } from '../railway/timetable.ts';
import type { Drivers } from '../staff/drivers.ts';
import type { Command } from './commands.ts';
import type { EventBody } from './events.ts';

export interface Workplace {
  railway: Railway;
  timetable: Timetable;
  procedures: Procedures;
  drivers: Drivers;
  phrasebook: Phrasebook;
  speech: SpeechContext;
  record(event: EventBody, audience: string[]): void;
}

/** A command that the equipment would carry out. The rules only judge it. */
export interface Order {
  /** Writes it into the record, ahead of the findings that it earns. */
  note?(): void;
  /** Runs it through the charts; this alone can be done on trial. */
  judge?(): void;
  carryOut?(): void;
  reading?: Reading;
}

type Handler<Type extends Command['type']> = (
  command: Extract<Command, { type: Type }>,
  post: string,
  at: Workplace,
) => Order | Refused;

const telling =
  ({ procedures }: Workplace, happening: Happening | undefined) =>
  () =>
    happening && procedures.tell(happening);

function circuitAt(post: string, id: string, { railway }: Workplace): Circuit | undefined {
  const circuit = railway.layout.circuits.get(id);
  return circuit?.posts.includes(post) ? circuit : undefined;
}

function signalAt(post: string, id: string, { railway }: Workplace): Signal | undefined {
  const signal = railway.layout.signals.get(id);
  return signal?.place === post ? signal : undefined;
}

export function sayOn(circuit: Circuit, post: string, text: string, at: Workplace): Order {
  const reading = at.phrasebook.parse(text, at.speech);
  return {
    reading,
    note: () => at.record({ type: 'said', post, circuit: circuit.id, text, reading }, circuit.posts),
    judge: () => at.procedures.conversation.hear(post, circuit, text, reading),
  };
}

const setSignal: Handler<'setSignal'> = ({ signal: id, aspect }, post, at) => {
  const { lineside, interlocking, layout } = at.railway;
  const signal = signalAt(post, id, at);
  if (!signal) return refuse('not-your-equipment');
  const refused =
    signal.kind === 'block'
      ? undefined
      : aspect === 'stop'
        ? interlocking.whyNotStop(signal)
        : interlocking.whyNotClear(signal);
  if (refused) return refused;
  if (lineside.aspectOf(signal) === aspect)
    return refuse(`signal-already-${aspect}`, { signal: signal.name });
  const route = interlocking.routeFrom(signal)?.route;
  const [line] = linesAt(layout, post);
  const happening: Happening | undefined = route
    ? (aspect === 'stop' ? withdrawnBy : permittedBy)(route, at.railway, at.timetable)
    : line && aspect === 'proceed'
      ? { type: 'block-signal-cleared', post, line, signal }
      : undefined;
  return { judge: telling(at, happening), carryOut: () => lineside.show(signal, aspect) };
};

const dispatch: Handler<'dispatch'> = ({ train: number }, post, at) => {
  const { railway, drivers } = at;
  const train = railway.traffic.trains.get(number);
  if (!railway.layout.stations.has(post)) return refuse('not-your-equipment');
  const refused = train ? drivers.whyNotDispatch(train, post) : undefined;
  if (!train || refused) return refused ?? refuse('train-not-standing', { train: number });
  const leg = train.overran ? undefined : legFrom(at.timetable.services.get(number), post);
  const obeyed = drivers.obeysPaddle(train);
  return {
    note: () => at.record({ type: 'dispatched', post, train: number }, [post]),
    judge: telling(
      at,
      leg &&
        (obeyed ? { type: 'authorised', leg, how: 'departure' } : { type: 'paddle-at-stop-signal', leg }),
    ),
    carryOut: () => obeyed && railway.traffic.start(train),
  };
};

const write = (action: RegisterAction, post: string, { procedures: { register } }: Workplace) =>
  register.whyNot(post, action) ?? { judge: () => register.apply(post, action) };

const HANDLERS: { [Type in Command['type']]: Handler<Type> } = {
  say({ circuit: id, text }, post, at) {
    const circuit = circuitAt(post, id, at);
    return circuit ? sayOn(circuit, post, text, at) : refuse('not-your-circuit');
  },
  ring({ circuit: id, pattern }, post, at) {
    const circuit = circuitAt(post, id, at);
    if (!circuit) return refuse('not-your-circuit');
    return {
      note: () => at.record({ type: 'rang', post, circuit: id, pattern }, circuit.posts),
      judge: telling(at, { type: 'rang', post, circuit, pattern }),
    };
  },
  setRoute({ route: id }, post, at) {
    const { layout, interlocking } = at.railway;
    const route = layout.routes.get(id);
    if (route?.station !== post) return refuse('not-your-equipment');
    const judge = telling(at, permittedBy(route, at.railway, at.timetable));
    return interlocking.whyNotSet(route) ?? { judge, carryOut: () => interlocking.set(route) };
  },
  cancelRoute({ signal: id }, post, at) {
    const { interlocking } = at.railway;
    const signal = signalAt(post, id, at);
    if (!signal) return refuse('not-your-equipment');
    const route = interlocking.routeFrom(signal)?.route;
    const judge = telling(at, route && withdrawnBy(route, at.railway, at.timetable));
    return interlocking.whyNotCancel(signal) ?? { judge, carryOut: () => interlocking.cancel(signal) };
  },
  setSignal,
  dispatch,
  setBarriers({ position }, post, at) {
    const { layout, lineside } = at.railway;
    if (layout.places.get(post)?.kind !== 'crossing') return refuse('not-your-equipment');
    const judge = telling(at, position === 'open' ? { type: 'barriers-raised', post } : undefined);
    return lineside.whyNotWind(post, position) ?? { judge, carryOut: () => lineside.wind(post, position) };
  },
  openRow: write,
  writeCell: write,
  writeAcross: write,
  strikeEntry: write,
};

/** Asks the equipment whether a post can give this command. Nothing changes yet. */
export function prepareOrder(command: Command, post: string, at: Workplace): Order | Refused {
  return (HANDLERS[command.type] as Handler<Command['type']>)(command, post, at);
}

export function giveOrder(order: Order): void {
  order.note?.();
  order.judge?.();
  order.carryOut?.();
}
