import type { Metres, MetresPerSecond } from '../units.ts';
import type { Limiting } from './limits.ts';
import { DISTANCE_TOLERANCE } from './phase.ts';

/** How a supervised train comes up to a signal at stop. Places are metres beyond the signal, so mostly negative. */
export interface Approach {
  /** From here on it runs at no more than `speed`. */
  slowFrom: Metres;
  speed: MetresPerSecond;
  stopsAt: Metres;
  /** Its driver overruns the end of his authority, so that `stopsAt` is where the trip leaves him. */
  trips?: boolean;
}

/** What an approach asks of a train that is `toSignal` short of the signal. */
export function limitingBy({ slowFrom, speed }: Approach, toSignal: Metres): Limiting {
  const distance = toSignal + slowFrom;
  return distance > DISTANCE_TOLERANCE
    ? { targets: [{ distance, speed }], ceiling: Infinity, changesIn: distance }
    : { targets: [], ceiling: speed, changesIn: Infinity };
}
