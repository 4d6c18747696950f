import { obtain } from '../../common/collections.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import type { Accident, TrainEvent } from '../events.ts';
import { farNode, nearNode, opposite } from '../layout/graph.ts';
import type { Edge, Signal } from '../layout/model.ts';
import { toKmh, type Metres } from '../units.ts';
import { bothLimitings, limitingOf } from './limits.ts';
import {
  edgeAfter,
  FOLLOWING_GAP,
  holdsTrain,
  isOrderedPast,
  lookAhead,
  onSightSpeed,
  SIGHTING_DISTANCE,
  type Outlook,
  type Track,
} from './look-ahead.ts';
import { isOpposing, mishapBeside, mishapPassing, mishapBetween, type Mishap } from './mishaps.ts';
import { DISTANCE_TOLERANCE, nextPhase, timeToCover, type Target } from './phase.ts';
import type { Train } from './train.ts';

const DRIVER_REACTION: Seconds = 1;
const SHORTEST_PHASE: Seconds = 0.001;
/** While another train lies ahead, the gap is measured this often. */
const WATCH_MOVING: Seconds = 0.2;
const WATCH_STANDING: Seconds = 5;
/** Skids stop wagons by the time that they are this far along a track. */
const SKIDDING = 0.8;

interface Surroundings extends Track {
  clock: Scheduler;
  emit: (event: TrainEvent) => void;
  /** Runaway wagons have reached another edge, or have stopped. */
  rolled: (wagons: Train) => void;
  hasSkids: (edge: Edge) => boolean;
  crash: (accident: Accident) => void;
  hasAutomaticBlock: (line: string) => boolean;
}

/** Moves trains. Each plan lasts until the train next reaches something or changes its acceleration. */
export class Traffic {
  readonly trains = new Map<string, Train>();
  private readonly watching = new Map<Signal, Set<Train>>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  /** Stands a train with its head `offset` along `edge`, at rest in `place`. */
  place(train: Train, edge: Edge, offset: Metres, place: string): void {
    train.odometer = offset;
    train.plannedAt = this.around.clock.now;
    train.restingAt = place;
    train.tailSeenBy = edge.station;
    let [under, start]: [Edge | undefined, Metres] = [edge, 0];
    while (under) {
      train.covered.unshift({ edge: under, start });
      this.around.occupancy.enter(under, train);
      if (start <= offset - train.vehicle.length) break;
      under = edgeAfter(nearNode(under, train.direction), opposite(train.direction), this.around.lineside);
      start -= under?.length ?? 0;
    }
    this.trains.set(train.number, train);
  }

  remove(train: Train): void {
    train.nextPlan?.cancel();
    this.trains.delete(train.number);
    for (const { edge } of train.covered) this.around.occupancy.leave(edge, train);
  }

  /** The driver releases the brakes. */
  start(train: Train): void {
    const place = train.restingAt;
    const { edge } = train.head;
    if (train.overran && train.inattentive) [train.inattentive, train.onSight] = [false, true];
    train.restingAt = train.overran = undefined;
    if (place && (edge.track || edge.platform?.place === place)) {
      train.leaving = edge.station;
      this.around.emit({ type: 'train-departed', train: train.number, place, track: edge.track });
    }
    this.plan(train);
  }

  /** Something other than a signal has changed what the driver may do. */
  rethink(train: Train): void {
    this.plan(train);
  }

  /** The driver goes past a permissive signal at stop, on sight. */
  passAtStop(train: Train, signal: Signal): void {
    train.passing = signal;
    train.onSight = true;
    this.plan(train);
  }

  /** The distance to the next vehicles ahead of a standing train, looking past `signal`. */
  gapAhead(train: Train, signal?: Signal): Metres {
    const { passing } = train;
    train.passing = signal;
    const { obstacle } = lookAhead(train, this.around.clock.now, this.around);
    train.passing = passing;
    return obstacle?.gap ?? Infinity;
  }

  /** The signal lets this train go on. */
  admits(signal: Signal, train: Train): boolean {
    return !holdsTrain(signal, train, this.around);
  }

  signalChanged(signal: Signal): void {
    const trains = this.watching.get(signal) ?? [];
    this.watching.delete(signal);
    for (const train of trains) this.around.clock.after(DRIVER_REACTION, () => this.plan(train));
  }

  private plan(train: Train): void {
    if (this.trains.get(train.number) !== train) return;
    const { clock, speedOn } = this.around;
    const wasMoving = train.moving;
    if (!this.catchUp(train)) return;
    if (train.restingAt) return;

    const outlook = lookAhead(train, clock.now, this.around);
    if (outlook.obstacle && this.meets(train, outlook.obstacle)) return;
    const grazed = train.tripped && mishapBeside(train, this.around.occupancy, clock.now);
    if (grazed) return this.wreck(grazed);
    for (const signal of outlook.signals) obtain(this.watching, signal, () => new Set()).add(train);

    const limiting = bothLimitings(limitingOf(train, outlook.lines, clock.now), outlook.supervised);
    const ceiling = Math.min(
      train.vehicle.speed,
      limiting.ceiling,
      train.tripped ? train.speed : Infinity,
      train.onSight ? onSightSpeed(train.vehicle) : Infinity,
      ...train.covered.map(({ edge }) => speedOn(edge)),
    );
    const targets = [...this.targetsOf(train, outlook), ...limiting.targets];
    const phase = nextPhase(train.speed, ceiling, targets, train.performance);
    train.acceleration = phase.acceleration;
    let wait = Math.min(
      phase.duration,
      timeToCover(train.headRoom, train.speed, phase.acceleration),
      timeToCover(train.tailRoom, train.speed, phase.acceleration),
      timeToCover(limiting.changesIn, train.speed, phase.acceleration),
    );
    if (train.tripped && train.moving) wait = Math.min(wait, WATCH_MOVING);
    if (outlook.obstacle) wait = Math.min(wait, train.moving ? WATCH_MOVING : WATCH_STANDING);
    if (wait < Infinity) train.nextPlan = clock.after(Math.max(wait, SHORTEST_PHASE), () => this.plan(train));
    if (wasMoving && !train.moving) this.stopped(train, outlook);
  }

  private targetsOf(train: Train, { targets, obstacle }: Outlook): Target[] {
    const { edge } = train.head;
    if (train.rolling)
      return this.around.hasSkids(edge)
        ? [{ distance: train.headRoom - edge.length * (1 - SKIDDING), speed: 0 }]
        : [];
    if (train.tripped) return [{ distance: train.tripped.standsAt - train.odometer, speed: 0 }];
    const sighted = obstacle && obstacle.gap <= SIGHTING_DISTANCE ? obstacle : undefined;
    if (train.overran || train.halted || (sighted && isOpposing(train, sighted.train)))
      return [{ distance: 0, speed: 0 }];
    return sighted ? [...targets, { distance: sighted.gap - FOLLOWING_GAP, speed: 0 }] : targets;
  }

  /** Brings the train up to the present, over every node its head and tail have reached. False if it is wrecked. */
  private catchUp(train: Train): boolean {
    train.advanceTo(this.around.clock.now);
    while (train.headRoom <= DISTANCE_TOLERANCE) if (!this.advanceHead(train)) return false;
    while (train.tailRoom <= DISTANCE_TOLERANCE) this.advanceTail(train);
    return true;
  }

  private advanceHead(train: Train): boolean {
    const { lineside, occupancy, emit } = this.around;
    const { edge: behind, start } = train.head;
    const node = farNode(behind, train.direction);
    const edge = edgeAfter(node, train.direction, lineside);
    const mishap = mishapPassing(train, edge, this.around, this.around.clock.now);
    if (mishap) this.wreck({ kind: mishap, trains: [train], speed: train.speed });
    if (mishap || !edge) return false;
    const about = { train: train.number, place: node.place?.id ?? '' };
    const standing = node.signals[train.direction];
    const signal = standing && !lineside.isVoid(standing) ? standing : undefined;
    const aspect = signal && lineside.aspectOf(signal);
    train.covered.push({ edge, start: start + behind.length });
    if (train.rolling) {
      occupancy.enter(edge, train);
      this.around.rolled(train);
      return true;
    }
    const approach =
      signal && holdsTrain(signal, train, this.around) && this.around.approachOf(train, signal);
    if (approach && approach.trips)
      train.tripped ??= { signal, standsAt: train.head.start + approach.stopsAt };
    // It is not leaving, so there is nothing to tell until it stands.
    if (train.tripped) {
      occupancy.enter(edge, train);
      return true;
    }
    const { instructions } = train;
    if (signal && !instructions.disregards(signal)) {
      if (holdsTrain(signal, train, this.around)) train.overran = signal;
      const allowed = train.passing === signal || isOrderedPast(signal, train);
      train.onSight =
        aspect === 'call-on' || (aspect === 'stop' && allowed) || instructions.onSight.has(behind.line ?? '');
      train.passing = undefined;
    }
    // Art. 21: beyond an exit signal, running on sight ends with the station, unless automatic block follows.
    if (behind.station && edge.line) {
      const signalled = this.around.hasAutomaticBlock(edge.line) && !instructions.unsignalled.has(edge.line);
      train.onSight = (train.onSight && signalled) || instructions.onSight.has(edge.line);
    }
    occupancy.enter(edge, train);

    if (signal?.kind === 'exit' && train.leaving !== signal.place) {
      train.leaving = signal.place;
      emit({ ...about, type: 'train-passed', track: behind.track });
    }
    if (signal && aspect) {
      const byOrder = aspect === 'stop' && (instructions.disregards(signal) || isOrderedPast(signal, train));
      emit({ ...about, type: 'head-passed-signal', signal: signal.id, aspect, ...(byOrder && { byOrder }) });
    }
    if (edge.line && (behind.station ?? signal?.kind === 'block')) {
      emit({ ...about, type: 'train-entered-section', line: edge.line });
    }
    if (node.place?.kind === 'crossing') {
      emit({ ...about, type: 'train-on-crossing', barriers: lineside.barriersAt(node.place.id) });
    }
    for (const place of edge.watchers) {
      if (behind.watchers.includes(place)) continue;
      train.sightedAt = this.around.clock.now;
      emit({ ...about, type: 'train-approaching', place });
    }
    return true;
  }

  private advanceTail(train: Train): void {
    const { edge: cleared } = train.tail;
    const node = farNode(cleared, train.direction);
    train.covered.shift();
    this.around.occupancy.leave(cleared, train);
    const signal = node.signals[train.direction];
    if (train.rolling || train.tripped) return;
    if (signal)
      this.around.emit({
        type: 'tail-passed-signal',
        train: train.number,
        place: signal.place,
        signal: signal.id,
      });
    if (cleared.station && train.tail.edge.line)
      this.around.emit({ type: 'train-cleared-station', train: train.number, place: cleared.station });
    if (node.place && (node.place.kind !== 'station' || train.tail.edge.track))
      this.showTail(train, node.place.id);
  }

  private showTail(train: Train, place: string): void {
    if (train.tailSeenBy === place) return;
    train.tailSeenBy = place;
    this.around.emit({ type: train.tailSignal ? 'tail-seen' : 'tail-missing', train: train.number, place });
  }

  private stopped(train: Train, { bookedStop, stopSignal }: Outlook): void {
    if (train.rolling) return this.around.rolled(train);
    if (train.tripped) {
      const { id: signal, place } = train.tripped.signal;
      return this.around.emit({ type: 'train-stopped-at-signal', train: train.number, place, signal });
    }
    const { edge } = train.head;
    const booked =
      bookedStop !== undefined && bookedStop <= DISTANCE_TOLERANCE ? train.nextStop?.place : undefined;
    const place = booked ?? (edge.track && !train.overran && !train.halted ? edge.station : undefined);
    const signal = train.overran ?? (stopSignal && stopSignal.distance < 1 ? stopSignal.signal : undefined);
    if (place) {
      const heldBack = train.leaving === place;
      train.restingAt = place;
      train.leaving = undefined;
      if (edge.station && train.tail.edge.station) this.showTail(train, edge.station);
      const about = { train: train.number, place };
      this.around.emit(
        heldBack
          ? { ...about, type: 'train-held-back' }
          : { ...about, type: 'train-arrived', track: edge.track },
      );
    } else if (signal) {
      this.around.emit({
        type: 'train-stopped-at-signal',
        train: train.number,
        place: signal.place,
        signal: signal.id,
      });
    } else {
      const km = Math.round(train.kmAt(this.around.clock.now) * 1000) / 1000;
      this.around.emit({ type: 'train-halted', train: train.number, place: '', km });
    }
  }

  /** True if the train has come to grief with the one ahead. An opposing driver sees it, too. */
  private meets(train: Train, { train: other, gap }: NonNullable<Outlook['obstacle']>): boolean {
    const { clock } = this.around;
    const mishap = mishapBetween(train, other, gap, clock.now);
    const unaware =
      isOpposing(train, other) && gap <= SIGHTING_DISTANCE && other.moving && other.acceleration >= 0;
    if (mishap) this.wreck(mishap);
    else if (unaware) clock.after(DRIVER_REACTION, () => this.plan(other));
    return mishap !== undefined;
  }

  private wreck({ kind, trains, speed }: Mishap): void {
    const { now } = this.around.clock;
    const km = Math.round(trains[0].kmAt(now) * 1000) / 1000;
    for (const train of trains) {
      train.nextPlan?.cancel();
      train.odometer = train.odometerAt(now);
      train.speed = train.acceleration = 0;
    }
    this.around.crash({
      kind,
      trains: trains.map((train) => train.number),
      km,
      speed: Math.round(toKmh(speed)),
    });
  }
}
