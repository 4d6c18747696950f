import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely, sql, SqliteAdapter, type SqliteDatabase, SqliteDialect, type SqliteStatement } from 'kysely';
import Sqlite from 'libsql';
import { obtain } from '../../machines/common/collections.ts';
import { Unusable, unusable } from '../content/unusable.ts';
import { Queue } from '../exercises/queue.ts';
import { codeOf, messageOf } from '../system-error.ts';
import type { Database } from './database.ts';
import { isFromNewerVersion, migrate } from './migrations.ts';
import type { Db, Tables } from './tables.ts';

export const DATABASE_FILE = 'vypravka.sqlite';
const LOCK_FILE = 'server.lock';
const KEPT_STATEMENTS = 200;

const SETTINGS = [
  'journal_mode = wal',
  'synchronous = full',
  'foreign_keys = on',
  // What a person has had deleted must not linger in the file's free pages.
  'secure_delete = on',
  // Copying a branch's past goes through a temporary table.
  'temp_store = memory',
  // A restore writes from another process.
  'busy_timeout = 5000',
];

/** SQLite can roll back a change of schema, so a crash never leaves half a migration. */
class AtomicMigrations extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class Dialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new AtomicMigrations();
  }
}

/** Preparing costs more than most statements take to run. A pragma acts as it is prepared, so it is never kept. */
function keepingStatements(connection: Sqlite.Database): SqliteDatabase {
  const kept = new Map<string, SqliteStatement>();
  return {
    close: () => void connection.close(),
    prepare(text) {
      if (text.startsWith('pragma')) return connection.prepare(text);
      if (kept.size > KEPT_STATEMENTS) kept.clear();
      return obtain(kept, text, () => connection.prepare(text));
    },
  };
}

/**
 * An open transaction on a file of its own is a portable lock that the system releases when the
 * process dies, and it leaves the real database open to readers.
 */
function lockDirectory(directory: string): Sqlite.Database {
  const lock = new Sqlite(join(directory, LOCK_FILE));
  try {
    lock.exec('pragma journal_mode = off; begin exclusive');
    return lock;
  } catch (error) {
    lock.close();
    throw codeOf(error) === 'SQLITE_BUSY' ? unusable({ file: directory }, 'store.in-use') : error;
  }
}

async function connect(file: string): Promise<{ db: Db; connection: Sqlite.Database }> {
  const connection = new Sqlite(file);
  const db = new Kysely<Tables>({ dialect: new Dialect({ database: keepingStatements(connection) }) });
  try {
    if (await isFromNewerVersion(db)) throw unusable({ file }, 'store.newer');
    for (const setting of SETTINGS) connection.exec(`pragma ${setting}`);
    await migrate(db);
    return { db, connection };
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** Opens a database file, creating or migrating it. Only one server ever uses it, so its locks are always free. */
export async function openSqliteFile(file: string): Promise<Database> {
  const { db, connection } = await connect(file);
  const alone = new Queue();
  return {
    db,
    withoutFlush: (write) =>
      db.connection().execute(async (held) => {
        connection.exec('pragma synchronous = normal');
        try {
          await write(held);
        } finally {
          connection.exec('pragma synchronous = full');
        }
      }),
    inSnapshot: (read) => db.transaction().execute(read),
    tryLock: () => Promise.resolve({ isHeld: () => true, release: () => Promise.resolve() }),
    exclusively: (task) => alone.run(task),
    async close() {
      // The driver closes the file only when its statements are collected; leave it complete now.
      // On a full disk that fails, and the log keeps the rest for the next start.
      await sql`pragma wal_checkpoint(truncate)`.execute(db).catch(() => undefined);
      await db.destroy();
    },
  };
}

/** The database of a data directory. Unless it is `shared`, no other server can open it meanwhile. */
export async function openSqlite(directory: string, { shared = false } = {}): Promise<Database> {
  let lock: Sqlite.Database | undefined;
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    lock = shared ? undefined : lockDirectory(directory);
    const database = await openSqliteFile(join(directory, DATABASE_FILE));
    return { ...database, close: () => database.close().finally(() => lock?.close()) };
  } catch (error) {
    lock?.close();
    if (error instanceof Unusable) throw error;
    throw unusable({ file: directory }, 'store.unusable', { cause: messageOf(error) });
  }
}
