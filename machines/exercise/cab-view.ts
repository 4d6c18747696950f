import { cabOf } from '../procedures/drivers.ts';
import { farNode, radioCircuit } from '../railway/layout/graph.ts';
import { edgeAfter } from '../railway/motion/look-ahead.ts';
import type { Train } from '../railway/motion/train.ts';
import { toKmh, type Metres } from '../railway/units.ts';
import { cabIntents } from '../staff/cab.ts';
import { stepOf } from './coach.ts';
import type { Simulation } from './simulation.ts';
import type { CabView, Step } from './view.ts';

/** A driver reads a signal, or its distant, from this far. */
const SIGNAL_VISIBLE: Metres = 1000;

function signalAhead(train: Train, { railway, clock }: Simulation): CabView['signal'] {
  const { lineside, faults } = railway;
  let { edge } = train.head;
  for (
    let distance = train.head.start + edge.length - train.odometerAt(clock.now);
    distance <= SIGNAL_VISIBLE;
  ) {
    const node = farNode(edge, train.direction);
    const signal = node.signals[train.direction];
    if (signal && !lineside.isVoid(signal))
      return {
        name: signal.name,
        aspect: lineside.aspectOf(signal),
        dark: faults.has('signal-dark', signal.id),
        distance: Math.round(distance / 10) * 10,
      };
    const next = edgeAfter(node, train.direction, lineside);
    if (!next) break;
    edge = next;
    distance += edge.length;
  }
  return undefined;
}

function stateOf(train: Train, { fleet: { drivers }, cabs }: Simulation): CabView['state'] {
  if (drivers.hasFinished(train)) return 'finished';
  if (drivers.hasFailed(train)) return 'failed';
  if (train.moving) return train.halted ? 'braking' : 'moving';
  if (drivers.readyAt(train) !== undefined) return 'getting-ready';
  return cabs.situationOf(train.number).toStart ? 'told-to-go' : 'standing';
}

export function cabViewOf(number: string, simulation: Simulation): CabView {
  const { railway, clock, events } = simulation;
  const train = railway.traffic.trains.get(number);
  if (!train) {
    const gone = events.some(
      (each) => each.type === 'railway' && each.event.type === 'train-removed' && each.event.train === number,
    );
    return { state: gone ? 'finished' : 'absent', radios: [] };
  }
  return {
    state: stateOf(train, simulation),
    km: Math.round(train.kmAt(clock.now) * 10) / 10,
    speed: Math.round(toKmh(train.speedAt(clock.now))),
    place: railway.layout.places.get(train.restingAt ?? '')?.id,
    signal: signalAhead(train, simulation),
    radios: [...railway.layout.stations.keys()]
      .filter((station) => railway.isWithinRadioOf(number, station))
      .map(radioCircuit),
  };
}

export const cabSteps = (number: string, simulation: Simulation): Step[] =>
  [...cabIntents(simulation.cabs.situationOf(number))].map((intent) =>
    stepOf(intent, simulation.commandOf(cabOf(number), intent)),
  );
