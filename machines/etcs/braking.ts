// The conversion model of SUBSET-026, appendix A.3.7 and A.3.8. Speeds are in km/h, as there.
import { sum } from '../common/collections.ts';
import type { Seconds } from '../common/time.ts';
import { fromKmh, type Metres } from '../railway/units.ts';
import type { Kmh } from './rules/finding.ts';

export type Brake = 'emergency' | 'service';

export interface BrakedTrain {
  /** λ, the brake percentage. */
  percentage: number;
  position: 'P' | 'G';
  length: Metres;
}

/** Kv and Kr scale the emergency deceleration, Kt the build-up time. */
export interface CorrectionFactors {
  kv: number;
  kr: number;
  kt: number;
}

/** The specification's defaults; the Czech national values may differ. */
export const DEFAULT_FACTORS: CorrectionFactors = { kv: 0.7, kr: 0.9, kt: 1.1 };
export const NO_CORRECTION: CorrectionFactors = { kv: 1, kr: 1, kt: 1 };

export const LONGEST_MODELLED_TRAIN: Metres = 900;
const SERVICE_PERCENTAGE_CAP = 135;
const GRAVITY = 9.81;

/** Above V_lim: up to each speed, the coefficients a3, a2, a1 and a0. */
const POLYNOMIALS = [
  [100, -6.3e-7, 6.1e-5, 4.72e-3, 0.0663],
  [120, 2.73e-7, -4.54e-6, 5.14e-3, 0.13],
  [150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479],
  [180, 3e-8, -3.85e-6, 5.52e-3, 0.048],
  [Infinity, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559],
] as const;

/** A deceleration in m/s² that holds above `from`, up to and including `to`. */
export interface BrakeStep {
  from: Kmh;
  to: Kmh;
  deceleration: number;
}

export function brakeSteps(percentage: number, brake: Brake = 'emergency'): BrakeStep[] {
  if (!(percentage > 0)) throw new RangeError(`A brake percentage must be positive, not ${percentage}`);
  const lambda = brake === 'service' ? Math.min(percentage, SERVICE_PERCENTAGE_CAP) : percentage;
  const limit = 16.85 * lambda ** 0.428;
  const above = POLYNOMIALS.filter(([to]) => to > limit);
  return [
    { from: 0, to: limit, deceleration: 0.0075 * lambda + 0.076 },
    ...above.map(([to, a3, a2, a1, a0], index) => ({
      from: above[index - 1]?.[0] ?? limit,
      to,
      deceleration: a3 * lambda ** 3 + a2 * lambda ** 2 + a1 * lambda + a0,
    })),
  ];
}

/** In m/s², on level track and without correction. */
export const deceleration = (percentage: number, speed: Kmh, brake?: Brake): number =>
  brakeSteps(percentage, brake).find(({ to }) => speed <= to)?.deceleration ?? NaN;

/** Of the emergency brake, without correction. */
export function buildUpTime({ position, length }: BrakedTrain): Seconds {
  if (!(length > 0 && length <= LONGEST_MODELLED_TRAIN))
    throw new RangeError(
      `The braking model covers trains of up to ${LONGEST_MODELLED_TRAIN} m, not ${length} m`,
    );
  return position === 'P' ? 2.3 + 0.17 * (Math.max(length, 400) / 100) ** 2 : 12 + 0.05 * (length / 100) ** 2;
}

export interface BrakingConditions {
  /** ‰ in the direction of travel; negative falls. */
  gradient?: number;
  factors?: CorrectionFactors;
}

/** With the emergency brake fully applied. Infinite where it cannot hold the train on the fall. */
export function brakingDistance(percentage: number, speed: Kmh, conditions: BrakingConditions = {}): Metres {
  const { gradient = 0, factors = DEFAULT_FACTORS } = conditions;
  return sum(
    brakeSteps(percentage)
      .filter(({ from }) => from < speed)
      .map((step) => {
        const net = step.deceleration * factors.kv * factors.kr + (GRAVITY * gradient) / 1000;
        return net > 0
          ? (fromKmh(Math.min(step.to, speed)) ** 2 - fromKmh(step.from) ** 2) / (2 * net)
          : Infinity;
      }),
  );
}

/** From the emergency brake command, as at a trip. The train keeps its speed while the brake builds up. */
export function stoppingDistance(train: BrakedTrain, speed: Kmh, conditions: BrakingConditions = {}): Metres {
  const { kt } = conditions.factors ?? DEFAULT_FACTORS;
  return fromKmh(speed) * kt * buildUpTime(train) + brakingDistance(train.percentage, speed, conditions);
}

const FASTEST: Kmh = 500;

/** The highest speed from which an emergency brake command stops the train within `distance`. */
export function speedToStopWithin(train: BrakedTrain, distance: Metres, conditions?: BrakingConditions): Kmh {
  let [low, high] = [0, FASTEST];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (stoppingDistance(train, middle, conditions) <= distance) low = middle;
    else high = middle;
  }
  return low;
}

export interface CurvePoint {
  distance: Metres;
  speed: Kmh;
}

/** The speed of a train that is tripped at `speed`, by the distance from the trip. Empty if it never stops. */
export function tripCurve(train: BrakedTrain, speed: Kmh, conditions?: BrakingConditions): CurvePoint[] {
  const total = stoppingDistance(train, speed, conditions);
  if (total === Infinity) return [];
  const samples = 40;
  const slowing = Array.from({ length: samples + 1 }, (_, index) => speed * (1 - index / samples));
  return [
    { distance: 0, speed },
    ...slowing.map((now) => ({
      distance: total - brakingDistance(train.percentage, now, conditions),
      speed: now,
    })),
  ];
}
