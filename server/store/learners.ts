import { randomUUID } from 'node:crypto';
import type { Db, Tables } from './tables.ts';

export type Learner = Tables['learners'];

/** Whoever practises. A guest is a learner in no class. */
export class LearnerStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add(learner: Omit<Learner, 'id'>): Promise<void> {
    await this.#db
      .insertInto('learners')
      .values({ id: randomUUID(), ...learner })
      .execute();
  }

  byToken(tokenHash: string): Promise<Learner | undefined> {
    return this.#db.selectFrom('learners').selectAll().where('token_hash', '=', tokenHash).executeTakeFirst();
  }

  inClass(id: string): Promise<Learner[]> {
    return this.#db.selectFrom('learners').selectAll().where('class', '=', id).execute();
  }

  async change(id: string, change: Partial<Omit<Learner, 'id'>>): Promise<void> {
    await this.#db.updateTable('learners').set(change).where('id', '=', id).execute();
  }

  /** Where both have the same item or exercise, that of `into` stands. */
  merge(from: string, into: string): Promise<void> {
    return this.#db.transaction().execute(async (db) => {
      const items = db.selectFrom('reviews').select('item').where('learner', '=', into);
      const exercises = db.selectFrom('attempts').select('exercise').where('learner', '=', into);
      const moved = { learner: into };
      await db
        .updateTable('reviews')
        .set(moved)
        .where('learner', '=', from)
        .where('item', 'not in', items)
        .execute();
      await db
        .updateTable('attempts')
        .set(moved)
        .where('learner', '=', from)
        .where('exercise', 'not in', exercises)
        .execute();
      await db.updateTable('exams').set(moved).where('learner', '=', from).execute();
      await db.deleteFrom('learners').where('id', '=', from).execute();
    });
  }

  async remove(id: string): Promise<void> {
    await this.#db.deleteFrom('learners').where('id', '=', id).execute();
  }
}
