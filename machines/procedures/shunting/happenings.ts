import type { PointsPosition } from '../../railway/events.ts';
import type { Edge, Line, Movable } from '../../railway/layout/model.ts';
import type { Car } from '../../railway/shunting/cars.ts';
import type { Move } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import type { Reach } from '../../railway/shunting/reach.ts';
import type { Way } from '../../railway/shunting/ways.ts';
import type { KnownJob, Permission } from './knowledge.ts';

export type ShuntingHappening =
  | { type: 'job-begun' | 'job-ended' | 'crew-briefed' | 'shunting-stopped'; job: OpenJob }
  /** Its vehicles have come to a stand, or a signal before them may have changed. */
  | { type: 'cut-stood' | 'signals-changed'; job: OpenJob }
  | { type: 'way-requested' | 'way-consented'; job: OpenJob }
  /** A signal or an order that stands for the dispatcher's permission (art. 741, 816). */
  | { type: 'permission-implied'; job: OpenJob; permission: Permission }
  /** `post` is about to consent to a move, in words or by a signal. */
  | { type: 'consenting'; post: string; known: KnownJob; way: Way; byEntrySignal: boolean }
  | { type: 'move-ordered'; known: KnownJob; move: Move; reach: Reach }
  | { type: 'uncoupled'; job: OpenJob; parts: (readonly Car[])[]; ground: Edge }
  | { type: 'points-thrown'; post: string; element: Movable; position: PointsPosition }
  | { type: 'crossing-worked'; post: string; crossing: string; closed: boolean }
  | { type: 'past-fouling-signalled'; post: string; train: string }
  | { type: 'waved-on' | 'moved-on' | 'train-taken-over'; job: OpenJob }
  | { type: 'pmd-left' | 'pmd-work-begun' | 'pmd-work-done' | 'pmd-in'; job: OpenJob }
  | { type: 'pmd-agreed'; post: string; line: Line }
  | { type: 'pmd-on-crossing'; job: OpenJob; post: string; closed: boolean };
