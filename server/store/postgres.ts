import {
  Kysely,
  type KyselyPlugin,
  OperationNodeTransformer,
  PostgresDialect,
  type PrimitiveValueListNode,
  sql,
  type ValueNode,
} from 'kysely';
import pg from 'pg';
import { Unusable, unusable } from '../content/unusable.ts';
import { Queue } from '../exercises/queue.ts';
import { codeOf, messageOf } from '../system-error.ts';
import type { Database } from './database.ts';
import { isFromNewerVersion, migrate } from './migrations.ts';
import { PostgresLocks, SILENCE_MS } from './postgres-locks.ts';
import type { Tables } from './tables.ts';

const CONNECT_MS = 10_000;

const storable = (value: unknown) => (typeof value === 'string' ? value.replaceAll('\0', '\ufffd') : value);

/** PostgreSQL's text cannot hold NUL. Within JSON it is escaped, so this touches only names and titles. */
class WithoutNul extends OperationNodeTransformer {
  protected override transformValue(node: ValueNode): ValueNode {
    return { ...node, value: storable(node.value) };
  }

  protected override transformPrimitiveValueList(node: PrimitiveValueListNode): PrimitiveValueListNode {
    return { ...node, values: node.values.map(storable) };
  }
}

const withoutNul: KyselyPlugin = {
  transformQuery: ({ node }) => new WithoutNul().transformNode(node),
  transformResult: ({ result }) => Promise.resolve(result),
};

const configOf = (url: string): pg.PoolConfig => ({
  connectionString: url,
  connectionTimeoutMillis: CONNECT_MS,
  application_name: 'vypravka',
});

/** A broken connection fails its own queries. Its error event must not end the process as well. */
export function poolFor(url: string, config?: pg.PoolConfig): pg.Pool {
  const ignore = () => undefined;
  return new pg.Pool({ ...configOf(url), ...config })
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
}

/** Without the user and the password. */
export function describeUrl(url: string): string {
  const parsed = URL.canParse(url) && new URL(url);
  return parsed ? `${parsed.protocol}//${parsed.host}${parsed.pathname}` : 'DATABASE_URL';
}

/** Opens a database that several servers may share, and migrates it. */
export async function openPostgres(url: string): Promise<Database> {
  const file = describeUrl(url);
  if (!/^postgres(ql)?:\/\//.test(url)) throw unusable({ file: 'DATABASE_URL' }, 'store.not-postgres');
  // A server that hangs within a transaction must not keep the next owner from its exercise.
  const pool = poolFor(url, { idle_in_transaction_session_timeout: SILENCE_MS });
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [withoutNul] });
  try {
    if (await isFromNewerVersion(db)) throw unusable({ file }, 'store.newer');
    await migrate(db);
  } catch (error) {
    await db.destroy();
    if (error instanceof Unusable) throw error;
    throw unusable({ file }, 'store.unreachable', { cause: messageOf(error) || String(codeOf(error)) });
  }

  const locks = new PostgresLocks(configOf(url));
  const alone = new Queue();
  return {
    db,
    withoutFlush: (write) =>
      db.transaction().execute(async (held) => {
        await sql`set local synchronous_commit = off`.execute(held);
        await write(held);
      }),
    inSnapshot: (read) =>
      db
        .transaction()
        .setIsolationLevel('repeatable read')
        .execute(async (held) => {
          await sql`set local idle_in_transaction_session_timeout = 0`.execute(held);
          await read(held);
        }),
    tryLock: (code) => locks.tryLock(code),
    exclusively: (task) =>
      alone.run(() =>
        db.transaction().execute(async (held) => {
          await sql`set local idle_in_transaction_session_timeout = '1min'`.execute(held);
          // Two keys, so that it can be no exercise's lock.
          await sql`select pg_advisory_xact_lock(0, 0)`.execute(held);
          return task();
        }),
      ),
    async close() {
      await locks.close();
      await db.destroy();
    },
  };
}
