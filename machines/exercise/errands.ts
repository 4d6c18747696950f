import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import { otherEnd, placeOf } from '../railway/layout/graph.ts';
import type { Line, Signal } from '../railway/layout/model.ts';
import type { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import type { Timetable } from '../railway/timetable.ts';

const WALK_OVER_ROUTE: Seconds = 2 * MINUTE;
const WALK_ALONG_TRAIN: Seconds = 2 * MINUTE;
/** By road. */
const MESSENGER_KMH = 30;

/** What a dispatcher sends somebody out to do, and hears back about. */
export class Errands {
  private readonly checking = new Set<string>();
  private readonly clock: Scheduler;
  private readonly railway: Railway;
  private readonly timetable: Timetable;

  constructor(clock: Scheduler, railway: Railway, timetable: Timetable) {
    this.clock = clock;
    this.railway = railway;
    this.timetable = timetable;
  }

  inspect(signal: Signal): void {
    const { railway } = this;
    const locked = railway.interlocking.routeFrom(signal);
    const about = { type: 'route-inspected', place: signal.place, signal: signal.id } as const;
    railway.emit({ ...about, found: 'not-yet' });
    this.clock.after(WALK_OVER_ROUTE, () => {
      // What he found says nothing of a route that has been set since.
      if (!locked || railway.interlocking.routeFrom(signal) !== locked) return;
      const edges = locked.route.edges.slice(0, locked.onSight ? -1 : undefined);
      const occupied = edges.some((edge) =>
        [...railway.occupancy.on(edge)].some(({ overran }) => overran !== signal),
      );
      railway.emit({ ...about, found: occupied ? 'occupied' : 'clear' });
    });
  }

  isChecking(train: string): boolean {
    return this.checking.has(train);
  }

  check(train: Train, place: string): void {
    const { number } = train;
    this.checking.add(number);
    this.clock.after(WALK_ALONG_TRAIN, () => {
      const whole = train.vehicle.length === this.timetable.services.get(number)?.vehicle.length;
      this.checking.delete(number);
      train.tailSignal = true;
      this.railway.emit({ type: 'train-checked', train: number, place, whole });
    });
  }

  carryPermit(line: Line, from: string): void {
    const { railway } = this;
    const [a = 0, b = 0] = line.ends.map((end) => placeOf(railway.layout, end).km);
    this.clock.after(((b - a) / MESSENGER_KMH) * 60 * MINUTE, () =>
      railway.emit({ type: 'permit-brought', place: otherEnd(line, from), line: line.id }),
    );
  }
}
