import type { Drill } from '../../machines/study/practice/protocol.ts';
import { type Review, reviewed } from '../../machines/study/practice/reviews.ts';
import type { Item, Marking, Task } from '../../machines/study/tasks/task.ts';
import { type Db, FORMAT } from './tables.ts';

export interface StoredDrill extends Omit<Drill, 'prompt'> {
  item: Item;
  task: Task;
  marking?: Marking;
}

export async function reviewsOf(db: Db, learner: string): Promise<Map<string, Review>> {
  const rows = await db
    .selectFrom('reviews')
    .select(['item', 'review'])
    .where('learner', '=', learner)
    .execute();
  return new Map(rows.map(({ item, review }) => [item, JSON.parse(review) as Review]));
}

/** Belongs in the transaction that stores the markings, so that each counts exactly once. */
export async function noteAnswers(db: Db, learner: string, markings: Marking[], now: number): Promise<void> {
  const before = await reviewsOf(db, learner);
  for (const { item, right } of markings) {
    const review = JSON.stringify(reviewed(item, right, now, before.get(item.id)));
    await db
      .insertInto('reviews')
      .values({ learner, item: item.id, format: FORMAT, review })
      .onConflict((conflict) => conflict.columns(['learner', 'item']).doUpdateSet({ review, format: FORMAT }))
      .execute();
  }
}

/** Each learner's task in hand, and how well they know each item. */
export class PracticeStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  reviews(learner: string): Promise<Map<string, Review>> {
    return reviewsOf(this.#db, learner);
  }

  async drill(learner: string): Promise<StoredDrill | undefined> {
    const row = await this.#db
      .selectFrom('drills')
      .selectAll()
      .where('learner', '=', learner)
      .executeTakeFirst();
    const marking = row?.marking ? (JSON.parse(row.marking) as Marking) : undefined;
    return row && { ...(JSON.parse(row.drill) as StoredDrill), marking };
  }

  async setDrill(learner: string, drill: StoredDrill): Promise<void> {
    const row = { id: drill.id, format: FORMAT, drill: JSON.stringify(drill), marking: null };
    await this.#db
      .insertInto('drills')
      .values({ learner, ...row })
      .onConflict((conflict) => conflict.column('learner').doUpdateSet(row))
      .execute();
  }

  /** Only the first answer counts. */
  mark(learner: string, id: string, marking: Marking, now: number): Promise<void> {
    return this.#db.transaction().execute(async (db) => {
      const { numUpdatedRows } = await db
        .updateTable('drills')
        .set({ marking: JSON.stringify(marking) })
        .where('learner', '=', learner)
        .where('id', '=', id)
        .where('marking', 'is', null)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows > 0n) await noteAnswers(db, learner, [marking], now);
    });
  }
}
