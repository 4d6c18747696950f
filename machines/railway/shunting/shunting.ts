import { required, unique } from '../../common/collections.ts';
import { refuse, type Refused } from '../../common/refusal.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import type { Direction } from '../drawing-types.ts';
import type { Accident } from '../events.ts';
import { inRunningOrder, lineOf } from '../layout/graph.ts';
import type { Edge } from '../layout/model.ts';
import type { Traffic } from '../motion/traffic.ts';
import type { Train } from '../motion/train.ts';
import type { Metres } from '../units.ts';
import { hasEngine, isSecured, lengthOf, staysPut, type Car } from './cars.ts';
import { Cut, extentOf, spanOf, standOn, type Move, type Span } from './cut.ts';
import { Mover, TOUCHING } from './mover.ts';
import { lookOut, MARGIN, type Halt, type Yard } from './outlook.ts';

/** `cut` is the id of its engine, or of its first wagon. */
export type ShuntingEvent = { cut: string } & (
  | { type: 'stopped'; why: Halt }
  | { type: 'coupled' | 'rolling' }
  /** It has run up to a train, and has been told to couple. */
  | { type: 'at-train'; train: string }
  /** Its head has passed onto an edge of the open line, or off one. */
  | { type: 'entered'; edge: Edge; behind: Edge }
);

interface Surroundings extends Yard {
  clock: Scheduler;
  traffic: Traffic;
  emit: (event: ShuntingEvent) => void;
  crash: (accident: Accident) => void;
}

/** The vehicles that are not in trains: moving, coupling, parting and securing them. It judges nothing. */
export class Shunting {
  /** The station crossings that have been closed for shunting. */
  readonly closedCrossings = new Set<string>();
  private readonly mover: Mover;
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
    this.mover = new Mover({
      ...surroundings,
      stopped: (cut, why, against) => this.stopped(cut, why, against),
      entered: ({ number: cut, head: { edge } }, behind) => {
        if (edge.line ?? behind.line) surroundings.emit({ type: 'entered', cut, edge, behind });
      },
    });
  }

  get cuts(): Cut[] {
    return [...this.around.traffic.trains.values()].filter((train) => train instanceof Cut);
  }

  find(car: string): Cut | undefined {
    return this.cuts.find(({ cars }) => cars.some(({ id }) => id === car));
  }

  cutWith(car: string): Cut {
    return required(this.find(car), `vehicle ${car}`);
  }

  /** The cuts with a wheel in a station, in kilometre order. */
  cutsIn(station: string): Cut[] {
    return this.cuts
      .filter(({ covered }) => covered.some(({ edge }) => edge.station === station))
      .sort((a, b) => extentOf(a)[0] - extentOf(b)[0]);
  }

  /** Stands vehicles on one edge, from `start` metres along it. */
  stand(cars: Car[], edge: Edge, start: Metres): void {
    this.replace([], [[new Cut(cars, 1), { edges: [edge], start }]]);
  }

  /** A standing train becomes the vehicles that it is made of, given in kilometre order. */
  breakUp(train: Train, cars: Car[]): void {
    if (train.moving || Math.abs(lengthOf(cars) - train.vehicle.length) > TOUCHING)
      throw new Error(`Train ${train.number} is moving, or is not as long as its vehicles.`);
    this.replace([train], [[new Cut(cars, train.direction), spanOf(train)]]);
  }

  /** A train goes on as shunting without a stop (art. 739). */
  carryOn(train: Train, cars: Car[], move: (cut: Cut) => Move): void {
    train.advanceTo(this.around.clock.now);
    const { speed } = train;
    train.speed = 0;
    this.breakUp(train, cars);
    const cut = this.cutWith(cars[0]?.id ?? '');
    this.move(Object.assign(cut, { speed }), move(cut));
  }

  /** A cut becomes a part of the standing train that it touches. */
  attach(cut: Cut, train: Train): void {
    const { occupancy, traffic, clock } = this.around;
    const span = spanOfBoth(cut, train);
    const before = train.covered.splice(0).map(({ edge }) => edge);
    train.vehicle = { ...train.vehicle, length: train.vehicle.length + cut.vehicle.length };
    train.plannedAt = clock.now;
    standOn(train, span);
    for (const { edge } of train.covered) if (!before.includes(edge)) occupancy.enter(edge, train);
    traffic.remove(cut);
  }

  /** A cut on the open line comes out of a siding with other vehicles, and its engine where it was. */
  exchange(cut: Cut, cars: Car[]): void {
    const edges = lineOf(this.around.layout, cut.head.edge.line ?? '').edges;
    const lowEnd = extentOf(cut)[0] + lengthBeforeEngine(cut.cars) - lengthBeforeEngine(cars);
    const room = lengthOf(edges) - lengthOf(cars) - MARGIN;
    const start = Math.max(MARGIN, Math.min(room, lowEnd - (edges[0]?.from.km ?? 0) * 1000));
    this.replace([cut], [[new Cut(cars, cut.direction), { edges, start }]]);
  }

  /** A cut becomes a train, under any number and facing either way. */
  makeUp(cut: Cut, train: Train): void {
    train.vehicle = { ...train.vehicle, length: cut.vehicle.length };
    train.tailSeenBy = cut.head.edge.station;
    this.replace([cut], [[train, spanOf(cut)]]);
  }

  whyNotMove(cut: Cut): Refused | undefined {
    if (!hasEngine(cut.cars)) return refuse('no-engine');
    return cut.cars.some(isSecured) ? refuse('still-secured') : this.whyNotHandle(cut);
  }

  move(standing: Cut, move: Move): void {
    const cut = this.facing(standing, move.direction);
    cut.instructions.limits = move.limits ?? [];
    cut.move = { ...move, until: cut.odometer + (move.distance ?? Infinity) };
    this.mover.plan(cut);
  }

  /** The signal Stůj. */
  stop(cut: Cut): void {
    if (!cut.move) return;
    const { now } = this.around.clock;
    const stopping = cut.odometerAt(now) + cut.speedAt(now) ** 2 / (2 * cut.vehicle.braking);
    cut.move.until = Math.min(cut.move.until, stopping);
    this.mover.plan(cut);
  }

  /** Couplings, hand brakes and skids are worked only at a stand. */
  whyNotHandle(cut: Cut): Refused | undefined {
    return cut.move || cut.rolling ? refuse('vehicles-moving') : undefined;
  }

  /** Parts a cut behind its first `count` vehicles, in kilometre order. */
  uncouple(cut: Cut, count: number): void {
    const [low, high] = [cut.cars.slice(0, count), cut.cars.slice(count)];
    if (low.length === 0 || high.length === 0)
      throw new Error(`No coupling follows vehicle ${count} of ${cut.number}.`);
    const { edges, start } = spanOf(cut);
    this.replace(
      [cut],
      [
        [new Cut(low, -1), { edges, start }],
        [new Cut(high, 1), { edges, start: start + lengthOf(low) }],
      ],
    );
  }

  secure(car: string, state: Pick<Car, 'handBrake' | 'chocked'>): void {
    const cut = this.cutWith(car);
    const cars = cut.cars.map((each) => (each.id === car ? { ...each, ...state } : each));
    this.replace([cut], [[new Cut(cars, cut.direction), spanOf(cut)]]);
  }

  private facing(cut: Cut, direction: Direction): Cut {
    if (cut.direction === direction) return Object.assign(cut, { plannedAt: this.around.clock.now });
    const turned = new Cut(cut.cars, direction);
    this.replace([cut], [[turned, spanOf(cut)]]);
    return turned;
  }

  /** The new ones are on the track before the old ones are off it, so that no section shows free in between. */
  private replace(old: Train[], fresh: [Train, Span][]): void {
    const { clock, traffic, occupancy } = this.around;
    for (const [train, span] of fresh) {
      standOn(train, span);
      train.plannedAt = clock.now;
      // To a train's driver a cut is only in the way, moving or not.
      train.restingAt = train.head.edge.station ?? train.head.edge.line;
      for (const { edge } of train.covered) occupancy.enter(edge, train);
    }
    for (const train of old) traffic.remove(train);
    for (const [train] of fresh) {
      traffic.trains.set(train.number, train);
      if (train instanceof Cut) this.watch(train);
    }
  }

  /** Wagons that nothing holds roll off as soon as what they lean on has gone (art. 780). */
  private watch(cut: Cut): void {
    if (staysPut(cut.cars, cut.gradient)) return;
    const { clock, emit } = this.around;
    cut.nextPlan = clock.after(1, () => {
      const downhill = cut.gradient > 0 ? -1 : 1;
      if (cut.direction !== downhill) return void this.facing(cut, downhill);
      if ((lookOut(cut, this.around, clock.now).obstacle?.gap ?? Infinity) <= TOUCHING)
        return this.watch(cut);
      cut.rolling = true;
      emit({ type: 'rolling', cut: cut.number });
      this.mover.plan(cut);
    });
  }

  private stopped(cut: Cut, why: Halt, against?: Train): void {
    const couples = cut.move?.couple && against instanceof Cut && !this.whyNotHandle(against);
    const train = cut.move?.couple && against && !against.vehicles ? against.number : undefined;
    cut.move = undefined;
    cut.rolling = false;
    if (train) return this.around.emit({ type: 'at-train', cut: cut.number, train });
    if (!couples) {
      this.watch(cut);
      return this.around.emit({ type: 'stopped', cut: cut.number, why });
    }
    const parts = inRunningOrder([cut, against], cut.direction);
    const whole = new Cut(
      parts.flatMap(({ cars }) => cars),
      cut.direction,
    );
    this.replace(parts, [[whole, spanOfBoth(cut, against)]]);
    this.around.emit({ type: 'coupled', cut: whole.number });
  }
}

const lengthBeforeEngine = (cars: readonly Car[]) =>
  lengthOf(
    cars.slice(
      0,
      cars.findIndex(({ kind }) => kind === 'engine'),
    ),
  );

/** A cut, and what its head touches. */
function spanOfBoth(cut: Cut, against: Train): Span {
  const spans = inRunningOrder([cut, against], cut.direction).map(spanOf);
  return { edges: unique(spans.flatMap(({ edges }) => edges)), start: spans[0]?.start ?? 0 };
}
