import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { copySchema } from '../../machines/study/rulebook/copy.ts';
import { readCopy, writeCopy } from '../assistant/stored-copy.ts';
import { Unusable, unusable } from '../content/unusable.ts';
import { codeOf, messageOf } from '../system-error.ts';
import { copyTables, holdsAnything } from './copy-tables.ts';
import type { Database } from './database.ts';
import { openDatabase, type Whereabouts } from './open.ts';
import { DATABASE_FILE, openSqliteFile } from './sqlite.ts';

// A backup is a SQLite database with the store's own tables, so an old one is read through the same migrations.
// One more table, `backup`, marks it as whole and holds the user's copy of D2.

type Counts = Record<string, number>;

async function using<Result>(
  opening: Promise<Database>,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await opening;
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

/** The driver may hold a file until its statements are collected, and Windows cannot move or delete such a file. */
async function inScratchFile<Result>(work: (file: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'vypravka-'));
  try {
    return await work(join(folder, DATABASE_FILE));
  } finally {
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

async function write(source: Database, file: string, dataDirectory: string): Promise<Counts> {
  if (existsSync(file)) throw unusable({ file }, 'cli.backup.exists');
  const { copy } = await readCopy(dataDirectory);
  const draft = `${file}.${randomUUID()}`;
  let counts: Counts = {};
  try {
    await inScratchFile((scratch) =>
      using(openSqliteFile(scratch), async ({ db }) => {
        await source.inSnapshot(async (from) => {
          counts = await db.transaction().execute((to) => copyTables(from, to));
        });
        await sql`create table backup (version integer, rulebook text)`.execute(db);
        await sql`insert into backup values (1, ${copy ? JSON.stringify(copy) : null})`.execute(db);
        await (await open(draft, 'wx', 0o600)).close();
        await sql`vacuum into ${draft}`.execute(db);
      }),
    );
    const written = await open(draft, 'r+');
    await written.sync().finally(() => written.close());
    await rename(draft, file);
    return counts;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw unusable({ file }, 'cli.backup.failed', { cause: codeOf(error) ?? messageOf(error) });
  }
}

export async function backUp(file: string, from: Whereabouts): Promise<Counts> {
  if (!from.databaseUrl && !existsSync(join(from.dataDirectory, DATABASE_FILE)))
    throw unusable({ file: from.dataDirectory }, 'cli.backup.no-data');
  return using(openDatabase(from, { shared: true }), (source) => write(source, file, from.dataDirectory));
}

/** Opens a copy, because opening migrates. */
async function openBackup(file: string, scratch: string): Promise<Database> {
  let backup: Database | undefined;
  try {
    await copyFile(file, scratch);
    await chmod(scratch, 0o600);
    backup = await openSqliteFile(scratch);
    await sql`select version from backup`.execute(backup.db);
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check`.execute(backup.db);
    if (rows[0]?.quick_check !== 'ok') throw new Error(rows[0]?.quick_check);
    return backup;
  } catch (error) {
    await backup?.close();
    if (error instanceof Unusable) throw unusable({ file }, 'cli.restore.newer');
    throw unusable({ file }, codeOf(error) === 'ENOENT' ? 'cli.restore.missing' : 'cli.restore.damaged');
  }
}

/** All or nothing. What it replaces is first kept as a backup in the data directory, which `kept` names. */
export function restore(
  file: string,
  to: Whereabouts,
  { replace = false } = {},
): Promise<{ counts: Counts; kept?: string }> {
  return inScratchFile((scratch) =>
    using(openBackup(file, scratch), (backup) =>
      using(openDatabase(to, { shared: true }), async (target) => {
        let kept: string | undefined;
        if (await holdsAnything(target.db)) {
          if (!replace) throw unusable({}, 'cli.restore.not-empty');
          kept = join(to.dataDirectory, `before-restore-${Date.now()}.backup`);
          await mkdir(to.dataDirectory, { recursive: true, mode: 0o700 });
          await write(target, kept, to.dataDirectory);
        }
        const counts = await target.db.transaction().execute((db) => copyTables(backup.db, db));
        const { rows } = await sql<{ rulebook: string | null }>`select rulebook from backup`.execute(
          backup.db,
        );
        if (rows[0]?.rulebook)
          await writeCopy(to.dataDirectory, copySchema.parse(JSON.parse(rows[0].rulebook)));
        return { counts, kept };
      }),
    ),
  );
}
