import { randomUUID } from 'node:crypto';
import { itemsIn, nextItem } from '../../machines/study/practice/choosing.ts';
import { standingLapses, tallyOf, weakArticles } from '../../machines/study/practice/progress.ts';
import type { Drill, Focus, Progress } from '../../machines/study/practice/protocol.ts';
import { headingOf } from '../../machines/study/search/catalogue.ts';
import { type Marking, type Response, TASK_KINDS } from '../../machines/study/tasks/task.ts';
import { refused } from '../exercises/refused.ts';
import { inSlices } from '../slices.ts';
import type { Learner } from '../store/learners.ts';
import type { PracticeStore } from '../store/practice.ts';
import { findingsIn } from './attempts.ts';
import { freshRandom, type StudySurroundings } from './surroundings.ts';
import { jobIn } from './syllabus.ts';

/** The findings of older exercises no longer say what a learner is weak in. */
const RECENT_EXERCISES = 10;

/** Endless practice: sets each learner one task at a time, and remembers how it went. */
export class Practice {
  readonly #store: PracticeStore;
  readonly #around: StudySurroundings;

  constructor(store: PracticeStore, surroundings: StudySurroundings) {
    this.#store = store;
    this.#around = surroundings;
  }

  async progress(learner: Learner, jobId?: string): Promise<Omit<Progress, 'exams'>> {
    const { syllabus, reviews, weak, now } = await this.#standing(learner);
    const job = jobId === undefined ? undefined : jobIn(syllabus, jobId);
    const tally = (focus: Focus) => tallyOf(itemsIn(syllabus.bank.items, focus, job), reviews, now);
    return {
      jobs: syllabus.jobs.map(headingOf),
      total: tally({}),
      topics: syllabus.topics
        .map((topic) => ({ ...headingOf(topic), ...tally({ topic: topic.id }) }))
        .filter(({ items }) => items > 0),
      kinds: TASK_KINDS.map((kind) => ({ kind, ...tally({ kind }) })).filter(({ items }) => items > 0),
      weak,
    };
  }

  /** An unanswered task within the focus is given again, so that a reload neither loses nor dodges it. */
  async next(learner: Learner, focus: Focus): Promise<Drill> {
    const { syllabus, reviews, weak, now } = await this.#standing(learner);
    const items = itemsIn(
      syllabus.bank.items,
      focus,
      focus.job === undefined ? undefined : jobIn(syllabus, focus.job),
    );
    let drill = await this.#store.drill(learner.id);
    const last = drill?.item.id;
    if (!drill || drill.marking || !items.some(({ id }) => id === last)) {
      const random = freshRandom();
      const chosen = nextItem(
        items,
        { reviews, now, last, weakArticles: weak.map(({ article }) => article) },
        random,
      );
      if (!chosen) throw refused('nothing-to-practise');
      drill = { id: randomUUID(), ...chosen, task: await inSlices(syllabus.bank.set(chosen.item, random)) };
      await this.#store.setDrill(learner.id, drill);
    }
    return { id: drill.id, reason: drill.reason, prompt: drill.task.prompt };
  }

  /** Without a response the learner gives up, and is shown the answer. */
  async answer(learner: Learner, id: string, response?: Response): Promise<Marking> {
    const drill = await this.#store.drill(learner.id);
    if (drill?.id !== id) throw refused('task-replaced');
    if (drill.marking) return drill.marking;
    const { bank } = await this.#around.syllabusFor(learner);
    const marking = await inSlices(bank.mark(drill.item, drill.task, response));
    await this.#store.mark(learner.id, id, marking, this.#around.wall.date());
    return marking;
  }

  async #standing(learner: Learner) {
    const { syllabusFor, attempts, wall } = this.#around;
    const syllabus = await syllabusFor(learner);
    const reviews = await this.#store.reviews(learner.id);
    const findings = findingsIn((await attempts.of(learner)).slice(0, RECENT_EXERCISES));
    const weak = weakArticles(
      standingLapses([...reviews.values()], findings),
      syllabus.topics,
      syllabus.bank.items,
    );
    return { syllabus, reviews, weak, now: wall.date() };
  }
}
