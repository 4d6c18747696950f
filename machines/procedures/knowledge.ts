import type { Seconds } from '../common/time.ts';
import type { Direction } from '../railway/drawing-types.ts';
import type { BlockSection, Line } from '../railway/layout/model.ts';
import type { Underway } from '../railway/timetable.ts';
import type { Doubt } from './charting/actions.ts';

export type Movement = 'departure' | 'pass';

/** One train's way from a station to the next, under the number that was said. */
export interface Passage {
  train: string;
  line: string;
  direction: Direction;
  from: string;
  to: string;
}

/** An offered train; or where trains are not offered, an announced one, which is `accepted` once the next station agrees. */
export interface KnownOffer extends Passage {
  /** For everyone but the sender, a train stays `accepted` until it has passed them. */
  state: 'offered' | 'refused' | 'invited' | 'accepted';
  since: Seconds;
  time: Seconds;
  movement: Movement;
  /** The earlier train that the offer named, and whether as one that came the other way (art. 243). */
  names?: { train: string; arrived: boolean };
  /** A refusal whose reason is still to be given. */
  unexplained: boolean;
}

export interface KnownAnnouncement extends Passage {
  time: Seconds;
  movement: Movement;
  since: Seconds;
  /** Those who have yet to answer, in their order. */
  awaiting: string[];
  /** The first of them has to repeat the announcement (art. 226). */
  toRepeat: boolean;
  confirmed: string[];
  /** Known to the sender only. */
  departed?: { time: Seconds; movement: Movement; reportDue: boolean };
  /** The actual departure, as reported. */
  reported?: Seconds;
}

/** A train that has entered a block section, until its clearance is acknowledged. */
export interface KnownOccupation {
  train: string;
  section: BlockSection;
  rear: string;
  forward: string;
  /** `whole` is known to the forward post only. */
  state: 'occupied' | 'whole' | 'given';
  /** `reminded` and `ringsOwed` follow three rings, which take five in answer (art. 277). */
  query?: 'due' | 'asked' | 'reminded' | 'ringsOwed';
}

export interface KnownPreAnnouncement {
  section: BlockSection;
  rear: string;
  forward: string;
  /** `standing` is known to the rear post only: the forward one cannot see the train enter. */
  state: 'none' | 'standing' | 'to-revoke' | 'five-rings-due' | 'hold-call-due';
  rungAt?: Seconds;
}

/** The last thing that a station sent onto the line or received from it. */
export type PreviousMovement =
  { kind: 'departure' | 'arrival'; train: string; at: Seconds } | { kind: 'shunt' };

/** What one post has heard and seen of one line. */
export interface LineKnowledge {
  line: Line;
  offers: KnownOffer[];
  announcements: KnownAnnouncement[];
  occupations: KnownOccupation[];
  preAnnouncements: KnownPreAnnouncement[];
  /** `back` is known to the station that it has come back to. */
  uses: (Underway & { back: boolean })[];
  /** For a crossing keeper: the trains announced that have not yet passed. */
  expected: (Passage & { time: Seconds; movement: Movement })[];
  hold?: { by: string; worded: boolean };
  previous?: PreviousMovement;
  /** Where trains are not offered: those that this station has sent and that have yet to arrive. */
  sent: string[];
}

/** A message that has to be asked for again, or said again. */
export interface KnownCall {
  circuit: string;
  speaker: string;
  state: 'unclear' | 'queried' | 'asked-again';
  doubt?: Doubt;
  text: string;
}

export const emptyKnowledge = (line: Line): LineKnowledge => ({
  line,
  offers: [],
  announcements: [],
  occupations: [],
  preAnnouncements: [],
  uses: [],
  expected: [],
  sent: [],
});
