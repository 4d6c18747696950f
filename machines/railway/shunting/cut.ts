import { sum } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import { along, inRunningOrder, trackName } from '../layout/graph.ts';
import type { Edge } from '../layout/model.ts';
import type { Limit } from '../motion/instructions.ts';
import { DISTANCE_TOLERANCE } from '../motion/phase.ts';
import { Train } from '../motion/train.ts';
import { fromKmh, type Metres } from '../units.ts';
import { hasEngine, lengthOf, type Car } from './cars.ts';

/** Art. 674. */
const [HAULED, PROPELLED] = [fromKmh(40), fromKmh(30)];
const PERFORMANCE = { acceleration: 0.3, braking: 0.4 };

/** Where vehicles stand: consecutive edges in kilometre order, and how far along the first they begin. */
export interface Span {
  edges: Edge[];
  start: Metres;
}

/** What the leader tells the driver (art. 649). */
export interface Move {
  direction: Direction;
  /** Without one he runs until something stops him. */
  distance?: Metres;
  /** He is to run up to the vehicles ahead, and couple to them. */
  couple?: boolean;
  /** The signals that he has leave to pass at stop (art. 678). */
  past?: string[];
  /** He has leave to go past the shunting limit, as far as the entry signal (art. 749). */
  pastLimit?: boolean;
  /** He holds an order that takes him onto the open line (art. 831). */
  ontoLine?: boolean;
  /** What that order says of speeds. */
  limits?: Limit[];
}

/** Coupled vehicles that are not a train: a posunový díl, or wagons left standing (art. 622). */
export class Cut extends Train {
  /** In kilometre order. */
  readonly cars: readonly Car[];
  /** The move under way, and the odometer reading at which it ends. */
  move?: Move & { until: Metres };

  constructor(cars: readonly Car[], direction: Direction) {
    const leading = inRunningOrder(cars, direction).at(-1);
    const speed = leading?.kind === 'engine' ? HAULED : PROPELLED;
    const named = cars.find(({ kind }) => kind === 'engine') ?? cars[0];
    super(named?.id ?? '', { length: lengthOf(cars), speed, ...PERFORMANCE }, direction);
    this.cars = cars;
    this.vehicles = hasEngine(cars) ? 'shunting' : 'wagons';
  }

  /** The mean gradient beneath it, rising with the kilometres. */
  get gradient(): number {
    const rise = this.covered.map(({ edge }) => {
      const [low, high] = this.extentOn(edge, this.plannedAt);
      return (high - low) * edge.gradient;
    });
    return sum(rise) / this.vehicle.length;
  }
}

/** Where vehicles begin and end, in metres of the line's kilometrage. */
export function extentOf(train: Train, now = train.plannedAt): [Metres, Metres] {
  const head = train.kmAt(now) * 1000;
  return train.direction === 1 ? [head - train.vehicle.length, head] : [head, head + train.vehicle.length];
}

/** The end of standing vehicles that leads when they move in `direction`. */
export const endOf = (train: Train, direction: Direction): Metres => extentOf(train)[direction === 1 ? 1 : 0];

export const leadingEdge = (train: Train, direction: Direction): Edge =>
  (direction === train.direction ? train.head : train.tail).edge;

/** The numbered track or siding that vehicles are wholly on. */
export function trackUnder({ covered }: Train): Edge | undefined {
  const edge = covered.length === 1 ? covered[0]?.edge : undefined;
  return edge && trackName(edge) ? edge : undefined;
}

/** The span of vehicles that are at a stand. */
export function spanOf(train: Train): Span {
  const edges = inRunningOrder(train.covered, train.direction).map(({ edge }) => edge);
  const { edge, start } = train.direction === 1 ? train.tail : train.head;
  const lowEnd = train.odometer - (train.direction === 1 ? train.vehicle.length : 0);
  return { edges, start: along(edge, lowEnd - start, train.direction) };
}

/** Stands vehicles on those edges of a span that they reach. */
export function standOn(train: Train, { edges, start }: Span): void {
  const end = start + train.vehicle.length;
  let reached = 0;
  const under = edges.flatMap((edge) => {
    const [low, high] = [reached, (reached += edge.length)];
    const covers = high > start + DISTANCE_TOLERANCE && low < end - DISTANCE_TOLERANCE;
    return covers ? { edge, start: train.direction === 1 ? low : -high } : [];
  });
  train.covered.push(...inRunningOrder(under, train.direction));
  train.odometer = train.direction === 1 ? end : -start;
}
