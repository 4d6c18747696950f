import type { Text } from '../common/text.ts';
import type { Seconds } from '../common/time.ts';
import type { Gender, Message, PlaceName, Reading } from '../phrases/message.ts';
import type { Finding } from '../procedures/rules.ts';
import type { Direction, Drawing } from '../railway/drawing-types.ts';
import type { PanelState } from '../railway/panel-types.ts';
import type { Command, Settings } from './commands.ts';
import type { EndReason } from './events.ts';

/** The seat that sees everything. No post may have this id. */
export const INSTRUCTOR = 'instructor';

export type Role = 'dispatcher' | 'block-keeper' | 'crossing-keeper';

export interface PostInfo {
  /** Also the id of its place. */
  id: string;
  role: Role;
  name: string;
}

export interface CircuitInfo {
  id: string;
  /** The line circuit joins every post between two stations; a block circuit joins two neighbours (art. 257). */
  kind: 'line' | 'block';
  /** In kilometre order. */
  posts: string[];
}

export interface RouteInfo {
  id: string;
  kind: 'entry' | 'exit';
  signal: string;
  /** The section to click as the destination: the station track, or the first stretch of the line. */
  destination: string;
  /** The station track's number. */
  track: string;
  /** The name of the station that the train comes from or goes to. */
  neighbour: string;
}

export interface TimetableCall {
  place: string;
  arrival?: Seconds;
  /** For a train that passes, the time of passing. */
  departure?: Seconds;
  passes: boolean;
  track?: string;
}

export interface TimetableTrain {
  train: string;
  /** Os, Sp, R, Pn, Mn… */
  category: string;
  passenger: boolean;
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
  posts: PostInfo[];
  places: (PlaceName & { id: string })[];
  /** The circuits that this seat hears. */
  circuits: CircuitInfo[];
  drawing: Drawing;
  routes: RouteInfo[];
  timetable: TimetableTrain[];
  /** The columns of this post's register. */
  registerColumns: number[];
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
  state: 'offered' | 'refused' | 'accepted' | 'running';
  /** The announced time. */
  time?: Seconds;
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
  trains: LocalTrain[];
  /** Empty in an exam. */
  lines: LineStatus[];
  /** Guided mode only: the steps that are due, most urgent first, then those still to come. */
  steps: Step[];
  /** The patient clock is waiting for a person. */
  clockWaits: boolean;
}

/** Why a command was not carried out. Worded by `refusal.<code>` in the `core` locale, with `params`. */
export interface Refusal {
  code: string;
  params?: Record<string, string>;
  /** With code `would-breach`: what guided mode has just prevented. */
  findings?: Finding[];
  /** With a message that guided mode stopped for its wording. */
  reading?: Reading;
}

export type Outcome = { ok: true } | { ok: false; refusal: Refusal };
