import { required } from '../../common/collections.ts';
import { MINUTE, type Seconds } from '../../common/time.ts';
import {
  forwardEnd,
  inRunningOrder,
  leaving,
  lineOf,
  nearNode,
  otherEnd,
  stationOf,
} from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { Train } from '../../railway/motion/train.ts';
import { callAt, mustStopAt } from '../../railway/timetable.ts';
import { fromKmh, type Metres } from '../../railway/units.ts';
import type { EventOf } from './schema.ts';
import type { Stagehands } from './stagehands.ts';

const WAGON: Metres = 14;
const ROLLING = { speed: fromKmh(25), acceleration: 0.05, braking: 0.3 };
/** Stopped wagons are secured and drawn off the running track after this long. */
const DRAWN_AWAY: Seconds = 8 * MINUTE;

/** What goes wrong with trains and wagons on a scenario's order. */
export class TrainMishaps {
  private readonly runaways = new Map<Train, { line: Line; to: string; wagons: number; seen: Set<string> }>();
  private count = 0;
  private readonly hands: Stagehands;

  constructor(hands: Stagehands) {
    this.hands = hands;
  }

  fail({ train, minutes }: EventOf<'train-fails'>): void {
    this.onOpenLine(
      train,
      () => true,
      (running) => this.hands.at.drivers.fail(running, minutes),
    );
  }

  distract({ train: number }: EventOf<'signal-overrun'>): void {
    this.onOpenLine(
      number,
      () => true,
      (train) => (train.inattentive = true),
    );
  }

  /** It happens before a station where the train stops anyway, and so can be checked (art. 989). */
  loseTail(event: EventOf<'tail-signal-missing' | 'train-divides'>): void {
    const { hands } = this;
    const { timetable, procedures, railway, clock } = hands.at;
    const service = timetable.services.get(event.train);
    const suits = (train: Train, line: Line) => {
      const call = callAt(service, forwardEnd(line, train.direction));
      const alone = line.edges.every((edge) =>
        [...railway.occupancy.on(edge)].every((other) => other === train),
      );
      return (
        call !== undefined &&
        mustStopAt(call) &&
        line.block !== 'none' &&
        train.tailSignal &&
        alone &&
        hands.isCalm(line) &&
        !railway.interlocking.leadsOnto(line)
      );
    };
    this.onOpenLine(event.train, suits, (train, line) => {
      const station = forwardEnd(line, train.direction);
      train.tailSignal = false;
      hands.claim(line, event.type, () => train.tailSignal);
      if (event.type !== 'train-divides') return;
      const portion = this.divide(train);
      // Fetching it begins once the incident has been reported.
      hands.when(
        () => train.tailSignal && procedures.stationKnowledge(station).incidents.length === 0,
        () =>
          clock.after(event.minutes, () => {
            railway.traffic.remove(portion);
            railway.emit({ type: 'line-cleared', place: station, line: line.id });
          }),
      );
    });
  }

  runAway({ station, line: id, wagons }: EventOf<'runaway'>): void {
    const { hands } = this;
    const { railway, procedures } = hands.at;
    const line = lineOf(railway.layout, id);
    const [direction, to] = [leaving(line, station), otherEnd(line, station)];
    const edge = required(inRunningOrder(line.edges, direction)[0], 'an edge of the line');
    const { tracks, routes } = stationOf(railway.layout, to);
    // The station below has a track to catch them on, and no train about to take it.
    const isReady = () =>
      tracks.filter(({ section }) => !railway.showsOccupied(section)).length > 0 &&
      routes.every(({ signal }) => !railway.interlocking.routeFrom(signal)) &&
      railway.faults.knownAt([to]).length === 0 &&
      procedures.stationKnowledge(to).arriving.length === 0;
    hands.when(
      () => hands.isCalm(line) && hands.isFree(line) && isReady(),
      () => {
        const train = new Train(`runaway-${++this.count}`, { ...ROLLING, length: wagons * WAGON }, direction);
        [train.vehicles, train.rolling] = ['wagons', true];
        this.runaways.set(train, { line, to, wagons, seen: new Set() });
        hands.claim(line, 'runaway', () => !this.runaways.has(train));
        railway.traffic.place(train, edge, Math.min(edge.length - 1, train.vehicle.length + 1), line.id);
        railway.emit({ type: 'runaway', place: station, line: id, state: 'broken-away', wagons });
        railway.traffic.start(train);
      },
    );
  }

  /** Tells the posts that see runaway wagons go by. */
  rolled(train: Train): void {
    const { railway, clock } = this.hands.at;
    const runaway = this.runaways.get(train);
    if (!runaway) return;
    const { line, to, wagons, seen } = runaway;
    const { edge } = train.head;
    const tell = (state: 'in-sight' | 'entering' | 'stopped') => {
      if (!seen.has(state)) railway.emit({ type: 'runaway', place: to, line: line.id, state, wagons });
      seen.add(state);
    };
    const { place } = nearNode(edge, train.direction);
    // Art. 1426 binds a keeper once he knows of them, and only those of this line are warned.
    if (place?.kind === 'crossing' && edge.line === line.id)
      railway.emit({
        type: 'runaway-on-crossing',
        place: place.id,
        line: line.id,
        barriers: railway.lineside.barriersAt(place.id),
      });
    if (edge.watchers.includes(to)) tell('in-sight');
    if (edge.station === to) tell('entering');
    if (train.speed > 0) return;
    train.restingAt = to;
    tell('stopped');
    clock.after(DRAWN_AWAY, () => {
      this.runaways.delete(train);
      railway.skids.clear();
      railway.traffic.remove(train);
    });
  }

  /** The rear third stays behind, braked. */
  private divide(train: Train): Train {
    const { obstructions, railway, clock } = this.hands.at;
    const { edge } = train.head;
    const length = Math.floor(train.vehicle.length / 3);
    const [low, high] = train.extentOn(edge, clock.now);
    const portion = obstructions.stand(
      'wagons',
      length - 1,
      edge,
      train.direction === 1 ? low + length - 1 : high,
    );
    train.vehicle = { ...train.vehicle, length: train.vehicle.length - length };
    railway.traffic.rethink(train);
    return portion;
  }

  /** Waits until the train is running wholly on one stretch of open line that the station ahead cannot see. */
  private onOpenLine(
    number: string,
    suits: (train: Train, line: Line) => boolean,
    act: (train: Train, line: Line) => void,
  ): void {
    const { railway } = this.hands.at;
    const find = () => {
      const train = railway.traffic.trains.get(number);
      const line =
        train?.moving && train.covered.length === 1
          ? railway.layout.lines.get(train.head.edge.line ?? '')
          : undefined;
      const unseen = train && line && !train.head.edge.watchers.includes(forwardEnd(line, train.direction));
      return train && line && unseen && suits(train, line) ? ([train, line] as const) : undefined;
    };
    this.hands.when(
      () => find() !== undefined,
      () => act(...required(find(), 'the train')),
    );
  }
}
