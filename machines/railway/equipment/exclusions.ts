import { refuse, type Refused } from '../../common/refusal.ts';
import type { EquipmentEvent, RailwayEvent } from '../events.ts';
import type { AnyRoute, Route, Signal } from '../layout/model.ts';
import type { Train } from '../motion/train.ts';
import type { Occupancy } from './occupancy.ts';

/** What an entry route with an exclusion (VCP) locks out, so that its train may have a release speed at `end`. */
export interface Exclusion {
  route: Route;
  end: Signal;
  /** The ids of the routes that an overrun would endanger. */
  endangered: readonly string[];
}

interface Surroundings {
  occupancy: Occupancy<Train>;
  trainOf: (number: string) => Train | undefined;
  emit: (event: EquipmentEvent) => void;
}

/** An exclusion outlasts its route, which is released behind the train: it holds until the train can overrun no more. */
export class Exclusions {
  private readonly byEnd = new Map<Signal, Exclusion>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  get all(): Exclusion[] {
    return [...this.byEnd.values()];
  }

  holdsAt(end: Signal): boolean {
    return this.byEnd.has(end);
  }

  whyLockedOut({ id }: AnyRoute): Refused | undefined {
    const exclusion = this.all.find(({ endangered }) => endangered.includes(id));
    return exclusion && refuse('route-locked-out', { signal: exclusion.end.name });
  }

  impose(exclusion: Exclusion): void {
    this.byEnd.set(exclusion.end, exclusion);
    this.report(exclusion, 'imposed');
  }

  notice(event: RailwayEvent): void {
    for (const exclusion of this.byEnd.values()) {
      if (!this.isEndedBy(event, exclusion)) continue;
      this.byEnd.delete(exclusion.end);
      this.report(exclusion, 'lifted');
    }
  }

  private isEndedBy(event: RailwayEvent, { route, end }: Exclusion): boolean {
    const { occupancy, trainOf } = this.around;
    const isComing = ({ direction, moving }: Train) => moving && direction === end.facing;
    switch (event.type) {
      case 'route':
        return (
          event.route === route.id &&
          event.state === 'released' &&
          !route.edges.some((edge) => [...occupancy.on(edge)].some(isComing))
        );
      case 'train-arrived':
      case 'train-halted':
        return trainOf(event.train)?.head.edge === route.track;
      case 'train-stopped-at-signal':
      case 'head-passed-signal':
        return event.signal === end.id;
      default:
        return false;
    }
  }

  private report({ end }: Exclusion, state: 'imposed' | 'lifted'): void {
    this.around.emit({ type: 'exclusion', place: end.place, signal: end.id, state });
  }
}
