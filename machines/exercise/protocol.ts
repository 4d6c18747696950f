import type { Text } from '../common/text.ts';
import type { Seconds } from '../common/time.ts';
import type { ChartDiagram } from '../procedures/charting/diagram.ts';
import type { Finding, RuleCard } from '../procedures/rules.ts';
import type { Command, Intervention, Person, Settings } from './commands.ts';
import type { Chapter } from './course.ts';
import type { Debrief } from './debrief.ts';
import type { ExerciseEvent } from './events.ts';
import type { Film } from './film.ts';
import type { Marks } from './marks.ts';
import type { AdviceOutcome, Briefing, Outcome, PostInfo, Refusal, View } from './view.ts';

/** `GET /api/scenarios`, in course order. */
export interface ScenarioListing {
  id: string;
  chapter: Chapter;
  title: Text;
  summary: Text;
  minutes: number;
  trains: number;
  posts: PostInfo[];
  /** The post and settings for playing it alone. */
  suggested: { post: string; settings: Settings };
}

/** `GET /api/content` */
export interface SharedContent {
  /** The documents of content/phrases, for `readPhrasebook`. */
  phrases: unknown[];
  rules: RuleCard[];
}

/** `GET /api/charts` */
export type SharedCharts = ChartDiagram[];

/** YAML. Without `layout`, the scenario must name a bundled one. */
export interface ScenarioTexts {
  scenario: string;
  layout?: string;
}

/** `POST /api/exercises` */
export interface CreateExercise {
  /** A bundled scenario's id, or one's own. */
  scenario: string | ScenarioTexts;
  /** Whoever joins gets a copy of their own, and the instructor a board of them all. */
  copies?: boolean;
  settings?: Partial<Settings>;
  seed?: number;
  /** Play alone: the exercise starts at once, and the token holds this post and the clock. */
  solo?: Person & { post?: string };
}

/** `POST /api/exercises/:code/seats` */
export interface TakeSeat extends Person {
  post: string;
}

/** The answer to both. Whoever has the token has the seat. */
export interface SeatGrant {
  code: string;
  seat: string;
  token: string;
}

/** `GET /api/exercises/:code`: what anyone with the code may know. */
export interface Lobby {
  code: string;
  scenario: { id: string; title: Text; summary: Text };
  settings: Settings;
  phase: View['phase'];
  solo: boolean;
  /** Taking a seat makes a copy of it. */
  copies?: boolean;
  seats: (PostInfo & { holder: string | null; connected: boolean })[];
  /** Why an unfinished exercise cannot go on. Its phase is then `ended`. */
  cannotResume?: Refusal;
}

/** `GET /api/exercises/:code/debrief`, with any seat's token as the Bearer, once the exercise has ended. */
export interface DebriefAnswer extends Debrief, Pick<Lobby, 'cannotResume' | 'copies'> {
  /** A trainee gets only his own. */
  marks: Marks[];
  mayRewind: boolean;
  /** Where it was rewound from. */
  branchOf?: Branch;
}

/** `GET /api/exercises/:code/replay`. There is no film of one that no longer plays as it was recorded. */
export interface Replay {
  events: ExerciseEvent[];
  film?: Film;
}

export interface Branch {
  code: string;
  at: Seconds;
}

export interface BoardRow {
  code: string;
  surname?: string;
  post?: string;
  connected: boolean;
  phase: View['phase'];
  paused: boolean;
  now: Seconds;
  trains: { done: number; of: number };
  findings: Finding[];
  marks?: Marks;
}

/** `GET /api/exercises/:code/board` */
export interface Board {
  lobby: Lobby;
  rows: BoardRow[];
}

/** The body of every HTTP error, and the `data` of a refused socket connection. */
export interface ApiError {
  error: Refusal & { message: string };
}

export const SPEEDS = [1, 2, 4, 8, 16] as const;

export interface ClockState {
  paused: boolean;
  speed: number;
}

export type Control =
  | { type: 'start' | 'pause' | 'resume' | 'skip' | 'finish' }
  | { type: 'speed'; speed: number }
  /** Gives a person's post back to a bot. Anyone may do this for their own post. */
  | { type: 'vacate'; post: string }
  /** If a person holds `to`, the two change places. */
  | { type: 'move'; from: string; to: string }
  | { type: 'intervene'; intervention: Intervention };

/** Sent on every connection; it replaces all that the client held. */
export interface Snapshot {
  briefing: Briefing;
  view: View;
  events: ExerciseEvent[];
  clock: ClockState;
  lobby: Lobby;
  /** This token may start, pause, change speed, skip and finish. */
  controlsClock: boolean;
  /** It is another seat's view, or the projector's, so nothing can be done from it. */
  watching?: boolean;
}

/** `view` is absent when nothing but the time has changed. `events` are the new ones only. */
export interface Update {
  now: Seconds;
  view?: View;
  events: ExerciseEvent[];
  clock: ClockState;
}

/** The socket handshake's `auth`. */
export interface SocketAuth {
  code: string;
  token: string;
  /** For the instructor: the post whose view to send. */
  watch?: string;
}

export interface ServerEvents {
  /** The instructor has rewound the exercise. The same token holds the seat in the branch. */
  branched: (branch: Branch) => void;
  snapshot: (snapshot: Snapshot) => void;
  update: (update: Update) => void;
  lobby: (lobby: Lobby) => void;
  /** The token no longer holds a seat; the server closes the socket. */
  unseated: () => void;
  /** Answers a message that came without a callback, and so was not carried out. */
  refused: (refusal: Refusal) => void;
}

/** `id` is the client's own, unique for each request. A request sent again gets the first answer. */
export interface ClientEvents {
  command: (request: { id: string; command: Command }, answer: (outcome: Outcome) => void) => void;
  /** "May I?" It changes nothing, so it needs no `id`. */
  advice: (request: { command: Command }, answer: (outcome: AdviceOutcome) => void) => void;
  control: (request: { id: string; control: Control }, answer: (outcome: Outcome) => void) => void;
}
