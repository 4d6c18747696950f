import { type ColumnDefinitionBuilder, type Kysely, type Migration, Migrator, sql } from 'kysely';
import { messageOf } from '../system-error.ts';
import type { Tables } from './tables.ts';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const ofExercise = (column: ColumnDefinitionBuilder) =>
  column.notNull().references('exercises.code').onDelete('cascade');

/** Applied in the order of their names. A released migration is never edited; add the next one. */
const MIGRATIONS: Record<string, Migration> = {
  '001-exercises': {
    async up({ schema }) {
      await schema
        .createTable('exercises')
        .addColumn('code', 'text', (column) => column.primaryKey())
        .addColumn('format', 'integer', required)
        .addColumn('created_at', 'text', required)
        .addColumn('phase', 'text', required)
        .addColumn('clock', 'double precision', required)
        .addColumn('speed', 'integer', required)
        .execute();
      // Apart from the row above, which is rewritten on every tick of the clock.
      await schema
        .createTable('setups')
        .addColumn('exercise', 'text', (column) => ofExercise(column).primaryKey())
        .addColumn('setup', 'text', required)
        .addColumn('briefing', 'text', required)
        .execute();
      await schema
        .createTable('seats')
        .addColumn('exercise', 'text', ofExercise)
        .addColumn('seat', 'text', required)
        .addColumn('token_hash', 'text', required)
        .addColumn('person', 'text')
        .addPrimaryKeyConstraint('seats_key', ['exercise', 'seat'])
        .execute();
      await schema
        .createTable('inputs')
        .addColumn('exercise', 'text', ofExercise)
        .addColumn('position', 'integer', required)
        .addColumn('at', 'double precision', required)
        .addColumn('request_id', 'text')
        .addColumn('input', 'text', required)
        .addPrimaryKeyConstraint('inputs_key', ['exercise', 'position'])
        .execute();
      await schema
        .createTable('events')
        .addColumn('exercise', 'text', ofExercise)
        .addColumn('position', 'integer', required)
        .addColumn('event', 'text', required)
        .addPrimaryKeyConstraint('events_key', ['exercise', 'position'])
        .execute();
      await schema
        .createTable('answers')
        .addColumn('exercise', 'text', ofExercise)
        .addColumn('token_hash', 'text', required)
        .addColumn('request_id', 'text', required)
        .addColumn('outcome', 'text', required)
        .addPrimaryKeyConstraint('answers_key', ['exercise', 'token_hash', 'request_id'])
        .execute();
    },
  },
};

/** True when the database has had a migration that this version does not know. */
export async function isFromNewerVersion(db: Kysely<Tables>): Promise<boolean> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some((table) => table.name === 'kysely_migration')) return false;
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  return rows.some(({ name }) => !(name in MIGRATIONS));
}

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(MIGRATIONS) } });
  const { error } = await migrator.migrateToLatest();
  if (error) throw new Error(messageOf(error), { cause: error });
}
