import type { Text } from '../../machines/common/text.ts';
import type { Marks } from '../../machines/exercise/marks.ts';
import { type Db, FORMAT } from './tables.ts';

export interface AttemptOutcome {
  /** Its id, which an instructor's own may share with the lesson that it was made from. */
  scenario?: string;
  title: Text;
  /** Absent if the learner left before the start. */
  marks?: Marks;
}

export interface Attempt {
  exercise: string;
  learner: string;
  post: string;
  surname: string;
  assignment?: string;
  startedAt: number;
  /** Present once the exercise has ended. */
  outcome?: AttemptOutcome;
}

export class AttemptStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Of the seats that one learner takes in an exercise, the first is marked. */
  async add({ exercise, learner, post, surname, assignment, startedAt }: Attempt): Promise<void> {
    await this.#db
      .insertInto('attempts')
      .values({ exercise, learner, post, surname, assignment, started_at: startedAt, format: FORMAT })
      .onConflict((conflict) => conflict.columns(['exercise', 'learner']).doNothing())
      .execute();
  }

  /** Newest first. */
  async all(learner: string): Promise<Attempt[]> {
    const rows = await this.#db
      .selectFrom('attempts')
      .selectAll()
      .where('learner', '=', learner)
      .orderBy('started_at', 'desc')
      .orderBy('exercise')
      .execute();
    return rows.map(({ exercise, post, surname, assignment, started_at, outcome }) => ({
      exercise,
      learner,
      post,
      surname,
      startedAt: started_at,
      assignment: assignment ?? undefined,
      outcome: outcome === null ? undefined : (JSON.parse(outcome) as AttemptOutcome),
    }));
  }

  async settle({ exercise, learner }: Attempt, outcome: AttemptOutcome): Promise<void> {
    await this.#db
      .updateTable('attempts')
      .set({ outcome: JSON.stringify(outcome) })
      .where('exercise', '=', exercise)
      .where('learner', '=', learner)
      .execute();
  }
}
