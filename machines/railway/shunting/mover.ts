import type { Scheduler } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import type { Accident } from '../events.ts';
import { farNode } from '../layout/graph.ts';
import type { Edge } from '../layout/model.ts';
import { limitingOf } from '../motion/limits.ts';
import { edgeAfter } from '../motion/look-ahead.ts';
import { mishapPassing } from '../motion/mishaps.ts';
import { DISTANCE_TOLERANCE, nextPhase, timeToCover, type Phase } from '../motion/phase.ts';
import { GRAVITY, type Train } from '../motion/train.ts';
import { fromKmh, toKmh, type Metres } from '../units.ts';
import { ROLLING_RESISTANCE } from './cars.ts';
import type { Cut } from './cut.ts';
import { lookOut, MARGIN, type Halt, type Outlook, type Yard } from './outlook.ts';

/** Art. 674 c. It holds over the last few metres before standing vehicles, and buffers take it unharmed. */
const WALKING = fromKmh(5);
const CREEP: Metres = 10;
/** Buffers touch within this. */
export const TOUCHING: Metres = 0.05;
/** On sight, a driver looks again this often. */
const GLANCE: Seconds = 0.5;
const SHORTEST_PHASE: Seconds = 0.001;

interface Surroundings extends Yard {
  clock: Scheduler;
  crash: (accident: Accident) => void;
  /** Its head has passed onto an edge from `behind`. */
  entered: (cut: Cut, behind: Edge) => void;
  /** `against` is what its buffers touch. */
  stopped: (cut: Cut, why: Halt, against?: Train) => void;
}

/** Moves cuts: driven on sight, or rolling by themselves. */
export class Mover {
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  plan(cut: Cut): void {
    const { clock, stopped } = this.around;
    if (!this.catchUp(cut)) return;
    const outlook = lookOut(cut, this.around, clock.now);
    const { obstacle } = outlook;
    const against = obstacle && obstacle.gap <= TOUCHING ? obstacle.train : undefined;
    if (against) {
      const closing = cut.speed - against.speedAt(clock.now) * against.direction * cut.direction;
      if (closing > WALKING * 1.01) return this.wreck(cut, 'collision-with-vehicles', closing);
      cut.speed = 0;
      return stopped(cut, 'vehicles', against);
    }
    const halts = this.haltsOf(cut, outlook);
    const phase = cut.rolling ? rollingPhase(cut) : drivenPhase(cut, outlook, halts);
    if (cut.speed === 0 && phase.acceleration <= 0) return stopped(cut, halts[0]?.why ?? 'arrived');
    cut.acceleration = phase.acceleration;
    const reaching = [cut.headRoom, cut.tailRoom, obstacle?.gap ?? Infinity].map((distance) =>
      timeToCover(distance, cut.speed, phase.acceleration),
    );
    const wait = Math.min(GLANCE, phase.duration, ...reaching);
    cut.nextPlan = clock.after(Math.max(wait, SHORTEST_PHASE), () => this.plan(cut));
  }

  /** The nearest first. */
  private haltsOf({ move, odometer, direction }: Cut, { halts, obstacle }: Outlook): Outlook['halts'] {
    if (!move) return [];
    const all: Outlook['halts'] = [{ why: 'arrived', distance: move.until - odometer }, ...halts];
    if (obstacle) {
      const { train, gap } = obstacle;
      // Of the room between two that approach each other, each has half.
      const share = train.moving && train.direction !== direction ? gap / 2 : gap;
      all.push({ why: 'vehicles', distance: move.couple && !train.moving ? gap : share - MARGIN });
    }
    return all.sort((a, b) => a.distance - b.distance);
  }

  /** False if it is wrecked. */
  private catchUp(cut: Cut): boolean {
    const { clock, lineside, occupancy } = this.around;
    cut.advanceTo(clock.now);
    while (cut.speed > 0 && cut.headRoom <= DISTANCE_TOLERANCE) {
      const { edge: behind, start } = cut.head;
      const edge = edgeAfter(farNode(behind, cut.direction), cut.direction, lineside);
      const mishap = mishapPassing(cut, edge, this.around, clock.now);
      if (mishap) this.wreck(cut, mishap, cut.speed);
      if (mishap || !edge) return false;
      cut.covered.push({ edge, start: start + behind.length });
      occupancy.enter(edge, cut);
      this.around.entered(cut, behind);
    }
    while (cut.tailRoom <= DISTANCE_TOLERANCE) {
      occupancy.leave(cut.tail.edge, cut);
      cut.covered.shift();
    }
    return true;
  }

  private wreck(cut: Cut, kind: Accident['kind'], speed: number): void {
    const km = Math.round(cut.kmAt(this.around.clock.now) * 1000) / 1000;
    cut.speed = 0;
    this.around.crash({ kind, trains: [cut.number], km, speed: Math.round(toKmh(speed)) });
  }
}

function rollingPhase({ gradient, direction, speed }: Cut): Phase {
  const acceleration = (GRAVITY * (-gradient * direction - ROLLING_RESISTANCE)) / 1000;
  return { acceleration, duration: acceleration < 0 ? speed / -acceleration : Infinity };
}

function drivenPhase(cut: Cut, { targets, obstacle }: Outlook, halts: Outlook['halts']): Phase {
  const toCreep = (obstacle?.gap ?? Infinity) - CREEP;
  const creeping = toCreep <= DISTANCE_TOLERANCE;
  const limiting = limitingOf(cut, [cut.head.edge.line], cut.plannedAt);
  const ceiling = Math.min(
    limiting.ceiling,
    creeping ? WALKING : cut.vehicle.speed,
    ...cut.covered.map(({ edge }) => edge.speed),
  );
  const all = [
    ...targets,
    ...limiting.targets,
    ...(obstacle && !creeping ? [{ distance: toCreep, speed: WALKING }] : []),
    ...halts.map(({ distance }) => ({ distance, speed: 0 })),
  ];
  return nextPhase(cut.speed, ceiling, all, cut.performance);
}
