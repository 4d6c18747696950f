import { required } from '../common/collections.ts';
import { seededRandom } from '../common/random.ts';
import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { RailwayEvent, TrainEvent } from '../railway/events.ts';
import { along } from '../railway/layout/graph.ts';
import { stoppingPoint } from '../railway/motion/look-ahead.ts';
import { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import { callAt, type Service, type Underway } from '../railway/timetable.ts';
import { Drivers } from '../staff/drivers.ts';
import { tracksFor, type Yard } from '../staff/tracks.ts';
import type { Scenario } from './scenario.ts';

/** A train is brought to its first track this long before its crew is ready, and taken away this long after its run. */
const BROUGHT_IN: Seconds = 5 * MINUTE;
const TAKEN_AWAY: Seconds = 2 * MINUTE;
const TRY_AGAIN: Seconds = 20;

interface Surroundings {
  scenario: Scenario;
  seed: number;
  clock: Scheduler;
  railway: Railway;
  emit: (event: TrainEvent) => void;
  yardAt: (station: string) => Yard;
  /** A driver reports from a siding that he has left the line. */
  vacated: (use: Underway) => void;
}

/** Brings the timetable's trains onto the railway, crews them, and takes them off at the end of their runs. */
export class Fleet {
  readonly drivers: Drivers;
  private readonly lateness = new Map<string, Seconds>();
  private unfinished: number;
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    const { scenario, seed, clock, railway, emit } = surroundings;
    this.around = surroundings;
    this.unfinished = scenario.trains.length + scenario.underway.length;
    this.drivers = new Drivers({
      clock,
      railway,
      emit,
      random: seededRandom(seed, 'drivers'),
      finished: (train) => this.finish(train),
    });
  }

  get allThrough(): boolean {
    return this.unfinished === 0;
  }

  begin(): void {
    const { scenario, seed, clock } = this.around;
    for (const use of scenario.underway) this.standOnLine(use);
    for (const { number, readyAt } of scenario.trains) {
      const service = required(scenario.timetable.services.get(number), `train ${number}`);
      const random = seededRandom(seed, `delay ${number}`);
      const { chance = 0, upTo = 0 } = scenario.randomDelays ?? {};
      const due = service.legs[0]?.departure ?? readyAt;
      const delay = random() < chance ? Math.ceil((random() * upTo) / MINUTE) * MINUTE : 0;
      this.lateness.set(number, delay);
      clock.at(readyAt - BROUGHT_IN, () =>
        this.bringIn(service, delay > 0 ? due + delay : readyAt, delay > 0),
      );
    }
  }

  notice(event: RailwayEvent): void {
    const { scenario, clock } = this.around;
    this.drivers.notice(event);
    if (event.type !== 'train-departed' && event.type !== 'train-passed') return;
    const booked = callAt(scenario.timetable.services.get(event.train), event.place)?.departure;
    if (booked !== undefined) this.lateness.set(event.train, clock.now - booked);
  }

  isReady(number: string): boolean {
    const train = this.around.railway.traffic.trains.get(number);
    return (
      train !== undefined && !this.drivers.hasFinished(train) && this.drivers.readyAt(train) === undefined
    );
  }

  /** How late it is, or is known to be going to be. */
  delayOf(number: string): Seconds {
    const { scenario, clock, railway } = this.around;
    const train = railway.traffic.trains.get(number);
    const booked =
      train?.restingAt && callAt(scenario.timetable.services.get(number), train.restingAt)?.departure;
    if (train && typeof booked === 'number') return (this.drivers.readyAt(train) ?? clock.now) - booked;
    return this.lateness.get(number) ?? 0;
  }

  /** Waits for its booked track to be free and promised to nobody, or once the crew is ready, for any that will do. */
  private bringIn(service: Service, readyAt: Seconds, late: boolean): void {
    const { clock, railway, emit, yardAt } = this.around;
    const { from: call } = required(service.legs[0], 'a first leg');
    const yard = yardAt(call.place);
    // The dispatcher's own reckoning, and what the yard staff can see that he may not.
    const tracks = tracksFor(yard, { service }).filter(
      ({ section }) => !railway.occupancy.isOccupied(section),
    );
    const track =
      tracks.find((edge) => edge === call.track) ?? (clock.now >= readyAt ? tracks[0] : undefined);
    const { station } = yard;
    if (!track) {
      clock.after(TRY_AGAIN, () => this.bringIn(service, readyAt, late));
      return;
    }
    const train = new Train(service.number, service.vehicle, service.direction);
    const head = stoppingPoint(track, service.direction, service.vehicle, {
      place: station.id,
      atPlatform: service.passenger,
    });
    railway.traffic.place(train, track, required(head, 'a stopping point'), station.id);
    this.drivers.board(train, service, readyAt);
    emit({ type: 'train-placed', train: train.number, place: station.id, track: track.track ?? '' });
    if (late) this.drivers.breakDown(train.number, Math.max(0, readyAt - clock.now));
  }

  private standOnLine(use: Underway): void {
    const { clock, railway, vacated } = this.around;
    const { service, line, km } = use;
    const edge = required(
      line.edges.find(({ from, to }) => from.km <= km && km <= to.km),
      `km ${km} on the line`,
    );
    const train = new Train(service.number, service.vehicle, service.direction);
    const head = Math.min(
      edge.length - 1,
      Math.max(1, along(edge, (km - edge.from.km) * 1000, service.direction)),
    );
    railway.traffic.place(train, edge, head, line.id);
    this.drivers.board(train, service);
    clock.at(use.at, () => {
      if (use.destination) return railway.traffic.start(train);
      this.unfinished--;
      this.takeAway(train);
      vacated(use);
    });
  }

  private finish(train: Train): void {
    this.unfinished--;
    this.around.clock.after(TAKEN_AWAY, () => this.takeAway(train));
  }

  private takeAway(train: Train): void {
    this.around.railway.traffic.remove(train);
    this.around.emit({ type: 'train-removed', train: train.number, place: train.restingAt ?? '' });
  }
}
