import type { Seconds } from '../common/time.ts';
import type { Direction } from '../railway/drawing-types.ts';
import type { BlockSection, Line } from '../railway/layout/model.ts';
import type { Underway } from '../railway/timetable.ts';
import type { Doubt } from './charting/actions.ts';
import type { KnownPmd } from './shunting/knowledge.ts';
import type { Cause } from './telephone-working/chart.ts';
import type { Working } from './working/working.ts';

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
  /** How often this time has been announced. */
  calls: number;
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
  /** Its clearance is given in words, and not by the equipment. */
  byTelephone: boolean;
  /** When the clearance was given. */
  givenAt?: Seconds;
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
  { kind: 'departure' | 'arrival'; train: string; at: Seconds } | { kind: 'shunt' | 'closure' };

export interface KnownClosure {
  closure: 'track' | 'power';
  /** `ready` and `finished` are known to the station that closes the line. */
  state: 'ready' | 'closed' | 'finished' | 'ending';
  /** Where the contact line is dead. */
  km?: [number, number];
  /** Those who have yet to answer the last notice, and the time that it named. */
  awaiting: string[];
  time: Seconds;
}

export interface KnownPermit {
  held: boolean;
  /** Who has been given it here and has not yet brought it to the other station. */
  carrier?: string;
  /** The trains that were sent towards this station before the permit, and have not arrived. */
  awaited: string[];
  /** Art. 329. */
  nextStart: Seconds;
  /** The telephone works again. */
  inContact: boolean;
}

export interface KnownLostTail {
  train: string;
  /** The station that checks the train, which alone knows `state`. */
  to: string;
  state: 'unknown' | 'whole' | 'divided' | 'recovered';
  callDue: boolean;
}

/** What one post has heard and seen of one line. */
export interface LineKnowledge {
  line: Line;
  working: Working;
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
  /** Semi-automatic block: the last train into the post's section has been cleared by telephone. */
  clearedInWords?: boolean;
  /** The trains that this station has sent onto the line or received from it. */
  run: ReadonlySet<string>;
  /** Something below is out of the ordinary, though this post may not know what. */
  unusual: boolean;
  /** Why no train may be sent onto it. */
  barred?: 'closure' | 'lost-tail' | 'runaway' | 'station-closed' | 'past-limit' | 'pmd';
  /** The station may not give the line consent away (art. 750, 820). */
  keepsConsent?: boolean;
  pmd?: KnownPmd;
  /** This station has still to tell its neighbour that shunting past the limit has ended (art. 750). */
  limitEndOwed?: boolean;
  telephone?: { causes: Cause[]; introduced: boolean };
  permit?: KnownPermit;
  closures: KnownClosure[];
  /** In km/h. */
  restrictions: { km: [number, number]; speed: number }[];
  failedCrossings: string[];
  /** The line posts that the line circuit does not reach. */
  unreached: string[];
  /** A block post that no telephone reaches, and whether a train has told it how trains run meanwhile (art. 259). */
  cutOff?: { post: string; told: boolean };
  lostTails: KnownLostTail[];
  runaway?: { to: string; wagons: number; state: 'untold' | 'rolling' | 'stopped' };
  /** The key for a banker will not come out of its instrument (art. 280, 291, 308). */
  keyStuck?: boolean;
  /** The post's warning label for the line has to be hung up, or may be taken down. */
  label?: 'owed' | 'spent';
  closedPosts: { post: string; hours: [Seconds, Seconds]; asking: boolean }[];
  /** The post's own closing, as far as this line has been told of it. */
  ownHours?: {
    hours: [Seconds, Seconds];
    state: 'on-duty' | 'closed' | 'opening';
    query?: 'asked' | 'answered';
    untold: boolean;
  };
}

/** A message that has to be asked for again, or said again. */
export interface KnownCall {
  circuit: string;
  speaker: string;
  state: 'unclear' | 'queried' | 'asked-again';
  doubt?: Doubt;
  text: string;
}

const NONE: ReadonlySet<string> = new Set();

export const emptyKnowledge = (line: Line, working: Working): LineKnowledge => ({
  line,
  working,
  offers: [],
  announcements: [],
  occupations: [],
  preAnnouncements: [],
  uses: [],
  expected: [],
  sent: [],
  run: NONE,
  unusual: false,
  closures: [],
  restrictions: [],
  failedCrossings: [],
  unreached: [],
  lostTails: [],
  closedPosts: [],
});
