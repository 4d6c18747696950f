import { obtain } from '../../common/collections.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import { inRunningOrder } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { hasEngine, lengthOf, type Car } from '../../railway/shunting/cars.ts';
import { lineBeyond } from '../../railway/shunting/ways.ts';
import type { Metres } from '../../railway/units.ts';
import { reversalBetween, type Reversal } from './reversals.ts';

/** Vehicles are left this far inside the ends of a track. */
const END_ROOM: Metres = 10;
/** A task that is not solved within this many arrangements is beyond a leader's head. */
const MOST_ARRANGEMENTS = 50_000;

/** The tracks that may be used, each with its one group of vehicles in kilometre order. */
export type Arrangement = Map<Edge, Car[]>;

export interface Task {
  /** Where vehicles are to end up, by their ids. Every other ends on the track where it began. */
  leave?: Record<string, Edge>;
  /** The end of its vehicles at which the engine is to stand. */
  engineAt?: Direction;
  /** Points are worked from a panel. */
  signalled?: boolean;
  /** The lines towards which it may go past the shunting limit. */
  pastLimit?: string[];
}

/** The engine takes the vehicles nearest one end of its track to the same end of another. */
export interface Transfer {
  from: Edge;
  to: Edge;
  side: Direction;
  cars: Car[];
  reversal: Reversal;
}

export function after(arrangement: Arrangement, { from, to, side, cars }: Transfer): Arrangement {
  const left = (arrangement.get(from) ?? []).filter((car) => !cars.includes(car));
  const joined = inRunningOrder([arrangement.get(to) ?? [], cars], side).flat();
  return new Map([...arrangement, [from, left], [to, joined]]);
}

/** What is left of a track for more vehicles. */
export const roomOn = (track: Edge, there: readonly Car[]): Metres =>
  track.length - 2 * END_ROOM - lengthOf(there);

function transfersIn(
  arrangement: Arrangement,
  reversalOf: typeof reversalBetween,
  pastLimit: string[],
): Transfer[] {
  const [from, standing = []] = [...arrangement].find(([, cars]) => hasEngine(cars)) ?? [];
  if (!from) return [];
  return ([1, -1] as const).flatMap((side) =>
    [...arrangement].flatMap(([to, there]) => {
      const reversal = to === from ? undefined : reversalOf(from, to, side);
      const beyond = reversal && pastLimit.includes(lineBeyond(reversal.out) ?? '');
      const room = Math.min((beyond ? reversal.roomPastLimit : reversal?.room) ?? 0, roomOn(to, there));
      return standing
        .map((_, index) => (side === 1 ? standing.slice(-index - 1) : standing.slice(0, index + 1)))
        .filter((cars) => hasEngine(cars) && lengthOf(cars) <= room)
        .flatMap((cars) => (reversal ? { from, to, side, cars, reversal } : []));
    }),
  );
}

/** The fewest transfers that do a task with the one engine; undefined if none were found. */
export function planShunting(start: Arrangement, task: Task): Transfer[] | undefined {
  const { leave = {}, engineAt, signalled, pastLimit = [] } = task;
  const goals = new Map(
    [...start].flatMap(([track, cars]) => cars.map((car) => [car, leave[car.id] ?? track] as const)),
  );
  const isDone = (arrangement: Arrangement) =>
    [...arrangement].every(
      ([track, cars]) =>
        cars.every((car) => goals.get(car) === track) &&
        (!engineAt || !hasEngine(cars) || hasEngine(inRunningOrder(cars, engineAt).slice(-1))),
    );
  // Wagons of one length that are bound for one track are as good as each other.
  const keyOf = (arrangement: Arrangement) =>
    [...arrangement.values()]
      .map((cars) => cars.map((car) => `${car.kind} ${car.length} ${goals.get(car)?.id}`).join())
      .join('|');
  const reversals = new Map<string, [Reversal | undefined]>();
  const reversalOf: typeof reversalBetween = (from, to, side) =>
    obtain(reversals, `${from.id} ${to.id} ${side}`, () => [reversalBetween(from, to, side, signalled)])[0];

  const reached = new Map([[keyOf(start), { arrangement: start, plan: [] as Transfer[] }]]);
  // A map is iterated in the order of insertion, additions included, which makes this breadth first.
  for (const { arrangement, plan } of reached.values()) {
    if (isDone(arrangement)) return plan;
    for (const transfer of reached.size < MOST_ARRANGEMENTS
      ? transfersIn(arrangement, reversalOf, pastLimit)
      : []) {
      const next = after(arrangement, transfer);
      obtain(reached, keyOf(next), () => ({ arrangement: next, plan: [...plan, transfer] }));
    }
  }
  return undefined;
}
