import type { Seconds } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import type { KnownJob, KnownPmd, Permission, Tracks } from '../../procedures/shunting/knowledge.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import type { Car } from '../../railway/shunting/cars.ts';

/** Metres from the middle of the station, and the row. */
export type YardSpot = [number, number];

export interface YardStretch {
  from: YardSpot;
  to: YardSpot;
}

/** A station to scale. */
export interface YardPlan {
  station: string;
  /** `gradient` rises with the kilometres. */
  edges: (YardStretch & { id: string; track?: string; gradient: number })[];
  /** Those that apply to shunting. */
  signals: { id: string; name: string; at: YardSpot; facing: Direction }[];
  derailers: { id: string; name: string; at: YardSpot }[];
  limits: YardSpot[];
  crossings: { id: string; name: string; at: number }[];
  /** The next station at the lower end and at the higher, where there is one. */
  towards: [string | undefined, string | undefined];
}

export interface TaskInfo {
  index: number;
  leader: string;
  station: string;
  engine: string;
  crew: boolean;
  after: string[];
  leave: { track: string; cars: string[] }[];
  forms: { train: string; direction: Direction }[];
  run?: {
    towards: string;
    destination: string;
    track: string;
    km?: number;
    minutes: number;
    deliver: string[];
    collect: string[];
    fetch?: string;
    closed: boolean;
  };
}

/** The shunting that a seat has to do with. */
export interface ShuntingInfo {
  tasks: TaskInfo[];
  yards: YardPlan[];
}

export interface SeenCut {
  /** The track that it is wholly on. */
  track?: string;
  moving: boolean;
  /** In kilometre order. `goal` is the track that a vehicle has still to be taken to. */
  cars: (Car & { goal?: string; at?: YardStretch })[];
  /** The braking weight that it needs if it is left, and has applied, in tonnes. */
  brakes: [number, number];
}

export interface JobView {
  index: number;
  station: string;
  briefed: boolean;
  pastFouling?: { train: string; state: NonNullable<KnownJob['pastFouling']> };
  /** In km/h. */
  speed: number;
  /** Where it is on the open line. */
  km?: number;
  work?: KnownPmd['work'];
  /** What has been said. An exam leaves that to the memory. */
  talk?: {
    state: KnownJob['state'];
    asked?: Tracks;
    permission?: Omit<Permission, 'until'> & { until?: Seconds };
    request?: Fields;
    consent?: Fields;
    /** The ids of the edges that the consent covers. */
    edges: string[];
    limit?: NonNullable<KnownJob['limit']>['state'];
    pmd?: Pick<KnownPmd, 'state' | 'from' | 'until'>;
  };
}

/** One station's vehicles and equipment, as they are seen on the ground. */
export interface YardView {
  station: string;
  cuts: SeenCut[];
  trains: (YardStretch & { train: string })[];
  /** The ids of the edges that points lie away from, of the derailers that are off, of the signals that let shunting pass and of the closed crossings. */
  unset: string[];
  off: string[];
  cleared: string[];
  closed: string[];
  jobs: JobView[];
  /** The tasks that are done. */
  done: number[];
}
