import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import { type Db, FORMAT } from './tables.ts';

export interface SavedScenario {
  id: string;
  title: string;
  texts: ScenarioTexts;
  savedAt: number;
}

/** Each instructor's own scenarios. */
export class ScenarioStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** False if the id is another instructor's. */
  async save(owner: string, { id, title, texts, savedAt }: SavedScenario): Promise<boolean> {
    const row = { format: FORMAT, title, texts: JSON.stringify(texts), saved_at: savedAt };
    const { numInsertedOrUpdatedRows } = await this.#db
      .insertInto('scenarios')
      .values({ id, owner, ...row })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(row).where('scenarios.owner', '=', owner))
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows !== 0n;
  }

  /** Newest first. */
  async all(owner: string): Promise<SavedScenario[]> {
    const rows = await this.#db
      .selectFrom('scenarios')
      .selectAll()
      .where('owner', '=', owner)
      .orderBy('saved_at', 'desc')
      .orderBy('id')
      .execute();
    return rows.map(({ id, title, texts, saved_at }) => ({
      id,
      title,
      texts: JSON.parse(texts) as ScenarioTexts,
      savedAt: saved_at,
    }));
  }

  /** False if he has none with this id. */
  async remove(owner: string, id: string): Promise<boolean> {
    const { numDeletedRows } = await this.#db
      .deleteFrom('scenarios')
      .where('owner', '=', owner)
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0n;
  }
}
