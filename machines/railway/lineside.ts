import { refuse, type Refused } from '../common/refusal.ts';
import type { Scheduler, Timer } from '../common/scheduler.ts';
import type { Aspect, BarrierState, EquipmentEvent, PointsPosition } from './events.ts';
import type { Points, Signal } from './layout/model.ts';
import type { LocalRules } from './layout/schema.ts';

/** The signals, points and barriers themselves. They do as they are told; the interlocking decides. */
export class Lineside {
  private readonly cleared = new Set<Signal>();
  private readonly positions = new Map<Points, PointsPosition | 'moving'>();
  private readonly barriers = new Map<string, BarrierState>();
  private readonly drives = new Map<Points | string, Timer>();
  private readonly rules: LocalRules;
  private readonly clock: Scheduler;
  private readonly emit: (event: EquipmentEvent) => void;

  constructor(rules: LocalRules, clock: Scheduler, emit: (event: EquipmentEvent) => void) {
    this.rules = rules;
    this.clock = clock;
    this.emit = emit;
  }

  aspectOf(signal: Signal): Aspect {
    return this.cleared.has(signal) ? 'proceed' : 'stop';
  }

  show(signal: Signal, aspect: Aspect): void {
    if (this.aspectOf(signal) === aspect) return;
    if (aspect === 'proceed') this.cleared.add(signal);
    else this.cleared.delete(signal);
    this.emit({ type: 'signal', place: signal.place, signal: signal.id, aspect });
  }

  positionOf(points: Points): PointsPosition | 'moving' {
    return this.positions.get(points) ?? 'normal';
  }

  throwPoints(points: Points, position: PointsPosition, arrived: () => void): void {
    const lie = (now: PointsPosition | 'moving') => {
      this.positions.set(points, now);
      this.emit({ type: 'points', place: points.station, points: points.id, position: now });
    };
    lie('moving');
    this.drive(points, this.rules.pointsSeconds, () => {
      lie(position);
      arrived();
    });
  }

  barriersAt(crossing: string): BarrierState {
    return this.barriers.get(crossing) ?? 'open';
  }

  whyNotWind(crossing: string, position: 'open' | 'closed'): Refused | undefined {
    const state = this.barriersAt(crossing);
    const heading = state === 'closed' || state === 'closing' ? 'closed' : 'open';
    return heading === position ? refuse(`barriers-already-${position}`) : undefined;
  }

  wind(crossing: string, position: 'open' | 'closed'): void {
    const become = (state: BarrierState) => {
      this.barriers.set(crossing, state);
      this.emit({ type: 'barriers', place: crossing, state });
    };
    become(position === 'closed' ? 'closing' : 'opening');
    this.drive(crossing, this.rules.barrierSeconds, () => become(position));
  }

  /** A new order replaces a movement that is still under way. */
  private drive(machine: Points | string, seconds: number, done: () => void): void {
    this.drives.get(machine)?.cancel();
    this.drives.set(machine, this.clock.after(seconds, done));
  }
}
