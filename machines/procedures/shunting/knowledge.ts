import type { Seconds } from '../../common/time.ts';
import type { Cut } from '../../railway/shunting/cut.ts';
import type { OpenJob, Run } from '../../railway/shunting/job.ts';
import type { Way } from '../../railway/shunting/ways.ts';

/** The running tracks that shunting is to use, and those that may stay occupied afterwards (art. 711). */
export interface Tracks {
  tracks: string[];
  stays: string[];
}

export interface Permission extends Tracks {
  until: Seconds;
}

export interface Consent {
  way: Way;
  /** It was given in words, and not by a signal. */
  spoken: boolean;
  /** The ids of the signals that do not hold the move. */
  past: string[];
}

export interface KnownPmd {
  job: OpenJob;
  run: Run;
  state: 'planned' | 'asked' | 'requested' | 'agreed' | 'out' | 'overdue' | 'in' | 'reported';
  /** The time allowed for it (art. 818), and when the last word on it was said. */
  from: Seconds;
  until: Seconds;
  since: Seconds;
  refused: boolean;
  /** The line posts that have yet to confirm; undefined until they have been told (art. 827). */
  awaiting?: string[];
  /** Those that the telephone reached. */
  told?: string[];
  departedAt?: Seconds;
  departureReported: boolean;
  work: 'to-do' | 'under-way' | 'done';
  delayReported: boolean;
  /** A train that is still on the line, as the neighbour would say if he were asked. */
  beyondPost?: string;
}

/** A shunt leader's job, as he and the station that he is dealing with know it. */
export interface KnownJob {
  job: OpenJob;
  station: string;
  /** Its engine with whatever is coupled to it; absent while that is part of a train. */
  cut?: Cut;
  /** All in the station, in kilometre order. */
  cuts: Cut[];
  state: 'waiting' | 'permitted' | 'stopping';
  /** Art. 645; without a crew, art. 761 and 762. */
  briefing: 'none' | 'to-repeat' | 'done';
  asked?: Tracks;
  /** The last one given, which may have lapsed. */
  permission?: Permission;
  /** The tracks that an order to stop has named. */
  toFree: string[];
  request?: Way;
  consent?: Consent;
  limit?: { line: string; state: 'requested' | 'announced' | 'permitted' };
  pastFouling?: 'expected' | 'signalled' | 'waved-on';
  pmd?: KnownPmd;
}
