import { refuse, type Refused } from '../../common/refusal.ts';
import type { Scheduler, Timer } from '../../common/scheduler.ts';
import type { EquipmentEvent } from '../events.ts';
import { opposite } from '../layout/graph.ts';
import type { AnyRoute, Line, Movable, Route, Signal } from '../layout/model.ts';
import type { LocalRules } from '../layout/schema.ts';
import type { Lineside } from './lineside.ts';
import type { PointsControl } from './points-control.ts';

export interface LockedRoute {
  route: AnyRoute;
  /** `used` once a train has entered it; `releasing` under emergency release. */
  state: 'setting' | 'set' | 'used' | 'cancelling' | 'releasing';
  /** It leads onto an occupied track, so its signal calls the train on. */
  onSight: boolean;
  /** It is locked in spite of a fault, so its signal stays at stop. */
  emergency: boolean;
  /** The sections still locked, in running order. */
  held: string[];
  /** The timed release that is running. */
  timer?: Timer;
}

interface Surroundings {
  rules: LocalRules;
  clock: Scheduler;
  lineside: Lineside;
  points: PointsControl;
  isOccupied: (section: string) => boolean;
  isDetected: (element: Movable) => boolean;
  /** What the block equipment has against a train leaving over this route. */
  whyNotLeave: (route: Route) => Refused | undefined;
  whyLockedOut: (route: AnyRoute) => Refused | undefined;
  emit: (event: EquipmentEvent) => void;
}

export const sectionName = (section: string): string => section.slice(section.lastIndexOf('/') + 1);

/** Sets, locks and releases routes. It knows nothing of what was agreed. */
export class Interlocking {
  private readonly bySignal = new Map<Signal, LockedRoute>();
  private readonly bySection = new Map<string, LockedRoute>();
  private readonly all = new Set<LockedRoute>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  routeFrom(signal: Signal): LockedRoute | undefined {
    return this.bySignal.get(signal);
  }

  routeOver(section: string): LockedRoute | undefined {
    return this.bySection.get(section);
  }

  /** The first of these routes that is locked, in whatever state. */
  lockedAmong(ids: readonly string[]): AnyRoute | undefined {
    return [...this.all].find(({ route }) => ids.includes(route.id))?.route;
  }

  /** An exit route onto the line is locked, in whatever state. */
  leadsOnto(line: Line): boolean {
    for (const { route } of this.all) if (route.kind === 'exit' && route.line === line) return true;
    return false;
  }

  whyNotSet(route: AnyRoute, onSight = false, emergency = false): Refused | undefined {
    const own = this.routeFrom(route.signal);
    if (own && own.state !== 'used') return refuse('route-already-set', { signal: route.signal.name });
    if (onSight && route.kind !== 'entry') return refuse('on-sight-for-entries');
    for (const section of route.sections) {
      const other = this.routeOver(section);
      if (other) return refuse('route-conflict', { signal: other.route.signal.name });
    }
    const lockedOut = this.around.whyLockedOut(route);
    if (lockedOut) return lockedOut;
    const obstacle = this.whyNotFree(route, onSight);
    if (obstacle && !emergency) return obstacle;
    for (const { element, position } of route.holds) {
      const refused = this.around.points.whyNotLie(element, position);
      if (refused) return refused;
    }
    return undefined;
  }

  set(route: AnyRoute, onSight = false, emergency = false): void {
    const locked: LockedRoute = { route, state: 'setting', onSight, emergency, held: [...route.sections] };
    this.all.add(locked);
    this.bySignal.set(route.signal, locked);
    for (const section of route.sections) this.bySection.set(section, locked);
    this.report(route, 'setting');
    for (const hold of route.holds) this.around.points.hold(hold);
    this.complete(locked);
  }

  whyNotCancel(signal: Signal): Refused | undefined {
    const state = this.routeFrom(signal)?.state;
    return state === 'setting' || state === 'set' ? undefined : stateRefusal(signal, state);
  }

  /** The route stays locked long enough for whatever has seen the signal clear to stop. */
  cancel(signal: Signal): void {
    const locked = this.routeFrom(signal);
    if (!locked) return;
    const { rules, isOccupied } = this.around;
    const approached =
      locked.state === 'set' &&
      signal.node.edges[opposite(signal.facing)].some((edge) => isOccupied(edge.section));
    const full =
      locked.route.kind === 'shunt' ? rules.cancelSecondsShunting : rules.cancelSecondsApproachOccupied;
    this.releaseAfter(locked, 'cancelling', approached ? full : rules.cancelSecondsApproachFree);
  }

  whyNotRelease(signal: Signal): Refused | undefined {
    const state = this.routeFrom(signal)?.state;
    return state === undefined || state === 'releasing' ? stateRefusal(signal, state) : undefined;
  }

  /** Emergency release (NUZ): frees what is left of a route, whatever stands in it. */
  releaseInEmergency(signal: Signal): void {
    const locked = this.routeFrom(signal);
    if (locked) this.releaseAfter(locked, 'releasing', this.around.rules.emergencyReleaseSeconds);
  }

  /** Whether a signal that was put to stop may clear again over its route (DN). */
  whyNotClear(signal: Signal): Refused | undefined {
    const locked = this.routeFrom(signal);
    return locked?.state === 'set'
      ? this.whyNotFree(locked.route, locked.onSight)
      : stateRefusal(signal, locked?.state);
  }

  clear(signal: Signal): void {
    const locked = this.routeFrom(signal);
    if (locked)
      this.around.lineside.show(
        signal,
        locked.route.kind === 'shunt' ? 'shunt' : locked.onSight ? 'call-on' : 'proceed',
      );
  }

  /** A signal put to stop while its points are still moving must not clear when they arrive. */
  whyNotStop(signal: Signal): Refused | undefined {
    return this.routeFrom(signal)?.state === 'setting' ? stateRefusal(signal, 'setting') : undefined;
  }

  pointsArrived(): void {
    for (const locked of this.all) this.complete(locked);
  }

  lineChanged(line: Line): void {
    for (const { route, state, emergency } of this.all) {
      const onto = state === 'set' && !emergency && route.kind === 'exit' && route.line === line;
      if (onto && this.around.whyNotLeave(route)) this.around.lineside.show(route.signal, 'stop');
    }
  }

  /** A train's head has passed the signal, which under an emergency route no section may tell. */
  passed(signal: Signal): void {
    const locked = this.routeFrom(signal);
    if (!locked?.emergency || locked.state !== 'set') return;
    locked.state = 'used';
    this.around.lineside.show(signal, 'stop');
  }

  sectionChanged(section: string, occupied: boolean): void {
    const locked = this.routeOver(section);
    if (!locked) return;
    const { route } = locked;
    if (occupied) {
      // A later route from the same signal is not this one's to drop.
      if (this.routeFrom(route.signal) === locked) this.around.lineside.show(route.signal, 'stop');
      // Its first section may show occupied already, for a fault or for the train itself.
      if (section !== route.sections[0] && !(locked.emergency && locked.state === 'set')) return;
      // A train that has run into it keeps it locked, whatever release was under way.
      locked.timer?.cancel();
      locked.state = 'used';
    } else if ((locked.state === 'used' || locked.state === 'releasing') && section === locked.held[0]) {
      this.unlock(locked, locked.held.splice(0, 1));
      if (locked.held.length <= (route.kind === 'exit' ? 0 : 1)) this.release(locked);
    }
  }

  /** What keeps the signal of a route from clearing. */
  whyNotFree(route: AnyRoute, onSight: boolean): Refused | undefined {
    const lost = route.holds.find(({ element }) => !this.around.isDetected(element));
    if (lost) return refuse('points-not-detected', { points: lost.element.name });
    const last = route.edges.at(-1);
    const mayBeOccupied =
      (onSight || route.kind === 'shunt') && (last?.track ?? last?.siding) ? last?.section : undefined;
    const occupied = route.sections.find(
      (section) => section !== mayBeOccupied && this.around.isOccupied(section),
    );
    if (!occupied) return route.kind === 'exit' ? this.around.whyNotLeave(route) : undefined;
    return last?.track && occupied === last.section
      ? refuse('track-occupied', { track: last.track })
      : refuse('section-occupied', { section: sectionName(occupied) });
  }

  private complete(locked: LockedRoute): void {
    const { route, onSight } = locked;
    if (locked.state !== 'setting') return;
    if (route.holds.some(({ element, position }) => this.around.lineside.positionOf(element) !== position))
      return;
    locked.state = 'set';
    this.report(route, 'set');
    if (!locked.emergency && !this.whyNotFree(route, onSight)) this.clear(route.signal);
  }

  private releaseAfter(locked: LockedRoute, state: 'cancelling' | 'releasing', delay: number): void {
    locked.state = state;
    locked.timer?.cancel();
    locked.timer = this.around.clock.after(delay, () => this.release(locked));
    this.around.lineside.show(locked.route.signal, 'stop');
    this.report(locked.route, state);
  }

  private unlock({ route }: LockedRoute, sections: string[]): void {
    for (const section of sections) this.bySection.delete(section);
    for (const hold of route.holds) if (sections.includes(hold.section)) this.around.points.letGo(hold);
  }

  private release(locked: LockedRoute): void {
    locked.timer?.cancel();
    this.unlock(locked, locked.held.splice(0));
    this.all.delete(locked);
    if (this.routeFrom(locked.route.signal) === locked) this.bySignal.delete(locked.route.signal);
    this.report(locked.route, 'released');
  }

  private report(route: AnyRoute, state: Extract<EquipmentEvent, { type: 'route' }>['state']): void {
    this.around.emit({ type: 'route', place: route.station, route: route.id, state });
  }
}

const stateRefusal = (signal: Signal, state: LockedRoute['state'] | undefined): Refused =>
  refuse(state ? `route-${state}` : 'no-route', { signal: signal.name });
