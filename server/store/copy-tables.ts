import { type Kysely, sql } from 'kysely';
import type { Db, Tables } from './tables.ts';

type Row = Record<string, unknown>;
type Loose = Kysely<Record<string, Row>>;

/** Every table with its key, each after those that it refers to. */
const KEYS: { [Table in keyof Tables]: (keyof Tables[Table] & string)[] } = {
  accounts: ['id'],
  sessions: ['token_hash'],
  invitations: ['token_hash'],
  classes: ['id'],
  assignments: ['id'],
  class_questions: ['id'],
  scenarios: ['id'],
  exercises: ['code'],
  setups: ['exercise'],
  seats: ['exercise', 'seat'],
  inputs: ['exercise', 'position'],
  events: ['exercise', 'position'],
  answers: ['exercise', 'token_hash', 'request_id'],
  origins: ['exercise'],
  films: ['exercise'],
  learners: ['id'],
  reviews: ['learner', 'item'],
  drills: ['learner'],
  exams: ['id'],
  responses: ['exam', 'position'],
  attempts: ['exercise', 'learner'],
};
export const TABLES = Object.keys(KEYS) as (keyof Tables)[];

/** A row of these can hold megabytes. */
const BULKY = ['assignments', 'scenarios', 'setups', 'films'];

async function* pagesOf(db: Loose, table: keyof Tables): AsyncGenerator<Row[]> {
  const key: string[] = KEYS[table];
  const columns = sql.join(key.map((column) => sql.ref(column)));
  const first = db
    .selectFrom(table as string)
    .selectAll()
    .orderBy(columns)
    .limit(BULKY.includes(table) ? 10 : 500);
  for (let rows = await first.execute(); rows.length > 0;) {
    yield rows;
    const last = sql.join(key.map((column) => rows.at(-1)?.[column]));
    rows = await first.where(sql<boolean>`(${columns}) > (${last})`).execute();
  }
}

/** Replaces all that `to` holds, and says how many rows each table has. No server owns an exercise afterwards. */
export async function copyTables(from: Db, to: Db): Promise<Record<string, number>> {
  const [source, target] = [from, to] as unknown as [Loose, Loose];
  const counts = Object.fromEntries(TABLES.map((table) => [table, 0]));
  for (const table of TABLES.toReversed()) await to.deleteFrom(table).execute();
  for (const table of TABLES) {
    for await (const rows of pagesOf(source, table)) {
      await target
        .insertInto(table as string)
        .values(rows)
        .execute();
      counts[table] = (counts[table] ?? 0) + rows.length;
    }
  }
  await to.updateTable('exercises').set({ owner: null }).execute();
  return counts;
}

export async function holdsAnything(db: Db): Promise<boolean> {
  for (const table of ['accounts', 'exercises', 'learners'] as const)
    if (await db.selectFrom(table).selectAll().limit(1).executeTakeFirst()) return true;
  return false;
}
