import { required } from '../common/collections.ts';
import { seededRandom } from '../common/random.ts';
import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { RailwayEvent, TrainEvent } from '../railway/events.ts';
import { along, lineOf } from '../railway/layout/graph.ts';
import type { Line } from '../railway/layout/model.ts';
import { stoppingPoint } from '../railway/motion/look-ahead.ts';
import { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import { lengthOf } from '../railway/shunting/cars.ts';
import type { Cut } from '../railway/shunting/cut.ts';
import { callAt, legFrom, type Service, type Underway } from '../railway/timetable.ts';
import { Drivers, type Trouble } from '../staff/drivers.ts';
import { tracksFor, type Yard } from '../staff/tracks.ts';
import type { Scenario } from './scenario.ts';

/** A train is brought to its first track this long before its crew is ready, and taken away this long after its run. */
const BROUGHT_IN: Seconds = 5 * MINUTE;
const TAKEN_AWAY: Seconds = 2 * MINUTE;
const TRY_AGAIN: Seconds = 20;
const LOOK_AGAIN: Seconds = 2;
const BRAKE_TEST: Seconds = 90;
/** From stopping on the open line until setting off back. */
const REVERSING: Seconds = MINUTE;

interface Surroundings {
  scenario: Scenario;
  seed: number;
  clock: Scheduler;
  railway: Railway;
  emit: (event: TrainEvent) => void;
  yardAt: (station: string) => Yard;
  /** A driver reports from a siding that he has left the line. */
  vacated: (use: Underway) => void;
  turnedBack: (use: Underway) => void;
  isShunted: (train: Train) => boolean;
  toldToGo: (train: Train) => void;
  report: (train: Train, trouble: Trouble) => void;
}

/** Brings the timetable's trains onto the railway, crews them, and takes them off at the end of their runs. */
export class Fleet {
  readonly drivers: Drivers;
  private readonly lateness = new Map<string, Seconds>();
  private unfinished: number;
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    const { scenario, seed, clock, railway, emit, toldToGo, report, isShunted } = surroundings;
    this.around = surroundings;
    const excursions = [...scenario.timetable.legsOn.values()].flat().filter(({ excursion }) => excursion);
    this.unfinished = scenario.trains.length + scenario.underway.length + excursions.length;
    this.drivers = new Drivers({
      clock,
      railway,
      emit,
      toldToGo,
      report,
      isShunted,
      random: seededRandom(seed, 'drivers'),
      finished: (train) => this.finish(train),
    });
  }

  get allThrough(): boolean {
    return this.unfinished === 0;
  }

  begin(): void {
    const { scenario } = this.around;
    for (const use of scenario.underway) this.standOnLine(use);
    for (const train of scenario.trains) this.schedule(train);
  }

  /** A train that has joined the timetable since the start. */
  add(train: Scenario['trains'][number]): void {
    this.unfinished++;
    this.schedule(train);
  }

  notice(event: RailwayEvent): void {
    const { scenario, clock } = this.around;
    this.drivers.notice(event);
    if (event.type === 'train-entered-section')
      this.setOut(event.train, event.place, lineOf(scenario.layout, event.line));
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

  /** Its vehicles are a shunt leader's now. */
  handedOver({ number, restingAt: place = '' }: Train): void {
    if (legFrom(this.around.scenario.timetable.services.get(number), place)) return;
    this.unfinished--;
    this.around.emit({ type: 'train-removed', train: number, place });
  }

  /** Makes a train of shunted vehicles, where they stand. */
  form(number: string, cut: Cut): void {
    const { scenario, clock, railway, emit } = this.around;
    const service = required(scenario.timetable.services.get(number), `train ${number}`);
    const train = new Train(number, service.vehicle, service.direction);
    const { station: place = '', track = '' } = cut.head.edge;
    railway.shunting.makeUp(cut, train);
    this.drivers.board(
      train,
      service,
      Math.max(clock.now, (callAt(service, place)?.departure ?? 0) - 2 * BRAKE_TEST) + BRAKE_TEST,
    );
    emit({ type: 'train-placed', train: number, place, track });
  }

  private schedule({ number, readyAt }: Scenario['trains'][number]): void {
    const { scenario, seed, clock } = this.around;
    const service = required(scenario.timetable.services.get(number), `train ${number}`);
    if (service.calls[0]?.shunts) return;
    const random = seededRandom(seed, `delay ${number}`);
    const { chance = 0, upTo = 0 } = scenario.randomDelays ?? {};
    const due = service.legs[0]?.departure ?? readyAt;
    const delay = random() < chance ? Math.ceil((random() * upTo) / MINUTE) * MINUTE : 0;
    this.lateness.set(number, delay);
    clock.at(readyAt - BROUGHT_IN, () => this.bringIn(service, delay > 0 ? due + delay : readyAt, delay > 0));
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
    const cars = this.around.scenario.shunting.consists.get(service.number);
    const vehicle = cars ? { ...service.vehicle, length: lengthOf(cars) } : service.vehicle;
    const train = new Train(service.number, vehicle, service.direction);
    const head = stoppingPoint(track, service.direction, vehicle, {
      place: station.id,
      atPlatform: service.passenger,
    });
    railway.traffic.place(train, track, required(head, 'a stopping point'), station.id);
    this.drivers.board(train, service, readyAt);
    emit({ type: 'train-placed', train: train.number, place: station.id, track: track.track ?? '' });
    if (late) this.drivers.breakDown(train.number, Math.max(0, readyAt - clock.now));
  }

  /** Watches a train for the point at which it drops its banker, or turns back itself. */
  private setOut(number: string, from: string, line: Line): void {
    const { scenario, clock, railway, turnedBack } = this.around;
    const train = railway.traffic.trains.get(number);
    const { excursion, turnBack } = legFrom(scenario.timetable.services.get(number), from) ?? {};
    if (!train || !excursion) return;
    const { km } = excursion;
    const length = (train.vehicle.length / 1000) * train.direction;
    if (turnBack) train.turnsAt = { lines: [line.id], km: [km, km], speed: 0 };
    const watch = (): void => {
      const beyond = (train.kmAt(clock.now) - (turnBack ? 0 : length) - km) * train.direction;
      if (turnBack ? train.moving || beyond < -0.005 : beyond < 0.05)
        return void clock.after(LOOK_AGAIN, watch);
      const use = { ...excursion, line, km: turnBack ? km - length : km, at: clock.now + REVERSING };
      this.standOnLine(use);
      if (!turnBack) return;
      this.drivers.dismiss(train);
      this.unfinished--;
      this.takeAway(train);
      turnedBack(use);
    };
    clock.after(0, watch);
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
    // Art. 261, 307: it comes back against the block signals.
    if (use.booked) train.instructions.unsignalled.add(line.id);
    clock.at(use.at, () => {
      if (use.destination) return railway.traffic.start(train);
      this.unfinished--;
      this.takeAway(train);
      vacated(use);
    });
  }

  private finish(train: Train): void {
    if (this.around.isShunted(train)) return;
    // One that has come in with no tail signal stays until it has been checked.
    const leave = (): void =>
      train.tailSignal ? this.takeAway(train) : void this.around.clock.after(TAKEN_AWAY, leave);
    this.unfinished--;
    this.around.clock.after(TAKEN_AWAY, leave);
  }

  private takeAway(train: Train): void {
    this.around.railway.traffic.remove(train);
    this.around.emit({ type: 'train-removed', train: train.number, place: train.restingAt ?? '' });
  }
}
