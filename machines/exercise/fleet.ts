import { required } from '../common/collections.ts';
import { seededRandom } from '../common/random.ts';
import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { RailwayEvent, TrainEvent } from '../railway/events.ts';
import { along, stationOf } from '../railway/layout/graph.ts';
import { stoppingPoint } from '../railway/motion/look-ahead.ts';
import { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import { callAt, suitsTrack, type Service, type Underway } from '../railway/timetable.ts';
import { Drivers } from '../staff/drivers.ts';
import { leavesRoom } from '../staff/tracks.ts';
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
  /** The trains that a station has accepted and that have not yet arrived. */
  promisedTo: (station: string) => string[];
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
    for (const { at, train, minutes } of scenario.script)
      clock.at(at, () => this.drivers.breakDown(train, minutes));
  }

  notice(event: RailwayEvent): void {
    const { scenario, clock } = this.around;
    this.drivers.notice(event);
    if (event.type !== 'train-departed' && event.type !== 'train-passed') return;
    const booked = callAt(scenario.timetable.services.get(event.train), event.place)?.departure;
    if (booked !== undefined) this.lateness.set(event.train, clock.now - booked);
  }

  isOnTime(number: string): boolean {
    const { scenario, clock, railway } = this.around;
    const train = railway.traffic.trains.get(number);
    const booked =
      train?.restingAt && callAt(scenario.timetable.services.get(number), train.restingAt)?.departure;
    if (train && typeof booked === 'number')
      return (this.drivers.readyAt(train) ?? clock.now) - booked < MINUTE;
    return (this.lateness.get(number) ?? 0) < MINUTE;
  }

  /** Waits for a track that is free and promised to nobody. */
  private bringIn(service: Service, readyAt: Seconds, late: boolean): void {
    const { scenario, clock, railway, emit, promisedTo } = this.around;
    const { from: call, line } = required(service.legs[0], 'a first leg');
    const station = stationOf(scenario.layout, call.place);
    const standing = station.tracks.flatMap((track) =>
      [...railway.occupancy.on(track)].map(({ number }) => number),
    );
    const present = [...new Set([...standing, ...promisedTo(station.id)])].map((number) =>
      scenario.timetable.services.get(number),
    );
    const exits = station.routes.filter((route) => route.kind === 'exit' && route.line === line);
    const track = [call.track, ...exits.map((route) => route.track)].find(
      (edge) =>
        edge &&
        suitsTrack(service, call, edge) &&
        !railway.occupancy.isOccupied(edge.section) &&
        !railway.interlocking.routeOver(edge.section),
    );
    if (!track || !leavesRoom(station.id, station.tracks.length, present, service)) {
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
