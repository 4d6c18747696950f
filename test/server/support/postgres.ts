import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

/** A PostgreSQL server on which the tests may create and drop databases. */
const SERVER = process.env.VYPRAVKA_TEST_POSTGRES;

/** The same tests run a second time with this set; see vitest.config.ts. */
export const ON_POSTGRES = process.env.VYPRAVKA_TEST_STORE === 'postgres';

export async function query(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** The address of an empty database, which is dropped after the test. */
export async function temporaryDatabase(): Promise<string> {
  const name = `vypravka_test_${randomUUID().replaceAll('-', '')}`;
  await query(SERVER, `create database ${name} template template0 encoding 'UTF8'`);
  onTestFinished(async () => void (await query(SERVER, `drop database ${name} with (force)`)));
  return Object.assign(new URL(SERVER), { pathname: name }).href;
}

const databases = new Map<string, string>();

/** On PostgreSQL, each data directory stands for a database of its own. */
export async function databaseFor(dataDirectory: string): Promise<string | undefined> {
  if (ON_POSTGRES && !databases.has(dataDirectory)) databases.set(dataDirectory, await temporaryDatabase());
  return databases.get(dataDirectory);
}
