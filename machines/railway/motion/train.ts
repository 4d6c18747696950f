import { required } from '../../common/collections.ts';
import type { Timer } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../drawing-types.ts';
import { along } from '../layout/graph.ts';
import type { Edge, Signal } from '../layout/model.ts';
import type { Metres, MetresPerSecond } from '../units.ts';
import { Instructions, type Limit } from './instructions.ts';
import { SPEED_TOLERANCE, type Performance } from './phase.ts';

export const GRAVITY = 9.81;
const EMERGENCY_BRAKE_FACTOR = 1.5;
/** No train stalls or runs away here, however steep the line. */
const MIN_RATE = 0.03;

export interface Vehicle {
  length: Metres;
  speed: MetresPerSecond;
  /** On the level, in m/s². */
  acceleration: number;
  braking: number;
  /** The train data of its ETCS, if it has one. */
  brakes?: { percentage: number; position: 'P' | 'G' };
}

/** A booked stop. Passenger trains stop at the platform, others draw up to the signal. */
export interface Stop {
  place: string;
  atPlatform: boolean;
}

/** An edge under a train, and the odometer reading at which its head entered it. */
interface Covered {
  edge: Edge;
  start: Metres;
}

/** Where a train is and how it moves. Position is a function of time between two plans. */
export class Train {
  readonly number: string;
  vehicle: Vehicle;
  readonly direction: Direction;
  /** From the tail to the head. */
  readonly covered: Covered[] = [];
  odometer: Metres = 0;
  speed: MetresPerSecond = 0;
  acceleration = 0;
  plannedAt: Seconds = 0;
  nextPlan?: Timer;
  nextStop?: Stop;
  /** The place where it stands until its driver starts it. */
  restingAt?: string;
  /** The station that it has last started from or passed. */
  leaving?: string;
  /** The signal it has passed at stop; it brakes and waits until it is started again. */
  overran?: Signal;
  /** ETCS has tripped it at this signal, and it comes to a stand at this odometer reading. */
  tripped?: { signal: Signal; standsAt: Metres };
  /** The permissive signal that its driver has decided to pass at stop (art. 312). */
  passing?: Signal;
  /** It runs on sight as far as the next main signal (art. 21). */
  onSight = false;
  /** The line circuits of the lines that it is booked over; its driver takes no route onto another. */
  links?: ReadonlySet<string>;
  /** It is not a train, but vehicles that stand in the way. */
  vehicles?: 'wagons' | 'shunting';
  /** Wagons that run away obey nothing but skids. */
  rolling = false;
  readonly instructions = new Instructions();
  /** The point on the open line at which it turns back. */
  turnsAt?: Limit;
  /** It is braking to a stand, or stands, where no signal asks it to. */
  halted = false;
  /** Its driver will brake too late for the next entry signal at stop. */
  inattentive = false;
  /** Its driver has started without an order to. */
  unbidden = false;
  tailSignal = true;
  /** When it last came into a post's sight. */
  sightedAt: Seconds = 0;
  /** The last post that its tail has passed. */
  tailSeenBy?: string;

  constructor(number: string, vehicle: Vehicle, direction: Direction) {
    this.number = number;
    this.vehicle = vehicle;
    this.direction = direction;
  }

  get head(): Covered {
    return required(this.covered.at(-1), 'a train on the track');
  }

  get tail(): Covered {
    return required(this.covered[0], 'a train on the track');
  }

  /** What is left of the head's edge. */
  get headRoom(): Metres {
    return this.head.start + this.head.edge.length - this.odometer;
  }

  /** How far it must run for its tail to clear the tail's edge. */
  get tailRoom(): Metres {
    return this.tail.start + this.tail.edge.length + this.vehicle.length - this.odometer;
  }

  get moving(): boolean {
    return this.speed > 0 || this.acceleration > 0;
  }

  /** It has passed a signal at stop, and has not been moved on since. */
  get pastSignal(): boolean {
    return (this.overran ?? this.tripped) !== undefined;
  }

  get performance(): Performance {
    const slope = (GRAVITY * this.head.edge.gradient * this.direction) / 1000;
    const { acceleration, braking } = this.vehicle;
    return {
      acceleration: Math.max(MIN_RATE, acceleration - slope),
      braking,
      emergencyBraking: Math.max(braking * 1.05, braking * EMERGENCY_BRAKE_FACTOR + slope),
    };
  }

  speedAt(time: Seconds): MetresPerSecond {
    return Math.max(0, this.speed + this.acceleration * (time - this.plannedAt));
  }

  odometerAt(time: Seconds): Metres {
    return this.odometer + ((this.speed + this.speedAt(time)) / 2) * (time - this.plannedAt);
  }

  /** Ends the present plan, and takes over the place and the speed that it has led to. */
  advanceTo(time: Seconds): void {
    this.nextPlan?.cancel();
    const speed = this.speedAt(time);
    this.odometer = this.odometerAt(time);
    this.speed = speed < SPEED_TOLERANCE && this.acceleration <= 0 ? 0 : speed;
    this.acceleration = 0;
    this.plannedAt = time;
  }

  /** The part of `edge` that it covers, in metres from the edge's `from` end. */
  extentOn(edge: Edge, time: Seconds): [Metres, Metres] {
    const start = required(
      this.covered.find((covered) => covered.edge === edge),
      'an edge under the train',
    ).start;
    const head = this.odometerAt(time) - start;
    const ends = [head - this.vehicle.length, head].map((offset) =>
      along(edge, Math.min(edge.length, Math.max(0, offset)), this.direction),
    );
    return [Math.min(...ends), Math.max(...ends)];
  }

  /** How far along its edge the head is, from 0 at the `from` end to 1. */
  headFraction(time: Seconds): number {
    const { edge, start } = this.head;
    return along(edge, this.odometerAt(time) - start, this.direction) / edge.length;
  }

  kmAt(time: Seconds): number {
    const { from, to } = this.head.edge;
    return from.km + (to.km - from.km) * this.headFraction(time);
  }
}
