import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { messageOf } from '../system-error.ts';
import { exercises } from './schema/001-exercises.ts';
import { classes } from './schema/002-classes.ts';
import { learners } from './schema/003-learners.ts';
import { owners } from './schema/004-owners.ts';
import type { Tables } from './tables.ts';

/** Applied in the order of their names. A released migration is never edited; add the next one. */
const MIGRATIONS: Record<string, Migration> = {
  '001-exercises': exercises,
  '002-classes': classes,
  '003-learners': learners,
  '004-owners': owners,
};

export async function isMigrated(db: Kysely<Tables>): Promise<boolean> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  return tables.some((table) => table.name === 'kysely_migration');
}

/** True when the database has had a migration that this version does not know. */
export async function isFromNewerVersion(db: Kysely<Tables>): Promise<boolean> {
  if (!(await isMigrated(db))) return false;
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  return rows.some(({ name }) => !(name in MIGRATIONS));
}

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(MIGRATIONS) } });
  const { error } = await migrator.migrateToLatest();
  if (error) throw new Error(messageOf(error), { cause: error });
}
