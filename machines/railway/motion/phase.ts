import type { Seconds } from '../../common/time.ts';
import type { Metres, MetresPerSecond } from '../units.ts';

/** A speed that the train must be down to within a distance. */
export interface Target {
  distance: Metres;
  speed: MetresPerSecond;
}

/** All in m/s², and positive. */
export interface Performance {
  acceleration: number;
  braking: number;
  emergencyBraking: number;
}

/** A stretch of motion at one acceleration. */
export interface Phase {
  acceleration: number;
  duration: Seconds;
}

/** Distances and speeds closer than these count as reached, which keeps phases from shrinking for ever. */
export const DISTANCE_TOLERANCE: Metres = 0.01;
export const SPEED_TOLERANCE: MetresPerSecond = 0.01;

/** Infinity if the train stops first. */
export function timeToCover(distance: Metres, speed: MetresPerSecond, acceleration: number): Seconds {
  const squared = speed * speed + 2 * acceleration * distance;
  if (squared < 0 || distance === Infinity) return Infinity;
  const mean = (speed + Math.sqrt(squared)) / 2;
  return mean > 0 ? distance / mean : Infinity;
}

/** What a driver does next who runs as fast as allowed and brakes as late as the service brake lets. */
export function nextPhase(
  speed: MetresPerSecond,
  ceiling: MetresPerSecond,
  targets: readonly Target[],
  performance: Performance,
): Phase {
  const braking = brakingPhase(speed, ceiling, targets, performance);
  if (braking) return braking;
  const held = targets.some((target) => target.speed === 0 && target.distance <= DISTANCE_TOLERANCE);
  if (held) return { acceleration: 0, duration: Infinity };

  const acceleration = speed < ceiling - SPEED_TOLERANCE ? performance.acceleration : 0;
  let duration = acceleration > 0 ? (ceiling - speed) / acceleration : Infinity;
  for (const target of targets) {
    // Where this phase meets the braking curve that ends at the target.
    const meeting =
      (target.speed ** 2 + 2 * performance.braking * target.distance - speed ** 2) /
      (2 * (acceleration + performance.braking));
    if (meeting < target.distance)
      duration = Math.min(duration, timeToCover(Math.max(meeting, 0), speed, acceleration));
  }
  return { acceleration, duration };
}

function brakingPhase(
  speed: MetresPerSecond,
  ceiling: MetresPerSecond,
  targets: readonly Target[],
  { braking, emergencyBraking }: Performance,
): Phase | undefined {
  let hardest = speed > ceiling + SPEED_TOLERANCE ? { rate: braking, to: ceiling } : undefined;
  for (const target of targets) {
    if (speed <= target.speed) continue;
    const rate = target.distance > 0 ? (speed ** 2 - target.speed ** 2) / (2 * target.distance) : Infinity;
    if (rate >= (hardest?.rate ?? braking * (1 - 1e-6))) hardest = { rate, to: target.speed };
  }
  if (!hardest) return undefined;
  const rate = Math.min(hardest.rate, emergencyBraking);
  return { acceleration: -rate, duration: (speed - hardest.to) / rate };
}
