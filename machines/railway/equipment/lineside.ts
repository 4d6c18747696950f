import { refuse, type Refused } from '../../common/refusal.ts';
import type { Scheduler, Timer } from '../../common/scheduler.ts';
import {
  letsTrainPass,
  type Aspect,
  type BarrierState,
  type EquipmentEvent,
  type PointsPosition,
} from '../events.ts';
import type { Movable, Signal } from '../layout/model.ts';
import type { LocalRules } from '../layout/schema.ts';
import type { Faults } from './faults.ts';

/** The signals, points and barriers themselves. They do as they are told; the interlocking decides. */
export class Lineside {
  /** The signals at which the call-on signal is being given by hand. */
  private readonly flagged = new Set<Signal>();
  private readonly voided = new Set<Signal>();
  private readonly faults: Faults;
  private readonly callOnCounters = new Map<string, number>();
  private readonly aspects = new Map<Signal, Aspect>();
  private readonly positions = new Map<Movable, PointsPosition>();
  private readonly moving = new Set<Movable>();
  private readonly barriers = new Map<string, BarrierState>();
  private readonly drives = new Map<Movable | string, Timer>();
  private readonly rules: LocalRules;
  private readonly clock: Scheduler;
  private readonly emit: (event: EquipmentEvent) => void;

  constructor(rules: LocalRules, clock: Scheduler, faults: Faults, emit: (event: EquipmentEvent) => void) {
    this.faults = faults;
    this.rules = rules;
    this.clock = clock;
    this.emit = emit;
  }

  aspectOf(signal: Signal): Aspect {
    return this.aspects.get(signal) ?? 'stop';
  }

  /** It lets a train pass. */
  isClear(signal: Signal): boolean {
    return letsTrainPass(this.aspectOf(signal));
  }

  isVoid(signal: Signal): boolean {
    return this.voided.has(signal);
  }

  setVoid(signal: Signal, voided: boolean): void {
    if (voided) this.voided.add(signal);
    else this.voided.delete(signal);
  }

  isFlagged(signal: Signal): boolean {
    return this.flagged.has(signal);
  }

  /** A signal with a fault stays at stop; one that is clear already keeps its aspect for its train. */
  show(signal: Signal, aspect: Aspect): void {
    const { faults } = this;
    if (this.aspectOf(signal) === aspect) return;
    const about = { place: signal.place, signal: signal.id };
    const dark = aspect !== 'stop' && faults.has('signal-dark', signal.id);
    if (
      dark ||
      (aspect === (signal.kind === 'shunt' ? 'shunt' : 'proceed') && faults.has('signal-stuck', signal.id))
    ) {
      if (signal.kind !== 'automatic') this.emit({ type: 'signal-failed', ...about });
      return faults.reveal({ kind: 'signal-stuck', subject: signal.id });
    }
    this.flagged.delete(signal);
    this.aspects.set(signal, aspect);
    this.emit({ type: 'signal', ...about, aspect });
    if (aspect !== 'call-on') return;
    const counter = (this.callOnCounters.get(signal.place) ?? 0) + 1;
    this.callOnCounters.set(signal.place, counter);
    this.emit({ type: 'call-on', ...about, counter });
  }

  /** The hand call-on signal (RPN), which means the same to a driver as the lit one. */
  flag(signal: Signal): void {
    const about = { place: signal.place, signal: signal.id };
    this.flagged.add(signal);
    this.aspects.set(signal, 'call-on');
    this.emit({ type: 'signal', ...about, aspect: 'call-on' });
    this.emit({ type: 'call-on', ...about });
  }

  positionOf(element: Movable): PointsPosition | 'moving' {
    return this.moving.has(element) ? 'moving' : this.headingOf(element);
  }

  /** Where it lies, or will once it has stopped moving. */
  headingOf(element: Movable): PointsPosition {
    return this.positions.get(element) ?? 'normal';
  }

  /** `operator` is the post that sees it move. */
  throwOver(element: Movable, position: PointsPosition, operator: string, seconds: number): void {
    const report = () =>
      this.emit({ type: 'points', place: operator, points: element.id, position: this.positionOf(element) });
    this.positions.set(element, position);
    this.moving.add(element);
    report();
    this.drive(element, seconds, () => {
      this.moving.delete(element);
      report();
    });
  }

  barriersAt(crossing: string): BarrierState {
    return this.barriers.get(crossing) ?? 'open';
  }

  whyNotWind(crossing: string, position: 'open' | 'closed'): Refused | undefined {
    if (this.faults.has('barriers-failed', crossing)) return refuse('barriers-failed');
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
  private drive(machine: Movable | string, seconds: number, done: () => void): void {
    this.drives.get(machine)?.cancel();
    this.drives.set(machine, this.clock.after(seconds, done));
  }
}
