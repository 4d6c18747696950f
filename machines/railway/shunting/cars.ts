import { sum } from '../../common/collections.ts';
import type { Metres } from '../units.ts';

/** One engine or wagon. */
export interface Car {
  id: string;
  kind: 'engine' | 'wagon';
  length: Metres;
  /** In tonnes, as is `brakeWeight`, which is nought without a usable hand brake. */
  mass: number;
  brakeWeight: number;
  handBrake?: boolean;
  /** It stands against skids or a chock. */
  chocked?: boolean;
}

/** In per mille. On a steeper gradient than this, vehicles start to roll (art. 780). */
export const ROLLING_RESISTANCE = 2.5;

/** Art. 779: the braking percentage up to each gradient. */
const PERCENTAGES = [
  [5, 2],
  [10, 3],
  [20, 5],
  [40, 10],
  [Infinity, 30],
] as const;

export const lengthOf = (parts: readonly { length: Metres }[]): Metres =>
  sum(parts.map(({ length }) => length));

export const hasEngine = (cars: readonly Car[]): boolean => cars.some(({ kind }) => kind === 'engine');

export const isSecured = ({ handBrake, chocked }: Car): boolean => handBrake === true || chocked === true;

/** Art. 779: the braking weight that the hand brakes of standing vehicles have to add up to. */
export function brakeWeightNeeded(cars: readonly Car[], gradient: number): number {
  const [, percent = 0] = PERCENTAGES.find(([upTo]) => Math.abs(gradient) <= upTo) ?? [];
  return (sum(cars.map(({ mass }) => mass)) * percent) / 100;
}

/** Art. 779: an engine's hand brake does not count. */
export const brakeWeightApplied = (cars: readonly Car[]): number =>
  sum(cars.map(({ kind, handBrake, brakeWeight }) => (kind === 'wagon' && handBrake ? brakeWeight : 0)));

/** Whether coupled vehicles stay where they are, which takes less than D2 asks for. */
export const staysPut = (cars: readonly Car[], gradient: number): boolean =>
  Math.abs(gradient) <= ROLLING_RESISTANCE ||
  hasEngine(cars) ||
  cars.some(({ chocked }) => chocked) ||
  brakeWeightApplied(cars) >= brakeWeightNeeded(cars, gradient);
