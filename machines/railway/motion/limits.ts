import type { Seconds } from '../../common/time.ts';
import type { Metres, MetresPerSecond } from '../units.ts';
import { DISTANCE_TOLERANCE, type Target } from './phase.ts';
import type { Train } from './train.ts';

export interface Limiting {
  targets: Target[];
  ceiling: MetresPerSecond;
  /** The distance to the next point at which one of them begins or ends. */
  changesIn: Metres;
}

export const bothLimitings = (one: Limiting, other: Limiting | undefined): Limiting =>
  other
    ? {
        targets: [...one.targets, ...other.targets],
        ceiling: Math.min(one.ceiling, other.ceiling),
        changesIn: Math.min(one.changesIn, other.changesIn),
      }
    : one;

/** What the limits that a driver holds ask of him on the line tracks that he is on or can see ahead. */
export function limitingOf(train: Train, lines: (string | undefined)[], now: Seconds): Limiting {
  const limiting: Limiting = { targets: [], ceiling: Infinity, changesIn: Infinity };
  const limits = [...train.instructions.limits, ...(train.turnsAt ? [train.turnsAt] : [])];
  const km = limits.length > 0 ? train.kmAt(now) : 0;
  for (const { km: ends, speed, headOnly, lines: on } of limits) {
    if (!on.some((line) => lines.includes(line))) continue;
    const distances = ends.map((end) => (end - km) * 1000 * train.direction);
    const start = Math.min(...distances);
    const end = Math.max(...distances) + (headOnly ? 0 : train.vehicle.length);
    const ahead = start > DISTANCE_TOLERANCE;
    if (end <= DISTANCE_TOLERANCE && speed > 0) continue;
    if (ahead || speed === 0) limiting.targets.push({ distance: Math.max(0, start), speed });
    else limiting.ceiling = Math.min(limiting.ceiling, speed);
    if (speed > 0) limiting.changesIn = Math.min(limiting.changesIn, ahead ? start : end);
  }
  return limiting;
}
