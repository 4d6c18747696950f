import type { PointsPosition } from '../../railway/events.ts';
import { positionFor } from '../../railway/layout/flank.ts';
import { farNode, opposite } from '../../railway/layout/graph.ts';
import type { Edge, Movable } from '../../railway/layout/model.ts';
import {
  brakeWeightNeeded,
  isSecured,
  lengthOf,
  ROLLING_RESISTANCE,
  type Car,
} from '../../railway/shunting/cars.ts';
import { spanOf, type Cut, type Move } from '../../railway/shunting/cut.ts';
import type { Shunting } from '../../railway/shunting/shunting.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import type { Metres } from '../../railway/units.ts';
import { END_ROOM, type Transfer } from './plan.ts';
import { CLEAR_OF_POINTS } from './reversals.ts';

/** One thing that a shunt leader does, or asks for. Each is over before the next is chosen. */
export type Step =
  | { type: 'secure'; car: string; handBrake: boolean; chocked: boolean }
  | { type: 'uncouple'; count: number }
  | { type: 'lay'; points: [Movable, PointsPosition][] }
  | { type: 'move'; move: Move };

type Sight = Pick<Shunting, 'cutWith' | 'cuts'>;

/** The points and derailers between consecutive edges, as they have to lie. */
function laying(way: Edge[], side: Direction): Step {
  const points = way.slice(0, -1).flatMap((edge, index): [Movable, PointsPosition][] => {
    const { points, derailer } = farNode(edge, side);
    const position = positionFor(points, edge) ?? positionFor(points, way[index + 1] ?? edge);
    if (derailer) return [[derailer, 'reverse']];
    return points && position ? [[points, position]] : [];
  });
  return { type: 'lay', points };
}

/** How far inside the `side` end of its one track the same end of a cut stands; negative if it sticks out. */
function roomAt(cut: Cut, track: Edge, side: Direction): Metres {
  const { edges, start } = spanOf(cut);
  const low = start - lengthOf(edges.slice(0, edges.indexOf(track)));
  return side === 1 ? track.length - low - cut.vehicle.length : low;
}

/** Art. 779, 780, 782: enough hand brakes, and skids on a gradient, for a lone wagon, or where the brakes fall short. */
function* securing(cars: readonly Car[], { gradient, siding }: Edge): Generator<Step> {
  let wanting = brakeWeightNeeded(cars, gradient);
  const braked = cars.filter(({ kind, brakeWeight }) => {
    const applies = kind === 'wagon' && brakeWeight > 0 && wanting > 0;
    if (applies) wanting -= brakeWeight;
    return applies;
  });
  const needsSkids = wanting > 0 || Math.abs(gradient) > ROLLING_RESISTANCE || (cars.length === 1 && !siding);
  const lowest = gradient > 0 ? cars[0] : cars.at(-1);
  for (const car of cars) {
    const [handBrake, chocked] = [braked.includes(car), needsSkids && car === lowest];
    if (handBrake || chocked) yield { type: 'secure', car: car.id, handBrake, chocked };
  }
}

/** Art. 786. */
const freeing = (cars: readonly Car[]): Step[] =>
  cars.filter(isSecured).map(({ id }) => ({ type: 'secure', car: id, handBrake: false, chocked: false }));

/** The steps of one transfer, each chosen from where the vehicles then are. */
export function* stepsOf({ from, to, side, cars, reversal }: Transfer, sight: Sight): Generator<Step> {
  const engine = cars.find(({ kind }) => kind === 'engine')?.id ?? '';
  const cut = () => sight.cutWith(engine);
  const left = cut().cars.filter(({ id }) => !cars.some((car) => car.id === id));
  // Art. 780: what stays behind is secured before the engine leaves it.
  yield* securing(left, from);
  if (left.length > 0) yield { type: 'uncouple', count: side === 1 ? left.length : cars.length };
  yield* freeing(cut().cars);

  const { out, back, beyond } = reversal;
  const length = lengthOf(cars);
  yield laying([...out, ...beyond], side);
  const outward = roomAt(cut(), from, side) + lengthOf(out.slice(1)) + length + CLEAR_OF_POINTS;
  yield { type: 'move', move: { direction: side, distance: outward } };

  const direction = opposite(side);
  const occupied = sight.cuts.some(({ covered }) => covered.some(({ edge }) => edge === to));
  const toMiddle = CLEAR_OF_POINTS + lengthOf(back.slice(1)) + (to.length + length) / 2;
  yield laying([...back, ...beyond.slice(0, 1)], side);
  yield { type: 'move', move: occupied ? { direction, couple: true } : { direction, distance: toMiddle } };

  const overhang = END_ROOM - roomAt(cut(), to, side);
  if (overhang <= 0) return;
  yield* freeing(cut().cars);
  yield { type: 'move', move: { direction, distance: overhang } };
}
