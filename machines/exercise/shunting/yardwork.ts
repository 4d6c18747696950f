import { required } from '../../common/collections.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import { DAY, MINUTE, type Seconds } from '../../common/time.ts';
import type { Procedures } from '../../procedures/procedures.ts';
import { routeBeyond } from '../../procedures/past-fouling/procedure.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { jobOf } from '../../procedures/shunting/talk.ts';
import type { RailwayEvent, VehiclesChange } from '../../railway/events.ts';
import { inRunningOrder, nearNode, stationOf } from '../../railway/layout/graph.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import { lengthOf, type Car } from '../../railway/shunting/cars.ts';
import { trackUnder } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { secured } from '../../railway/shunting/securing.ts';
import type { ShuntingEvent } from '../../railway/shunting/shunting.ts';
import { distanceOver } from '../../railway/shunting/ways.ts';
import type { EventBody } from '../events.ts';
import type { Fleet } from '../fleet.ts';
import { afterWork, openJob, type ShuntingPlan, type Task } from './tasks.ts';

const LOOK_AGAIN: Seconds = 5;
/** From a train's arrival until its vehicles are the leader's. */
const HANDING_OVER: Seconds = 40;
/** From coupling to a failed train until it is on its way. */
const BRAKE_TEST: Seconds = 2 * MINUTE;

interface Surroundings {
  plan: ShuntingPlan;
  clock: Scheduler;
  railway: Railway;
  procedures: Procedures;
  fleet: Fleet;
  record: (event: EventBody, audience: string[]) => void;
  alert: (post: string) => void;
}

/** Hands the leaders their jobs, with the vehicles of the trains that have come, and makes trains of what they leave. */
export class Yardwork {
  /** The wagons that have been left at sidings on the line. */
  readonly delivered: Car[] = [];
  private readonly waiting: Task[];
  private readonly open = new Map<string, OpenJob>();
  private readonly consists: Map<string, Car[]>;
  /** Since when each train that is to be shunted has stood. */
  private readonly arrivals = new Map<string, Seconds>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
    this.waiting = [...surroundings.plan.tasks];
    this.consists = new Map(surroundings.plan.consists);
  }

  get allDone(): boolean {
    return this.waiting.length + this.open.size === 0;
  }

  get leadersOfRuns(): string[] {
    return [...this.open.values()].flatMap(({ run, leader }) => (run ? leader : []));
  }

  isDone(index: number): boolean {
    return ![...this.waiting, ...this.open.values()].some((job) => job.index === index);
  }

  jobOf(leader: string): KnownJob | undefined {
    return this.open.has(leader) ? jobOf(this.around.procedures.office, leader) : undefined;
  }

  hasWorkTrainFor(line: string): boolean {
    return [...this.open.values()].some(({ run }) => run?.closed && run.line.id === line);
  }

  /** The train's vehicles are wanted in the station where it has stopped. */
  takes({ number, restingAt }: Train): boolean {
    const open = [...this.open.values()].some(
      ({ pastFouling, station, leader }) =>
        pastFouling === number && station === restingAt && this.jobOf(leader)?.pastFouling,
    );
    return open || this.waiting.some(({ station, after }) => station === restingAt && after.includes(number));
  }

  begin(): void {
    const { plan, railway } = this.around;
    for (const { track, cars } of plan.standing)
      railway.shunting.stand(secured(cars, track), track, (track.length - lengthOf(cars)) / 2);
    this.look();
  }

  /** Tells those who can see it what a job's vehicles have done. */
  report({ leader, engine, station }: OpenJob, change: VehiclesChange, others: string[] = []): void {
    const { railway, record } = this.around;
    const place = this.jobOf(leader)?.station ?? station;
    const boxes = stationOf(railway.layout, place).boxes.map(({ id }) => id);
    record({ type: 'railway', event: { type: 'vehicles', place, change, engine } }, [
      leader,
      place,
      ...boxes,
      ...others,
    ]);
  }

  notice(event: RailwayEvent): void {
    const { clock, procedures, alert } = this.around;
    if (event.type === 'train-arrived' && !this.allDone)
      this.arrivals.set(`${event.train} ${event.place}`, clock.now);
    for (const job of this.open.values()) {
      if (event.type === 'signal') procedures.tell({ type: 'signals-changed', job });
      if (event.type === 'signal' || event.type === 'points') alert(job.leader);
      if (event.type !== 'tail-seen' && event.type !== 'train-arrived') continue;
      if (event.train === job.run?.fetch && event.place === job.run.destination) this.arrived(job);
      if (event.train === job.pastFouling && event.place === job.station)
        clock.after(0, () => this.runOn(job, event.train));
    }
  }

  alertAll(): void {
    for (const { leader, station } of this.open.values())
      for (const post of [leader, station]) this.around.alert(post);
  }

  shunted(event: ShuntingEvent): void {
    const { railway, procedures, clock } = this.around;
    const cut = railway.shunting.cutWith(event.cut);
    const job = [...this.open.values()].find(({ engine, station }) =>
      event.type === 'rolling' ? station === cut.head.edge.station : cut.cars.some(({ id }) => id === engine),
    );
    if (!job) return;
    if (event.type === 'entered') {
      const { edge, behind } = event;
      const { place } = nearNode(edge, cut.direction);
      if (behind.station) {
        procedures.tell({ type: 'pmd-left', job });
        this.openCrossings(job.station);
        this.report(job, 'on-the-line', [job.station]);
      }
      if (place?.kind === 'crossing')
        procedures.tell({
          type: 'pmd-on-crossing',
          job,
          post: place.id,
          closed: railway.lineside.barriersAt(place.id) === 'closed',
        });
      for (const post of edge.watchers) this.around.alert(post);
    } else if (event.type === 'at-train' && event.train === job.run?.fetch) {
      const train = required(railway.traffic.trains.get(event.train), 'the failed train');
      railway.shunting.attach(cut, train);
      procedures.tell({ type: 'pmd-work-done', job });
      this.report(job, 'coupled');
      clock.after(BRAKE_TEST, () => this.around.fleet.drivers.recover(train));
    } else {
      if (event.type !== 'rolling') procedures.tell({ type: 'cut-stood', job });
      this.report(job, event.type === 'at-train' ? 'stopped' : event.type);
      if (job.run && trackUnder(cut)?.station === job.run.destination) this.arrived(job);
    }
  }

  /** A PMD does its work where it stands. */
  work(job: OpenJob): void {
    const { railway, procedures, clock } = this.around;
    const run = required(job.run, 'a run');
    this.report(job, 'work-begun');
    clock.after(run.work, () => {
      const cut = railway.shunting.cutWith(job.engine);
      this.delivered.push(...cut.cars.filter(({ id }) => run.deliver.includes(id)));
      railway.shunting.exchange(cut, afterWork(cut.cars, run));
      procedures.tell({ type: 'pmd-work-done', job });
      procedures.tell({ type: 'signals-changed', job });
      this.report(job, 'work-done');
    });
  }

  ended(job: OpenJob): void {
    const { railway, fleet, clock } = this.around;
    const { shunting } = railway;
    // Not in the middle of the message that ends it.
    clock.after(0, () => {
      this.open.delete(job.leader);
      this.openCrossings(job.run?.destination ?? job.station);
      for (const { train, engine, direction } of job.forms) {
        const cut = shunting.cutWith(engine);
        this.consists.set(train, inRunningOrder(cut.cars, direction).toReversed());
        fleet.form(train, cut);
      }
    });
  }

  private openCrossings(station: string): void {
    const { layout, shunting } = this.around.railway;
    for (const { id } of stationOf(layout, station).crossings) shunting.closedCrossings.delete(id);
  }

  private arrived(job: OpenJob): void {
    const state = this.jobOf(job.leader)?.pmd?.state;
    if (state !== 'out' && state !== 'overdue') return;
    this.around.procedures.tell({ type: 'pmd-in', job });
    this.around.alert(job.leader);
  }

  private look(): void {
    const { clock } = this.around;
    for (const task of this.waiting.filter(
      (each, index, all) => all.findIndex(({ leader }) => leader === each.leader) === index,
    ))
      if (!this.open.has(task.leader) && clock.now >= task.at && this.isReady(task)) this.start(task);
    if (this.waiting.length > 0) clock.after(LOOK_AGAIN, () => this.look());
  }

  private isReady({ station, after, engine, run, pastFouling }: Task): boolean {
    const { railway, procedures, fleet, clock } = this.around;
    const stood = (train: string) =>
      clock.now >= (this.arrivals.get(`${train} ${station}`) ?? Infinity) + HANDING_OVER;
    if (pastFouling)
      return (
        procedures.stationKnowledge(station).arriving.some(({ train }) => train === pastFouling) ||
        stood(pastFouling)
      );
    const failed = railway.traffic.trains.get(run?.fetch ?? '');
    const closures = run?.closed ? procedures.knowledgeOf(station, run.line).closures : [];
    const cut = railway.shunting.find(engine);
    const inUse = [...this.open.values()].some((job) => job.engine === engine);
    return (
      after.every(stood) &&
      !inUse &&
      (cut ? cut.head.edge.station === station : after.length > 0) &&
      (!run?.fetch ||
        (failed !== undefined &&
          fleet.drivers.hasFailed(failed) &&
          !failed.moving &&
          failed.head.edge.line === run.line.id)) &&
      (!run?.closed || closures.some(({ closure, state }) => closure === 'track' && state === 'closed'))
    );
  }

  private start(task: Task): void {
    const { railway, procedures, fleet, clock } = this.around;
    const { shunting, traffic } = railway;
    this.waiting.splice(this.waiting.indexOf(task), 1);
    const coming = procedures
      .stationKnowledge(task.station)
      .arriving.find(({ train }) => train === task.pastFouling);
    for (const train of coming ? [] : task.after)
      this.takeOver(required(traffic.trains.get(train), `train ${train}`));
    const standing = shunting
      .cutsIn(task.station)
      .map((cut) => [cut.covered.find(({ edge }) => edge.track)?.edge ?? cut.head.edge, cut.cars] as const);
    const failed = traffic.trains.get(task.run?.fetch ?? '');
    if (failed) fleet.drivers.fail(failed, DAY);
    const run = task.run && {
      ...task.run,
      ...(failed && { km: Math.round(failed.kmAt(clock.now) * 10) / 10 }),
    };
    const entering = coming ? [[coming.route.track, this.consists.get(coming.train) ?? []] as const] : [];
    const job = openJob({ ...task, run, pastFouling: coming?.train }, [...standing, ...entering]);
    this.open.set(job.leader, job);
    procedures.tell({ type: 'job-begun', job });
    this.report(job, 'job-begun');
  }

  private carsOf({ number, direction }: Train): Car[] {
    return inRunningOrder(
      required(this.consists.get(number), `the vehicles of ${number}`).toReversed(),
      direction,
    );
  }

  private takeOver(train: Train): void {
    this.around.railway.shunting.breakUp(train, this.carsOf(train));
    this.around.fleet.handedOver(train);
  }

  /** Art. 739, 742: with its tail in, the train goes on as shunting, or stops as any other would. */
  private runOn(job: OpenJob, number: string): void {
    const { railway, procedures, fleet } = this.around;
    const train = railway.traffic.trains.get(number);
    const state = this.jobOf(job.leader)?.pastFouling;
    if (!train || !state) return;
    const entry = stationOf(railway.layout, job.station).routes.find(
      ({ kind, track, signal }) =>
        kind === 'entry' && track === train.head.edge && signal.facing === train.direction,
    );
    const route = state === 'waved-on' && train.moving && entry && routeBeyond(entry, railway);
    if (route) {
      const { edge } = train.head;
      const way = { direction: train.direction, edges: [edge, ...route.edges] };
      train.restingAt = job.station;
      railway.emit({ type: 'train-arrived', train: number, place: job.station, track: edge.track });
      railway.shunting.carryOn(train, this.carsOf(train), (cut) => {
        procedures.tell({ type: 'signals-changed', job });
        procedures.tell({ type: 'moved-on', job });
        return { direction: way.direction, distance: distanceOver(cut, way) };
      });
      fleet.handedOver(train);
    } else if (train.moving) return;
    else this.takeOver(train);
    procedures.tell({ type: 'train-taken-over', job });
    procedures.tell({ type: 'signals-changed', job });
    this.report(job, route ? 'past-fouling' : 'job-begun');
  }
}
