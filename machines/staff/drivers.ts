import type { Random } from '../common/random.ts';
import { refuse, type Refused } from '../common/refusal.ts';
import type { Scheduler, Timer } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import { clausesHeld, type WrittenOrder } from '../procedures/written-orders/forms.ts';
import { letsTrainPass, type RailwayEvent, type TrainEvent } from '../railway/events.ts';
import { farNode, placeOf } from '../railway/layout/graph.ts';
import type { Signal } from '../railway/layout/model.ts';
import { isOrderedPast } from '../railway/motion/look-ahead.ts';
import type { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import { callAt, legFrom, mustStopAt, needsPaddle, type Service } from '../railway/timetable.ts';
import { AtSignals } from './at-signals.ts';
import { orderedStops, takeInstructions } from './obeying.ts';

const PASSENGER_DWELL: Seconds = 20;
const DWELL_SPREAD: Seconds = 15;
/** From seeing the signal clear to releasing the brakes of a goods train. */
const STARTING: Seconds = 5;
/** A stop for a duty, such as a change of crew. */
const DUTY_DWELL: Seconds = 90;
/** From the call to readiness to the consent of a crew that is ready. */
const DOORS: Seconds = 6;

interface Cab {
  train: Train;
  service: Service;
  /** Present until the crew is ready. */
  readiness?: { at: Seconds; timer: Timer };
  /** How far the exchange of art. 498 has got at this stop. */
  exchange?: 'called' | 'consented';
  /** The written orders in force. */
  orders: WrittenOrder[];
  lastStop?: string;
}

export type Trouble = 'failed' | 'block-signal' | 'signal-passed' | 'tripped';

interface Surroundings {
  clock: Scheduler;
  railway: Railway;
  random: Random;
  emit: (event: TrainEvent) => void;
  /** A shunt leader is to have its vehicles where it has stopped. */
  isShunted: (train: Train) => boolean;
  /** The train has reached the end of its run, or a station in which it is shunted. */
  finished: (train: Train) => void;
  /** Its driver has been told to go; a person takes his own time over it. */
  toldToGo: (train: Train) => void;
  report: (train: Train, trouble: Trouble) => void;
}

/** The drivers of all trains: where they stop, when they are ready, and on whose word they start. */
export class Drivers {
  private readonly cabs = new Map<string, Cab>();
  /** Defects that will show at the train's next stop. */
  private readonly defects = new Map<string, Seconds>();
  private readonly around: Surroundings;
  private readonly atSignals: AtSignals;
  private readonly failed = new Map<Train, Timer>();

  constructor(surroundings: Surroundings) {
    const clausesOf = ({ number }: Train) => this.cabs.get(number)?.orders.flatMap(clausesHeld) ?? [];
    this.atSignals = new AtSignals({ ...surroundings, clausesOf });
    this.around = surroundings;
  }

  board(train: Train, service: Service, readyAt?: Seconds): void {
    const cab = { train, service, orders: [] };
    this.cabs.set(train.number, cab);
    if (service.legs.length > 0) train.links = new Set(service.legs.map(({ line }) => line.circuit));
    this.aimAtNextStop(cab, train.restingAt);
    if (readyAt !== undefined) this.prepare(cab, readyAt);
  }

  /** The train is taken off the railway short of a station. */
  dismiss({ number }: Train): void {
    this.cabs.delete(number);
  }

  /** From now on the driver goes by these orders. */
  hold(number: string, orders: WrittenOrder[]): void {
    const { railway } = this.around;
    const cab = this.cabs.get(number);
    if (!cab) return;
    cab.orders = orders;
    takeInstructions(cab.train.instructions, railway.layout, cab.service, orders);
    this.aimAtNextStop(cab, cab.lastStop);
    // Not at once: an order may expire in the middle of the train's own planning.
    this.around.clock.after(0, () => railway.traffic.rethink(cab.train));
  }

  /** Sets a standing train going on an order to leave. */
  setOff(train: Train): void {
    this.around.toldToGo(train);
  }

  /** The train stops where it is, and cannot go on for this long. */
  fail(train: Train, duration: Seconds): void {
    this.failed.get(train)?.cancel();
    this.failed.set(
      train,
      this.around.clock.after(duration, () => this.recover(train)),
    );
    train.halted = true;
    this.around.railway.traffic.rethink(train);
  }

  recover(train: Train): void {
    this.failed.get(train)?.cancel();
    this.failed.delete(train);
    train.halted = false;
    this.around.railway.traffic.rethink(train);
  }

  hasFailed(train: Train): boolean {
    return this.failed.has(train);
  }

  readyAt(train: Train): Seconds | undefined {
    return this.cabs.get(train.number)?.readiness?.at;
  }

  hasFinished(train: Train): boolean {
    return !this.cabs.has(train.number);
  }

  /** Only the paddle starts a passenger train from a station, or any train that has overrun a signal or is to pass one at stop (art. 508, 566). */
  awaitsDispatch(train: Train): boolean {
    const service = this.cabs.get(train.number)?.service;
    if (!service || train.moving) return false;
    return train.overran !== undefined || this.waitsForPaddle(train, service) || this.leavesByOrder(train);
  }

  /** Undefined where the call to readiness is not used. */
  exchangeOf(train: Train): 'not-called' | 'called' | 'consented' | undefined {
    const cab = this.cabs.get(train.number);
    const used =
      cab && this.around.railway.layout.localRules.readinessCall && this.waitsForPaddle(train, cab.service);
    return used ? (cab.exchange ?? 'not-called') : undefined;
  }

  callToReadiness(train: Train): void {
    const cab = this.cabs.get(train.number);
    if (!cab) return;
    cab.exchange = 'called';
    this.consentWhenReady(cab);
  }

  whyNotDispatch(train: Train, station: string): Refused | undefined {
    const params = { train: train.number };
    if (train.moving || (train.restingAt !== station && train.overran?.place !== station))
      return refuse('train-not-standing', params);
    if (this.hasFinished(train)) return refuse('train-terminated', params);
    return this.readyAt(train) === undefined ? undefined : refuse('train-not-ready', params);
  }

  /** A driver does not take an order to leave for leave to pass a signal at stop, or to run into what stands before it. */
  mayStart(train: Train): boolean {
    const { traffic } = this.around.railway;
    const signal = this.signalAhead(train);
    // Art. 503: the signal speaks only to the first train that stands before it.
    return (
      train.overran !== undefined ||
      (signal !== undefined && traffic.admits(signal, train) && traffic.gapAhead(train) > train.headRoom)
    );
  }

  breakDown(number: string, duration: Seconds): void {
    const cab = this.cabs.get(number);
    this.defects.set(number, duration);
    if (cab?.train.restingAt) this.prepare(cab, cab.readiness?.at ?? this.around.clock.now);
  }

  notice(event: RailwayEvent): void {
    if (event.type === 'signal' && letsTrainPass(event.aspect)) {
      for (const cab of this.cabs.values()) {
        if ((cab.train.overran ?? this.signalAhead(cab.train))?.id === event.signal) this.startBySignal(cab);
      }
    }
    const train = 'train' in event ? this.cabs.get(event.train)?.train : undefined;
    const signal =
      event.type === 'train-stopped-at-signal' && this.around.railway.layout.signals.get(event.signal);
    if (train && signal) this.atSignals.stopped(train, signal);
    if (train && event.type === 'train-halted' && this.failed.has(train)) this.around.report(train, 'failed');
    const cab =
      event.type === 'train-arrived' || event.type === 'train-held-back'
        ? this.cabs.get(event.train)
        : undefined;
    if (cab) this.arrive(cab, event.place);
  }

  private leavesByOrder(train: Train): boolean {
    const signal = this.signalAhead(train);
    return (
      signal?.kind === 'exit' && isOrderedPast(signal, train) && !this.around.railway.lineside.isClear(signal)
    );
  }

  private waitsForPaddle({ restingAt = '' }: Train, service: Service): boolean {
    const station = this.around.railway.layout.stations.get(restingAt);
    return (
      station !== undefined && needsPaddle(service, station) && legFrom(service, restingAt) !== undefined
    );
  }

  private consentWhenReady(cab: Cab): void {
    const { clock, emit } = this.around;
    clock.after(DOORS, () => {
      const { train, exchange, readiness } = cab;
      if (exchange !== 'called' || readiness || !train.restingAt) return;
      cab.exchange = 'consented';
      emit({ type: 'crew-consents', train: train.number, place: train.restingAt });
    });
  }

  private arrive(cab: Cab, place: string): void {
    const { clock, random, finished } = this.around;
    const { train, service } = cab;
    const call = callAt(service, place);
    if ((call === service.calls.at(-1) && call?.departure === undefined) || this.around.isShunted(train)) {
      this.cabs.delete(train.number);
      finished(train);
      return;
    }
    this.aimAtNextStop(cab, place);
    cab.exchange = undefined;
    const dwell =
      call?.stop === 'passengers'
        ? PASSENGER_DWELL + random() * DWELL_SPREAD
        : call?.stop === 'duty'
          ? DUTY_DWELL
          : STARTING;
    // At a halt nobody dispatches the train, and its driver keeps the time himself (art. 504).
    this.prepare(cab, Math.max(clock.now + dwell, train.head.edge.station ? 0 : (call?.departure ?? 0)));
  }

  private aimAtNextStop(cab: Cab, after: string | undefined): void {
    const { train, service, orders } = cab;
    const { railway, clock } = this.around;
    const ahead = (place: string) =>
      (placeOf(railway.layout, place).km - train.kmAt(clock.now)) * train.direction > 0;
    const ordered = orderedStops(orders);
    cab.lastStop = after;
    const remaining = service.calls.slice(service.calls.findIndex(({ place }) => place === after) + 1);
    const next = remaining.find(
      (call) => mustStopAt(call) || (ordered.includes(call.place) && ahead(call.place)),
    );
    train.nextStop = next && { place: next.place, atPlatform: service.passenger };
  }

  private prepare(cab: Cab, usual: Seconds): void {
    const { clock, emit } = this.around;
    const { train } = cab;
    const about = { train: train.number, place: train.restingAt ?? '' };
    const defect = this.defects.get(train.number);
    const at = Math.max(usual, clock.now + (defect ?? 0));
    this.defects.delete(train.number);
    cab.readiness?.timer.cancel();
    const timer = clock.at(at, () => {
      cab.readiness = undefined;
      if (!train.head.edge.station) return this.setOff(train);
      emit({ ...about, type: 'train-ready' });
      this.consentWhenReady(cab);
      this.startBySignal(cab);
    });
    cab.readiness = { at, timer };
    if (defect !== undefined)
      emit({ ...about, type: 'train-not-ready', minutes: Math.ceil((at - clock.now) / MINUTE) });
  }

  /** Art. 502, 505: the signal is the order to leave, though a train with passengers waits for its time. */
  private startBySignal(cab: Cab): void {
    const { clock, railway } = this.around;
    const { train, service } = cab;
    const call = callAt(service, train.restingAt ?? '');
    const booked = call?.stop === 'passengers' ? (call.departure ?? 0) : 0;
    const place = train.restingAt;
    clock.at(Math.max(clock.now + STARTING, booked), () => {
      const { overran, restingAt } = train;
      const waits = overran
        ? overran.kind !== 'entry' && overran.kind !== 'exit' && railway.lineside.isClear(overran)
        : restingAt !== undefined && restingAt === place && !this.awaitsDispatch(train);
      const ready = this.cabs.has(train.number) && !cab.readiness && !train.moving;
      if (waits && ready && this.mayStart(train)) this.setOff(train);
    });
  }

  private signalAhead(train: Train): Signal | undefined {
    return farNode(train.head.edge, train.direction).signals[train.direction];
  }
}
