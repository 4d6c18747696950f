import { MINUTE, type Seconds } from '../../common/time.ts';
import { opposite } from '../../railway/layout/graph.ts';
import { STOPPING_MARGIN } from '../../railway/motion/look-ahead.ts';
import type { Stagehands } from '../script/stagehands.ts';

/** For the driver's report to be heard, and then for the train to be reversed. */
const REPORTING: Seconds = MINUTE;
const REVERSING: Seconds = 2 * MINUTE;

/** Once the incident has been reported, a tripped train is set back onto its track, where it then counts as arrived. */
export function setBack(hands: Stagehands, number: string): void {
  const { railway, procedures, clock } = hands.at;
  const train = railway.traffic.trains.get(number);
  const signal = train?.tripped?.signal;
  const track = signal?.node.edges[opposite(signal.facing)][0];
  if (!train || !signal || !track) return;
  const { place } = signal;
  const isReported = () =>
    procedures.stationKnowledge(place).incidents.every((open) => open.train !== number);
  const hasRoom = () => [...railway.occupancy.on(track)].every((other) => other === train);
  const reverse = () => {
    railway.traffic.remove(train);
    train.covered.length = 0;
    train.tripped = undefined;
    railway.traffic.place(train, track, track.length - STOPPING_MARGIN, place);
    railway.emit({ type: 'train-set-back', train: number, place, signal: signal.id });
    railway.emit({ type: 'train-arrived', train: number, place, track: track.track });
  };
  clock.after(REPORTING, () =>
    hands.when(isReported, () => clock.after(REVERSING, () => hands.when(hasRoom, reverse))),
  );
}
