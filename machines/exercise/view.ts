import type { Text } from '../common/text.ts';
import type { Seconds } from '../common/time.ts';
import type { Gender, Message, PlaceName, Reading } from '../phrases/message.ts';
import type { KnownClosure } from '../procedures/knowledge.ts';
import type { Finding } from '../procedures/rules.ts';
import type { Direction, Drawing } from '../railway/drawing-types.ts';
import type { Aspect } from '../railway/events.ts';
import type { BlockSystem } from '../railway/layout/schema.ts';
import type { Locking } from '../railway/locking-table.ts';
import type { PanelState } from '../railway/panel-types.ts';
import type { Authority, EtcsInfo } from './etcs/authority-view.ts';
import type { Command, Settings } from './commands.ts';
import type { EndReason } from './events.ts';
import type { Targets, Trouble } from './script/catalogue.ts';
import type { Objective } from './script/schema.ts';
import type { ShuntingInfo, YardView } from './shunting/view-types.ts';

/** The seat that sees everything. No post may have this id. */
export const INSTRUCTOR = 'instructor';

/** Sees the whole line as the instructor does, but nothing that is meant for him alone. It can do nothing. */
export const PROJECTOR = '_projector';

export type Role =
  'dispatcher' | 'block-keeper' | 'crossing-keeper' | 'switchman' | 'driver' | 'shunt-leader';

export interface PostInfo {
  /** Also the id of its place; for a driver, `driver-` and the number of his train, which is his `name`. */
  id: string;
  role: Role;
  name: string;
}

export interface CircuitInfo {
  id: string;
  /**
   * The line circuit joins every post between two stations, a block circuit two neighbours (art. 257), a
   * station circuit a dispatcher and his switchmen, and the radio a dispatcher and the drivers near him.
   * The spare circuit stands in for a dead line circuit (art. 239). The shunting radio joins a dispatcher, his
   * switchmen and the shunt leaders.
   */
  kind: 'line' | 'block' | 'spare' | 'station' | 'radio' | 'shunting';
  /** In kilometre order. */
  posts: string[];
}

export interface RouteInfo {
  id: string;
  kind: 'entry' | 'exit' | 'shunt';
  station: string;
  signal: string;
  /** The section to click as the destination: the route's last one, or for an exit the first stretch of the line. */
  destination: string;
  /** The station track's number; for a shunting route, the name of where it ends. */
  track: string;
  /** The name of the station that the train comes from or goes to. */
  neighbour: string;
  /** The number of the track of a double line. */
  lineTrack?: string;
  /** It is a variant, over these points. */
  variant?: string;
  deadEnd?: boolean;
  /** Its row of the locking table; `excludes` counts within the routes of the same station. */
  locking: Locking;
}

/** One track of a line that this seat works. */
export interface LineInfo {
  id: string;
  circuit: string;
  ends: [string, string];
  block: BlockSystem;
  /** On a double line: its number and the direction that it is meant for. */
  double?: { number: string; right: Direction };
  twoWay: boolean;
  /** Its manned crossings, by the keeper's post, with their kilometres. */
  crossings: { id: string; km: number }[];
  /** The kilometres of its automatic signals. */
  blockSignals: number[];
  /** The shortest time between two departures onto it (art. 204); 0 if there is none. */
  headway: Seconds;
}

/** The local rules of a station that this seat works in. */
export interface StationInfo {
  id: string;
  /** Its signals are worked with `setSignal`, its points by switchmen, and no route can be set. */
  handWorked: boolean;
  tracks: { number: string; length: number; platform: boolean }[];
  signalDispatch: boolean;
  readinessCall: boolean;
  levelAccess?: 'top' | 'bottom';
  simultaneousEntries: boolean;
}

export interface TimetableCall {
  place: string;
  arrival?: Seconds;
  /** For a train that passes, the time of passing. */
  departure?: Seconds;
  passes: boolean;
  track?: string;
  stop?: 'passengers' | 'traffic' | 'duty';
  /** It is booked to enter an occupied track. */
  occupied?: boolean;
  /** It is booked to leave on this track of a double line, against the right direction. */
  lineTrack?: string;
  /** An uncoupled banker pushes it from here to the next station. */
  banked?: boolean;
  /** Its banker, or the train itself, comes back here from the line. */
  excursion?: { kind: 'banker' | 'returning'; km: number; as: string; towards: string };
}

export interface TimetableTrain {
  train: string;
  /** Os, Sp, R, Pn, Mn… */
  category: string;
  passenger: boolean;
  electric?: boolean;
  etcs?: boolean;
  length: number;
  direction: Direction;
  /** Every station on its way, and the halts where it stops. */
  calls: TimetableCall[];
}

/** What stays the same for a seat throughout an exercise. */
export interface Briefing {
  seat: string;
  scenario: { id: string; title: Text; summary: Text; start: Seconds; end: Seconds };
  settings: Settings;
  objectives: Objective[];
  posts: PostInfo[];
  places: (PlaceName & { id: string; kind: 'station' | 'block-post' | 'halt'; km: number })[];
  /** The circuits that this seat hears. */
  circuits: CircuitInfo[];
  drawing: Drawing;
  /** For a switchman, those of his station, with only his own points in `locking`. */
  routes: RouteInfo[];
  /** The seat's own station first, then one that it works from there; for the instructor, all. */
  stations: StationInfo[];
  lines: LineInfo[];
  /** For a switchman. */
  box?: { number: string; kind: string };
  timetable: TimetableTrain[];
  shunting?: ShuntingInfo;
  etcs?: EtcsInfo;
  /** The columns of this post's register. */
  registerColumns: number[];
  /** For the instructor. */
  targets?: Targets;
}

/** Something that the post should do. Worded by `step.<code>` in the `core` locale, with `params`. */
export interface Step {
  code: string;
  params: Record<string, string>;
  /** The rule card that explains it. */
  rule: string;
  command: Command;
  /** For `say`: the same message, for its gloss. */
  message?: Message;
  /** Present while the step is still to come. */
  dueAt?: Seconds;
}

/** What the post has heard of a train on one of its lines. */
export interface LineStatus {
  circuit: string;
  train: string;
  /** The station that it leaves. */
  from: string;
  direction: Direction;
  /** Where trains are not offered, `announced` and `agreed` stand for `offered` and `accepted`. */
  state: 'offered' | 'announced' | 'refused' | 'accepted' | 'agreed' | 'running';
  /** The number of the track of a double line. */
  lineTrack?: string;
  /** The announced time. */
  time?: Seconds;
}

/** What the post knows to be out of the ordinary on a line track. It is the desk's notice board, so an exam shows it too. */
export interface LineNotices {
  line: string;
  working?: 'telephone' | 'station-section' | 'on-sight';
  /** The station has the permit. */
  permit: boolean;
  closures: Pick<KnownClosure, 'closure' | 'state' | 'km'>[];
  restrictions: { km: [number, number]; speed: number }[];
  failedCrossings: string[];
  closedPosts: string[];
  /** What a warning label on it would say, if one could be called for. */
  labelText?: string;
  /** A PMD has been asked for or agreed, with its times, or shunting goes on past the limit. */
  pmd?: [Seconds, Seconds];
  pastLimit?: boolean;
  /** The station's own banker is out on it. */
  banker: boolean;
  /** Wagons are rolling towards this station. */
  runaway: boolean;
}

/** What a driver sees from his cab. */
export interface CabView {
  state:
    'absent' | 'getting-ready' | 'standing' | 'told-to-go' | 'moving' | 'braking' | 'failed' | 'finished';
  km?: number;
  /** In km/h. */
  speed?: number;
  /** The station or halt that he stands at. */
  place?: string;
  /** The next signal, once it is in sight, with its distance in metres. */
  signal?: { name: string; aspect: Aspect; dark: boolean; distance: number };
  /** The radio circuits that he is within reach of. */
  radios: string[];
}

/** A train that stands in the station or is in sight of the post. */
export interface LocalTrain {
  train: string;
  track?: string;
  state: 'approaching' | 'at-signal' | 'entering' | 'standing' | 'leaving' | 'terminated';
  /** The tail signal has been seen. */
  whole: boolean;
  /** Its crew is ready to leave. */
  ready: boolean;
  /** It stands and will not move without the paddle. */
  awaitsDispatch: boolean;
  /** Where the call to readiness is used: how far it has got (art. 498). */
  readiness?: 'not-called' | 'called' | 'consented';
  /** It is being gone over (art. 989). */
  underCheck?: boolean;
  /** The post that sees it, for a seat that works two stations. */
  place: string;
}

/** An order to prepare a route in a hand-worked station, until the train has used it (art. 468-482). */
export interface RouteOrder {
  train: string;
  track: string;
  way: 'entry' | 'exit';
  state: 'ordered' | 'preparing' | 'obstructed' | 'ready' | 'in-use';
  /** The boxes that have still to report. */
  awaiting: string[];
}

/** A running chart that concerns the post, as far as the post can know its state. */
export interface LiveChart {
  /** The `id` of one of `SharedCharts`. */
  chart: string;
  /** Tells it from the other instances, and stays the same while it runs. */
  key: string;
  train?: string;
  /** The name of the other post concerned. */
  other?: string;
  /** The ids of its active states, the enclosing ones included. */
  active: string[];
}

/** What a seat sees now. The history (talk, register, findings) comes as events. */
export interface View {
  now: Seconds;
  phase: 'lobby' | 'running' | 'ended';
  endReason?: EndReason;
  /** Absent for the instructor. */
  speaker?: { surname: string; gender: Gender };
  /** The surnames that have been announced to this post, by post. */
  surnames: Record<string, string>;
  panel: PanelState;
  /** Of the equipped trains on the panel, or of the driver's own. */
  authorities?: Authority[];
  trains: LocalTrain[];
  notices: LineNotices[];
  /** The seat's circuits that are dead. */
  deadCircuits: string[];
  /** For the instructor. */
  troubles?: Trouble[];
  cab?: CabView;
  yard?: YardView;
  /** Empty in an exam. */
  lines: LineStatus[];
  /** Empty in an exam. */
  routeOrders: RouteOrder[];
  /** Empty in an exam. */
  charts: LiveChart[];
  /** Guided mode only: the steps that are due, most urgent first, then those still to come. */
  steps: Step[];
  /** The patient clock is waiting for a person. */
  clockWaits: boolean;
}

/** Why a command was not carried out. Worded by `refusal.<code>` in the `core` locale, with `params`. */
export interface Refusal {
  code: string;
  params?: Record<string, string>;
  /** With code `confirm`: the conditions that are not met. Send the command again with `confirmed`. */
  conditions?: Refusal[];
  /** With code `would-breach`: what guided mode has just prevented. */
  findings?: Finding[];
  /** With a message that guided mode stopped for its wording. */
  reading?: Reading;
}

export type Outcome = { ok: true } | { ok: false; refusal: Refusal };

/** The answer to "May I?". */
export interface Advice {
  allowed: boolean;
  /** The equipment would not do it, so that no rule comes into it. */
  refusal?: Refusal;
  /** What the panel would want confirmed. */
  risks: Refusal[];
  /** The findings that it would earn. */
  missing: Finding[];
  /** The rules that bear on it and are kept. */
  met: { rule: string; articles: number[] }[];
  /** How a message would be understood. */
  reading?: Reading;
}

export type AdviceOutcome = { ok: true; advice: Advice } | { ok: false; refusal: Refusal };
