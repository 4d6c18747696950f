import { refuse, type Refused } from '../common/refusal.ts';
import type { Scheduler, Timer } from '../common/scheduler.ts';
import type { EquipmentEvent } from './events.ts';
import { opposite } from './layout/graph.ts';
import type { Route, Signal } from './layout/model.ts';
import type { LocalRules } from './layout/schema.ts';
import type { Lineside } from './lineside.ts';

export interface LockedRoute {
  route: Route;
  /** `used` once a train has entered it. */
  state: 'setting' | 'set' | 'used' | 'cancelling';
  /** The sections still locked, in running order. */
  held: string[];
  cancellation?: Timer;
}

interface Surroundings {
  rules: LocalRules;
  clock: Scheduler;
  lineside: Lineside;
  isOccupied: (section: string) => boolean;
  emit: (event: EquipmentEvent) => void;
}

const sectionName = (section: string) => section.slice(section.indexOf('/') + 1);

/** Sets, locks and releases train routes. It knows nothing of the open line or of what was agreed. */
export class Interlocking {
  private readonly bySignal = new Map<Signal, LockedRoute>();
  private readonly bySection = new Map<string, LockedRoute>();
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

  whyNotSet(route: Route): Refused | undefined {
    const own = this.routeFrom(route.signal);
    if (own && own.state !== 'used') return refuse('route-already-set', { signal: route.signal.name });
    for (const section of route.sections) {
      const other = this.routeOver(section);
      if (other) return refuse('route-conflict', { signal: other.route.signal.name });
    }
    return this.whyNotFree(route);
  }

  set(route: Route): void {
    const locked: LockedRoute = { route, state: 'setting', held: [...route.sections] };
    this.bySignal.set(route.signal, locked);
    for (const section of route.sections) this.bySection.set(section, locked);
    this.report(route, 'setting');
    for (const { points, position } of route.points) {
      if (this.around.lineside.positionOf(points) === position) continue;
      this.around.lineside.throwPoints(points, position, () => this.complete(locked));
    }
    this.complete(locked);
  }

  whyNotCancel(signal: Signal): Refused | undefined {
    const state = this.routeFrom(signal)?.state;
    if (state === 'setting' || state === 'set') return undefined;
    return refuse(state ? `route-${state}` : 'no-route', { signal: signal.name });
  }

  /** The route stays locked long enough for a train that has seen the signal clear to stop. */
  cancel(signal: Signal): void {
    const locked = this.routeFrom(signal);
    if (!locked) return;
    const { rules, clock, lineside, isOccupied } = this.around;
    const approached = signal.node.edges[opposite(signal.facing)].some((edge) => isOccupied(edge.section));
    const delay =
      approached && locked.state === 'set'
        ? rules.cancelSecondsApproachOccupied
        : rules.cancelSecondsApproachFree;
    locked.state = 'cancelling';
    locked.cancellation = clock.after(delay, () => this.release(locked));
    lineside.show(signal, 'stop');
    this.report(locked.route, 'cancelling');
  }

  /** Whether a signal that was put to stop may clear again over its route (DN). */
  whyNotClear(signal: Signal): Refused | undefined {
    const locked = this.routeFrom(signal);
    if (locked?.state === 'set') return this.whyNotFree(locked.route);
    return refuse(locked ? `route-${locked.state}` : 'no-route', { signal: signal.name });
  }

  /** A signal put to stop while its points are still moving must not clear when they arrive. */
  whyNotStop(signal: Signal): Refused | undefined {
    return this.routeFrom(signal)?.state === 'setting'
      ? refuse('route-setting', { signal: signal.name })
      : undefined;
  }

  sectionChanged(section: string, occupied: boolean): void {
    const locked = this.routeOver(section);
    if (!locked) return;
    if (occupied) {
      // A later route from the same signal is not this one's to drop.
      if (this.routeFrom(locked.route.signal) === locked)
        this.around.lineside.show(locked.route.signal, 'stop');
      if (section === locked.route.sections[0]) {
        locked.cancellation?.cancel();
        locked.state = 'used';
      }
    } else if (locked.state === 'used' && section === locked.held[0]) {
      this.bySection.delete(section);
      locked.held.shift();
      const onlyTrackLeft = locked.route.kind === 'entry' && locked.held.length === 1;
      if (locked.held.length === 0 || onlyTrackLeft) this.release(locked);
    }
  }

  private whyNotFree(route: Route): Refused | undefined {
    const occupied = route.sections.find(this.around.isOccupied);
    if (!occupied) return undefined;
    return occupied === route.track.section
      ? refuse('track-occupied', { track: route.track.track ?? '' })
      : refuse('section-occupied', { section: sectionName(occupied) });
  }

  private complete(locked: LockedRoute): void {
    const { route } = locked;
    const { lineside } = this.around;
    if (locked.state !== 'setting') return;
    if (route.points.some(({ points, position }) => lineside.positionOf(points) !== position)) return;
    locked.state = 'set';
    this.report(route, 'set');
    if (!this.whyNotFree(route)) lineside.show(route.signal, 'proceed');
  }

  private release(locked: LockedRoute): void {
    for (const section of locked.held) this.bySection.delete(section);
    locked.held = [];
    if (this.routeFrom(locked.route.signal) === locked) this.bySignal.delete(locked.route.signal);
    this.report(locked.route, 'released');
  }

  private report(route: Route, state: 'setting' | 'set' | 'cancelling' | 'released'): void {
    this.around.emit({ type: 'route', place: route.station, route: route.id, state });
  }
}
