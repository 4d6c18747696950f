import { obtain } from '../../machines/common/collections.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import { gradeOf } from '../../machines/school/grades.ts';
import type { CourseProgress, Grade } from '../../machines/school/protocol.ts';
import type { Archive } from '../exercises/archive.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import type { Attempt, AttemptStore } from '../store/attempts.ts';
import type { Learner } from '../store/learners.ts';

/** Ties exercises to the learners who work them. */
export class Attempts {
  readonly #store: AttemptStore;
  readonly #archive: Archive;
  readonly #wall: WallClock;

  constructor(store: AttemptStore, archive: Archive, wall: WallClock) {
    this.#store = store;
    this.#archive = archive;
    this.#wall = wall;
  }

  begin({ id }: Learner, { code, seat }: SeatGrant, surname: string, assignment?: string): Promise<void> {
    const startedAt = this.#wall.date();
    return this.#store.add({ exercise: code, learner: id, post: seat, surname, assignment, startedAt });
  }

  /** Newest first. One that has ended since it was last asked for is marked now, and keeps those marks. */
  async of({ id }: Learner): Promise<Attempt[]> {
    const attempts = await this.#store.all(id);
    for (const attempt of attempts.filter(({ outcome }) => !outcome)) {
      const debrief = await this.#archive.marked(attempt.exercise);
      if (!debrief) continue;
      const namesakes = debrief.marks.filter(
        ({ surname }) => surname === attempt.surname.trim().normalize('NFC'),
      );
      const marks = namesakes.find(({ posts }) => posts[0] === attempt.post) ?? namesakes[0];
      const { id: scenario, title } = debrief.briefing.scenario;
      attempt.outcome = { scenario, title, marks };
      await this.#store.settle(attempt, attempt.outcome);
    }
    return attempts;
  }

  async course(learner: Learner): Promise<CourseProgress> {
    const tries = new Map<string, Omit<Grade, 'tries'>[]>();
    for (const { outcome: { scenario, marks } = {} } of await this.of(learner))
      if (scenario && marks)
        obtain(tries, scenario, () => []).push({ percent: marks.total, passed: marks.passed });
    return Object.fromEntries([...tries].map(([scenario, all]) => [scenario, gradeOf(all)]));
  }
}

export const findingsIn = (attempts: Attempt[]) =>
  attempts.flatMap(({ outcome, startedAt }) =>
    (outcome?.marks?.findings ?? []).map(({ articles }) => ({ articles, at: startedAt })),
  );
