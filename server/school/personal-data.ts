import type { Hall } from '../exercises/hall.ts';
import type { Account } from '../store/accounts.ts';
import { eraseFrom, withBranches } from '../store/erasure.ts';
import type { Learner } from '../store/learners.ts';
import type { Stores } from '../store/stores.ts';
import type { Attempts } from '../study/attempts.ts';
import type { Exams } from '../study/exams.ts';

interface Surroundings {
  stores: Stores;
  hall: Hall;
  exams: Exams;
  attempts: Attempts;
}

/** All that is kept about one person: to take away, or to have deleted. */
export class PersonalData {
  readonly #around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#around = surroundings;
  }

  /** Through the same views as the screens, so that an open exam gives away no answer. */
  async ofLearner(learner: Learner): Promise<object> {
    const { stores, exams, attempts } = this.#around;
    const [sat, worked] = [[], []] as [object[], object[]];
    for (const { id } of await exams.summaries(learner)) sat.push(await exams.view(learner, id));
    for (const { exercise, post, surname, startedAt, outcome } of await attempts.of(learner)) {
      const inputs = await stores.exercises.inputs(exercise);
      const commands = inputs.filter(({ input }) => input.type === 'command' && input.post === post);
      worked.push({ exercise, post, surname, startedAt, ...outcome, commands });
    }
    return {
      kind: 'learner-data',
      version: 1,
      name: learner.name,
      since: learner.created_at,
      class: (await stores.classes.find('id', learner.class ?? ''))?.name,
      reviews: [...(await stores.practice.reviews(learner.id)).values()],
      exams: sat,
      exercises: worked,
    };
  }

  async eraseLearner(learner: Learner): Promise<void> {
    const { stores, hall } = this.#around;
    const parts: [code: string, surname: string][] = [];
    for (const { exercise, surname } of await stores.attempts.all(learner.id))
      for (const code of await withBranches(stores.db, exercise)) parts.push([code, surname]);
    await stores.db.transaction().execute(async (db) => {
      for (const [code, surname] of parts) await eraseFrom(db, code, surname);
      await db.deleteFrom('learners').where('id', '=', learner.id).execute();
    });
    await hall.rooms.closeLost();
  }

  async ofInstructor({ id, login, name, created_at }: Account): Promise<object> {
    const { classes, scenarios } = this.#around.stores;
    const owned = [];
    for (const heading of await classes.ownedBy(id))
      owned.push({
        ...heading,
        assignments: await classes.assignments(heading.id),
        questions: await classes.questions(heading.id),
      });
    return {
      kind: 'instructor-data',
      version: 1,
      login,
      name,
      since: created_at,
      classes: owned,
      scenarios: await scenarios.all(id),
    };
  }

  /** The trainees keep their own progress, as guests. */
  async eraseInstructor({ id }: Account): Promise<void> {
    const { classes, accounts } = this.#around.stores;
    for (const heading of await classes.ownedBy(id)) await classes.remove(heading.id);
    await accounts.remove(id);
  }
}
