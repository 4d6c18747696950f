import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely, sql, SqliteAdapter, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { Unusable, unusable } from '../content/unusable.ts';
import { codeOf, messageOf } from '../system-error.ts';
import { isFromNewerVersion, migrate } from './migrations.ts';
import type { Database, Tables } from './tables.ts';

export const DATABASE_FILE = 'vypravka.sqlite';
const LOCK_FILE = 'server.lock';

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

async function connect(file: string): Promise<Kysely<Tables>> {
  const connection = new Sqlite(file);
  const db = new Kysely<Tables>({ dialect: new Dialect({ database: connection }) });
  try {
    if (await isFromNewerVersion(db)) throw unusable({ file }, 'store.newer');
    connection.exec('pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on');
    // What a person has had deleted must not linger in the file's free pages.
    connection.exec('pragma secure_delete = on');
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** Opens the database of a data directory, creating or migrating it, for this process alone. */
export async function openSqlite(directory: string): Promise<Database> {
  let lock: Sqlite.Database | undefined;
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    lock = lockDirectory(directory);
    const db = await connect(join(directory, DATABASE_FILE));
    return {
      db,
      withoutFlush: (write) =>
        db.connection().execute(async (connection) => {
          await sql`pragma synchronous = normal`.execute(connection);
          try {
            await write(connection);
          } finally {
            await sql`pragma synchronous = full`.execute(connection);
          }
        }),
      async close() {
        try {
          // The driver closes the file only when its statements are collected; leave it complete now.
          await sql`pragma wal_checkpoint(truncate)`.execute(db);
          await db.destroy();
        } finally {
          lock?.close();
        }
      },
    };
  } catch (error) {
    lock?.close();
    if (error instanceof Unusable) throw error;
    throw unusable({ file: directory }, 'store.unusable', { cause: messageOf(error) });
  }
}
