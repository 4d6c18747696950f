import { randomInt } from 'node:crypto';
import { type Random, seededRandom } from '../../machines/common/random.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import { MAX_SEED } from '../limits.ts';
import type { Learner } from '../store/learners.ts';
import type { Attempts } from './attempts.ts';
import type { Syllabus } from './syllabus.ts';

/** What practice and exams both need. */
export interface StudySurroundings {
  /** With the questions of the learner's class among the others; of those kept for exams, only the items in `released`. */
  syllabusFor: (learner: Pick<Learner, 'class'>, released?: string[]) => Promise<Syllabus>;
  attempts: Attempts;
  wall: WallClock;
}

export const freshRandom = (): Random => seededRandom(randomInt(MAX_SEED), 'study');
