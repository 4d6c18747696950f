import type { Seconds } from '../common/time.ts';
import type { Reading } from '../phrases/message.ts';
import type { RingPattern } from '../procedures/actions.ts';
import type { Incident, Recipient } from '../procedures/incident/chart.ts';
import type { RegisterEntry } from '../procedures/register/book.ts';
import type { Finding } from '../procedures/rules.ts';
import type { WrittenOrder } from '../procedures/written-orders/forms.ts';
import type { Accident, RailwayEvent } from '../railway/events.ts';
import type { Intervention } from './commands.ts';

export type EndReason = 'all-trains-through' | 'time-up' | 'accident' | 'instructor';

export type EventBody =
  | { type: 'started' }
  | { type: 'ended'; reason: EndReason }
  /** `from` is the post that the instructor has moved the person from. */
  | { type: 'staffed'; post: string; by: 'person' | 'bot'; surname: string; from?: string }
  /** `post` is `driver-` and the train's number for a driver's call. `reading` is left out of what a trainee gets in an exam. */
  | { type: 'said'; post: string; circuit: string; text: string; reading?: Reading }
  | { type: 'rang'; post: string; circuit: string; pattern: RingPattern }
  | {
      type: 'dispatched';
      post: string;
      train: string;
      order?: { given: 'in-person' | 'in-writing'; text: string };
    }
  | { type: 'called-to-readiness' | 'passengers-warned'; post: string; train: string }
  /** A written order, each time that it comes into a new state. */
  | { type: 'order'; order: WrittenOrder }
  | { type: 'permit-sent'; post: string; line: string }
  | { type: 'incident-reported'; post: string; report: Incident & { to: Recipient[] }; details?: string }
  /** The order of art. 572 has the post close now, until this time. */
  | { type: 'closing-ordered'; post: string; until: Seconds }
  | { type: 'written'; post: string; entry: RegisterEntry }
  | { type: 'struck'; post: string; entry: number }
  /** A bot's mistake on order, and the people who could notice it. Only the instructor and the debrief get these two. */
  | {
      type: 'mistake';
      number: number;
      mistake: string;
      rule: string;
      post: string;
      train?: string;
      witnesses: string[];
    }
  | { type: 'mistake-caught'; number: number; by: string }
  /** Only the instructor and the debrief get it. A staged event has its cue filled in; `withdrawn` is a fault that was ended before it began. */
  | { type: 'intervened'; intervention: Intervention; withdrawn?: true }
  | { type: 'finding'; finding: Finding }
  /** Trains and equipment. A post gets only what it can see. */
  | { type: 'railway'; event: RailwayEvent }
  | { type: 'accident'; accident: Accident };

export type ExerciseEvent = EventBody & { at: Seconds };

/** An event as the exercise records it, with the posts that witness it. The instructor sees all. */
export type RecordedEvent = ExerciseEvent & { audience: 'all' | string[] };
