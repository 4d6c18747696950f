import type { Edge } from '../layout/model.ts';
import { brakeWeightApplied, brakeWeightNeeded, hasEngine, ROLLING_RESISTANCE, type Car } from './cars.ts';

type Ground = Pick<Edge, 'gradient' | 'siding'>;

export const isSteep = ({ gradient }: Ground): boolean => Math.abs(gradient) > ROLLING_RESISTANCE;

const allBraked = (cars: readonly Car[]) => cars.map((car) => ({ ...car, handBrake: true }));

/** Art. 780, 782: on a gradient, under a lone wagon on a running track, and where hand brakes fall short. */
const needsSkids = (cars: readonly Car[], ground: Ground) =>
  isSteep(ground) ||
  (cars.length === 1 && !ground.siding) ||
  brakeWeightApplied(allBraked(cars)) < brakeWeightNeeded(cars, ground.gradient);

const lowest = (cars: readonly Car[], { gradient }: Ground) => (gradient > 0 ? cars[0] : cars.at(-1));

/** Art. 779, 781, 782: enough hand brakes, or all that there are and skids besides. */
export function isBraked(cars: readonly Car[], { gradient }: Ground): boolean {
  const needed = Math.min(brakeWeightNeeded(cars, gradient), brakeWeightApplied(allBraked(cars)));
  const enough = brakeWeightApplied(cars) >= brakeWeightNeeded(cars, gradient);
  return (
    hasEngine(cars) || enough || (brakeWeightApplied(cars) >= needed && cars.some(({ chocked }) => chocked))
  );
}

/** Art. 777-782: fit to be left. On a gradient the skids lie at the lower end. */
export function isSecuredOn(cars: readonly Car[], ground: Ground): boolean {
  const chocked = isSteep(ground) ? lowest(cars, ground)?.chocked : cars.some((car) => car.chocked);
  return hasEngine(cars) || (isBraked(cars, ground) && (chocked === true || !needsSkids(cars, ground)));
}

/** The same wagons with the hand brakes and skids added that they still need. */
export function secured(cars: readonly Car[], ground: Ground): Car[] {
  if (isSecuredOn(cars, ground)) return [...cars];
  let wanting = brakeWeightNeeded(cars, ground.gradient) - brakeWeightApplied(cars);
  return cars.map((car) => {
    const applies = !car.handBrake && car.brakeWeight > 0 && wanting > 0;
    if (applies) wanting -= car.brakeWeight;
    const chocks = needsSkids(cars, ground) && car === lowest(cars, ground) && !car.chocked;
    return applies || chocks
      ? { ...car, ...(applies && { handBrake: true }), ...(chocks && { chocked: true }) }
      : car;
  });
}
