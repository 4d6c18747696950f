import { drawingUp, overrunOf } from '../../etcs/authority.ts';
import { type BrakedTrain, LONGEST_MODELLED_TRAIN } from '../../etcs/braking.ts';
import { type DesignedEnd, designedEnd } from '../../etcs/layout/equipped-line.ts';
import { releaseSpeedNow, type RunningState } from '../../etcs/run-time.ts';
import type { RailwayEvent } from '../../railway/events.ts';
import { farNode, opposite } from '../../railway/layout/graph.ts';
import type { Signal } from '../../railway/layout/model.ts';
import type { Approach } from '../../railway/motion/approach.ts';
import { isOrderedPast, STOPPING_MARGIN, stoppingPoint } from '../../railway/motion/look-ahead.ts';
import { shortfallOn } from '../../railway/motion/shortfall.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import { fromKmh } from '../../railway/units.ts';

export type Mode = Exclude<RunningState['mode'], 'SH'>;

/** The end of a train's authority now. `planned` is the release speed before any was withheld or withdrawn. */
export type GivenEnd = DesignedEnd & { planned: number; excluded: boolean };

const signalAhead = ({ head, direction }: Train) => farNode(head.edge, direction).signals[direction];

/** Shunting may have made a train longer than its timetable says. */
const brakedTrain = ({ vehicle: { brakes, length } }: Train): BrakedTrain | undefined =>
  brakes && { ...brakes, length: Math.min(length, LONGEST_MODELLED_TRAIN) };

/** The radio block centre (RBC): gives each equipped train its EoA and release speed, and tells what came of them. */
export class BlockCentre {
  /** The EoA that each train had when it stopped on a station track. The exclusion behind it is lifted then. */
  private readonly stoppedWith = new Map<Train, { signal: Signal; end: GivenEnd }>();
  /** By train, the station whose exit signal its driver will overlook. */
  private readonly overlooking = new Map<string, string>();
  /** Those that have passed a signal at stop on a written order, and no clear one since. */
  private readonly onOwnResponsibility = new Set<Train>();
  private readonly railway: Railway;

  constructor(railway: Railway) {
    this.railway = railway;
  }

  distract(number: string, station: string): void {
    this.overlooking.set(number, station);
  }

  modeOf(train: Train): Mode {
    if (train.tripped) return 'TR';
    const next = signalAhead(train);
    const ordered = next && isOrderedPast(next, train) && !this.railway.lineside.isClear(next);
    return ordered || this.onOwnResponsibility.has(train) ? 'SR' : train.onSight ? 'OS' : 'FS';
  }

  endAt(train: Train, signal: Signal): GivenEnd | undefined {
    const { layout, exclusions } = this.railway;
    const stopped = this.stoppedWith.get(train);
    const earlier = stopped?.signal === signal ? stopped.end : undefined;
    const excluded = exclusions.holdsAt(signal) && !earlier;
    const end = train.vehicle.brakes && (earlier ?? designedEnd(layout, signal, excluded));
    if (!end) return undefined;
    const planned = earlier?.planned ?? end.releaseSpeed;
    const { releaseSpeed } = releaseSpeedNow(planned, {
      mode: this.modeOf(train),
      stoppedOnStationTrack: earlier !== undefined,
      // The annex that says when a vehicle endangers the EoA is not available.
      endangeredByVehicle: false,
      protectiveLengthOccupied: signal.node.edges[signal.facing].some(({ section }) =>
        this.railway.showsOccupied(section),
      ),
    });
    return { ...end, planned, releaseSpeed, excluded };
  }

  approachOf(train: Train, signal: Signal): Approach | undefined {
    const braked = brakedTrain(train);
    const end = braked && this.endAt(train, signal);
    if (!end) return undefined;
    const { slowFrom, speed, stopsAt } = drawingUp(braked, end, STOPPING_MARGIN);
    const approach = { slowFrom, speed: fromKmh(speed) };
    const slides = overrunOf(braked, end) - end.eoaShift;
    // From a very low release speed, a set-back EoA stops even an overrun before the signal.
    if (this.overlooks(train, signal) && slides > 0) return { ...approach, stopsAt: slides, trips: true };
    const track = signal.node.edges[opposite(signal.facing)].find((edge) => edge.track);
    // However short the track, the head comes onto it.
    return { ...approach, stopsAt: Math.max(stopsAt, STOPPING_MARGIN - (track?.length ?? Infinity)) };
  }

  /** To be told before the exclusions are, since the train that stops has had its speed from one. */
  notice(event: RailwayEvent): void {
    const train = 'train' in event ? this.railway.traffic.trains.get(event.train) : undefined;
    if (!train?.vehicle.brakes) return;
    if (event.type === 'head-passed-signal') {
      this.stoppedWith.delete(train);
      if (event.byOrder) this.onOwnResponsibility.add(train);
      else this.onOwnResponsibility.delete(train);
    }
    if (event.type === 'train-stopped-at-signal' && train.tripped)
      this.reportTrip(train, train.tripped.signal);
    if (event.type === 'train-arrived' || event.type === 'train-halted' || event.type === 'train-placed')
      this.stopped(train, event.type === 'train-arrived');
  }

  private overlooks({ number }: Train, { kind, place }: Signal): boolean {
    return kind === 'exit' && this.overlooking.get(number) === place;
  }

  private stopped(train: Train, arrived: boolean): void {
    const signal = train.head.edge.track === undefined ? undefined : signalAhead(train);
    const end = signal && this.endAt(train, signal);
    if (!end || this.stoppedWith.get(train)?.signal === signal) return;
    this.stoppedWith.set(train, { signal, end });
    const overlooked = this.overlooks(train, signal);
    if (overlooked) this.overlooking.delete(train.number);
    if (!arrived || this.railway.traffic.admits(signal, train)) return;
    const about = { train: train.number, place: signal.place, signal: signal.id };
    if (overlooked) this.railway.emit({ ...about, type: 'overrun-prevented' });
    const shortfall = end.releaseSpeed === 0 && this.shortfallOf(train, signal);
    if (shortfall) this.railway.emit({ ...about, type: 'stopped-short', ...shortfall });
  }

  /** Nothing for a train that has reached the platform at which it was to stop anyway. */
  private shortfallOf(train: Train, signal: Signal) {
    const { vehicle, direction, headRoom, nextStop } = train;
    const { edge } = train.head;
    const meant = nextStop && stoppingPoint(edge, direction, vehicle, nextStop);
    if (meant !== undefined && edge.length - meant >= headRoom - 1) return undefined;
    const { offPlatform } = shortfallOn(edge, signal, vehicle.length, headRoom);
    const behind = train.covered.at(-2)?.edge.section;
    const fouls = [...this.railway.layout.movables.values()].find(({ section }) => section === behind)?.name;
    return {
      short: Math.round(headRoom),
      ...(fouls && { fouls }),
      ...(nextStop?.atPlatform && offPlatform >= 1 && { offPlatform: Math.round(offPlatform) }),
    };
  }

  private reportTrip(train: Train, signal: Signal): void {
    const { layout, exclusions } = this.railway;
    const braked = brakedTrain(train);
    const end = designedEnd(layout, signal, exclusions.holdsAt(signal));
    if (!braked || !end) return;
    const { available, endsAt } = end.protectiveLength;
    this.overlooking.delete(train.number);
    this.stoppedWith.set(train, { signal, end: { ...end, planned: end.releaseSpeed, excluded: false } });
    this.railway.emit({
      type: 'train-tripped',
      train: train.number,
      place: signal.place,
      signal: signal.id,
      speed: end.releaseSpeed,
      beyond: Math.round(overrunOf(braked, end)),
      ...(available !== null && endsAt !== null && { available: Math.round(available), hazard: endsAt }),
    });
  }
}
