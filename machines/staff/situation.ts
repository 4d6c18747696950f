import type { Seconds } from '../common/time.ts';
import type { Fields, Message } from '../phrases/message.ts';
import type { Action } from '../procedures/actions.ts';
import { trainDrivenBy } from '../procedures/drivers.ts';
import type { KnownCall, LineKnowledge } from '../procedures/knowledge.ts';
import type { Duty } from '../procedures/register/duty.ts';
import type { RegisterAction } from '../procedures/register/register.ts';
import type { KnownJob } from '../procedures/shunting/knowledge.ts';
import type { StationKnowledge } from '../procedures/station-knowledge.ts';
import type { Direction } from '../railway/drawing-types.ts';
import type { FaultKind } from '../railway/fault-types.ts';
import type { Edge, Layout, Line, Place } from '../railway/layout/model.ts';
import type { PanelState } from '../railway/panel-types.ts';
import type { Way } from '../railway/shunting/ways.ts';
import type { Timetable } from '../railway/timetable.ts';
import type { Metres } from '../railway/units.ts';

/** A train that stands at the post or is in sight of it. */
export interface TrainInSight {
  train: string;
  direction: Direction;
  /** The open line that its head is on. */
  line?: string;
  /** The station track that it stands on, or is routed to. */
  track?: string;
  state: 'approaching' | 'at-signal' | 'entering' | 'standing' | 'leaving' | 'terminated';
  /** The tail signal has been seen. */
  whole: boolean;
  /** When its crew expects to be ready; absent once it is. */
  readyAt?: Seconds;
  /** It stands and will not move without the paddle. */
  awaitsDispatch: boolean;
  /** Where the call to readiness is used, how far it has got (art. 498). */
  readiness?: 'not-called' | 'called' | 'consented';
  /** For one that is approaching, when it should reach the signal, reckoned from when it came into sight. */
  atSignalBy?: Seconds;
  /** It stands beyond the entry signal, in this section, with no route ahead of it. */
  overran?: string;
  /** It is being gone over (art. 989). */
  underCheck?: boolean;
}

/** What a shunt leader sees of the yard and the line. */
export interface YardSight {
  known: KnownJob;
  /** The station's tracks and sidings that no train stands on. */
  tracks: Edge[];
  closedCrossings: ReadonlySet<string>;
  /** For a PMD, what its station knows of the line. */
  line?: LineKnowledge;
  isLaid(way: Way): boolean;
  /** To the next vehicles on the open line. */
  gapAhead(direction: Direction): Metres;
  /** The stretch that an instruction would take the leading end over. */
  sweepOf(instruction: Extract<Action, { type: 'shunt' }>): [Metres, Metres] | undefined;
}

/** All that a post knows. A bot, and the coach of a person, decide from this alone. */
export interface Situation {
  now: Seconds;
  post: Place;
  surname: string;
  layout: Layout;
  timetable: Timetable;
  panel: Omit<PanelState, 'trains'>;
  /** Of those that run the same way, the foremost first. */
  trains: TrainInSight[];
  /** For a switchman: shunting in his throat, and whether he has told it to stop. */
  shunting?: 'going' | 'stopping';
  /** For a shunt leader with a job. */
  yard?: YardSight;
  /** For a crossing keeper. */
  pmdInSight?: boolean;
  /** For a dispatcher, his switchmen, and a shunt leader with a job. */
  station?: StationKnowledge;
  /** The situation at another station that the same dispatcher works (art. 236). */
  at(station: string): Situation | undefined;
  /** The circuits on which the post has yet to announce its surname. */
  unannouncedOn: string[];
  /** Those of its circuits that are dead. */
  deadCircuits: string[];
  /** What the two dispatchers of a line would find by asking each other (art. 402, 579, 920). */
  trainHolding(line: Line): string | undefined;
  lines: LineKnowledge[];
  calls: KnownCall[];
  entries: { action: RegisterAction; duty: Duty }[];
}

/** Something that a post means to do. */
export interface Intent {
  /** Worded by `step.<code>` in the `core` locale. */
  code: string;
  /** The rule card that asks for it. */
  rule: string;
  params: Record<string, string>;
  act: Action | { type: 'speak'; circuit: string; message: Message };
  /** Not before this time. */
  dueAt?: Seconds;
}

/** What one procedure asks of a post now or soon, most urgent first. Behaviours keep no memory. */
export type Behaviour = (situation: Situation) => Generator<Intent>;

export const speak = (circuit: string, kind: string, fields: Fields = {}): Intent['act'] => ({
  type: 'speak',
  circuit,
  message: { kind, fields },
});

export const nameOf = ({ layout }: Situation, place: string): string =>
  trainDrivenBy(place) ?? layout.places.get(place)?.name ?? place;

export const inSight = ({ trains }: Situation, number: string): TrainInSight | undefined =>
  trains.find(({ train }) => train === number);

/** It has not yet passed the post's signal. */
export const isBeforePost = ({ state }: TrainInSight): boolean =>
  state === 'approaching' || state === 'at-signal';

/** The station track that a train is on, or that is being made ready for it. */
export function trackFor(situation: Situation, train: string): string | undefined {
  const { arriving = [], orders = [] } = situation.station ?? {};
  const entry = [...arriving, ...orders].find(
    (other) => other.train === train && other.route.kind === 'entry',
  );
  return inSight(situation, train)?.track ?? entry?.route.track.track;
}

export const setSignal = (signal: { id: string }, aspect: 'stop' | 'proceed'): Intent['act'] => ({
  type: 'setSignal',
  signal: signal.id,
  aspect,
});

export const hasFault = ({ panel }: Situation, kind: FaultKind, subject: string | undefined): boolean =>
  panel.faults.some((fault) => fault.kind === kind && fault.subject === subject);
