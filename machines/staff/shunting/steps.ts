import type { Direction } from '../../railway/drawing-types.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { isSecured, type Car } from '../../railway/shunting/cars.ts';
import { trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import { secured } from '../../railway/shunting/securing.ts';
import { trackAtEnd, type Way } from '../../railway/shunting/ways.ts';
import { goesPastLimit, type Course, type Sight } from './planning.ts';

/** One thing that a shunt leader does with his vehicles. A move with no `way` stays on its track. */
export type Step =
  | { type: 'secure'; car: string; handBrake?: boolean; chocked?: boolean }
  | { type: 'uncouple'; car: string }
  | { type: 'move'; direction: Direction; way?: Way; couple?: boolean; pastLimit?: boolean };

function securing(cars: readonly Car[], track: Edge): Step | undefined {
  const car = secured(cars, track).find((each) => !cars.includes(each));
  const applies = car?.handBrake && !cars.some(({ id, handBrake }) => id === car.id && handBrake);
  return car && { type: 'secure', car: car.id, ...(applies ? { handBrake: true } : { chocked: true }) };
}

/** Art. 786. */
export function freeing({ cars }: Cut): Step | undefined {
  const car = cars.find(isSecured);
  return car && { type: 'secure', car: car.id, ...(car.chocked ? { chocked: false } : { handBrake: false }) };
}

/** It couples to whatever stands on the track that the way leads to. */
export function over(way: Way, { cut, cuts }: Pick<Sight, 'cut' | 'cuts'>): Step {
  const couple = cuts.some(
    (other) => other !== cut && other.covered.some(({ edge }) => edge === trackAtEnd(way)),
  );
  return freeing(cut) ?? { type: 'move', direction: way.direction, way, ...(couple && { couple }) };
}

const fetching = (other: Cut, { cut, cuts }: Sight): Step =>
  freeing(cut) ?? { type: 'move', direction: cuts.indexOf(other) > cuts.indexOf(cut) ? 1 : -1, couple: true };

/** The next step of a course, chosen from where the vehicles are now; none once the job is done. */
export function nextStep(sight: Sight, { inward, transfers: [transfer] }: Course): Step | undefined {
  const { job, cut, cuts } = sight;
  const track = trackUnder(cut);
  if (!track) return inward && over(inward, sight);
  const beside = cuts.filter((other) => other !== cut && trackUnder(other) === track);
  const loose = cuts.map((other) => securing(other.cars, trackUnder(other) ?? other.head.edge)).find(Boolean);
  if (!transfer) {
    if (job.forms.length === 0) return loose;
    const engines = job.forms.flatMap(({ engine }) =>
      cuts.filter(({ cars }) => cars.some(({ id }) => id === engine)),
    );
    return beside[0] ? fetching(beside[0], sight) : (loose ?? engines.map(freeing).find(Boolean));
  }
  const taken = ({ id }: Car) => transfer.cars.some((car) => car.id === id);
  const missing = beside.find(({ cars }) => cars.some(taken));
  if (missing) return fetching(missing, sight);
  const left = cut.cars.filter((car) => !taken(car));
  // Art. 780: what stays behind is secured before the engine leaves it.
  const lastBelow = (transfer.side === 1 ? left : cut.cars.filter(taken)).at(-1);
  if (left.length > 0 && lastBelow) return securing(left, track) ?? { type: 'uncouple', car: lastBelow.id };
  const step = loose ?? over(transfer.reversal.out, sight);
  return step.type === 'move' && goesPastLimit(transfer) ? { ...step, pastLimit: true } : step;
}
