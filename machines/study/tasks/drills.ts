import { unique } from '../../common/collections.ts';
import { type Random, seededRandom } from '../../common/random.ts';
import { complete, type Work } from '../../common/work.ts';
import { dialogueTask } from './dialogue.ts';
import { ordersIn, orderTask } from './order.ts';
import { type Checkers, type Lesson, type Rehearsal, rehearse } from './rehearsal.ts';
import { journeysIn, stepsTask } from './steps.ts';
import type { Task } from './task.ts';
import { wordingsIn, wordingTask } from './wording.ts';

export function partsOf(item: string): [kind: string, subject: string] {
  const colon = item.indexOf(':');
  return [item.slice(0, colon), item.slice(colon + 1)];
}

/** A task for this item, if the rehearsal had the situation for one. */
export function* taskFrom(
  rehearsal: Rehearsal,
  item: string,
  random: Random,
  lesson: Lesson,
  checkers: Checkers,
): Work<Task | undefined> {
  const [kind, subject] = partsOf(item);
  if (kind === 'wording') return wordingTask(rehearsal, subject, random, checkers.phrasebook);
  if (kind === 'dialogue') return dialogueTask(rehearsal, subject, random, checkers.phrasebook);
  if (kind === 'order') return orderTask(rehearsal, subject, random);
  return yield* stepsTask(rehearsal, subject, random, lesson, checkers);
}

/** The seed that a lesson's drills are listed for, and so the one that is sure to give them. */
export const LISTED_SEED = 1;
/** A longer lesson would keep the learner waiting for its rehearsal. */
const MOST_TRAINS = 12;

/** The items that a lesson can give tasks for. */
export function drillsIn(lesson: Lesson, checkers: Checkers): string[] {
  if (lesson.scenario.trains.length > MOST_TRAINS) return [];
  const rehearsal = complete(rehearse(lesson, LISTED_SEED, checkers));
  const candidates = unique([
    ...wordingsIn(rehearsal).flatMap(({ reading: { kind } }) => [`wording:${kind}`, `dialogue:${kind}`]),
    ...journeysIn(rehearsal).map(({ block }) => `steps:${block}`),
    ...ordersIn(rehearsal).map(({ subject }) => `order:${subject}`),
  ]);
  return candidates.filter((item) =>
    complete(taskFrom(rehearsal, item, seededRandom(LISTED_SEED, item), lesson, checkers)),
  );
}
