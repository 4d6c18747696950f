import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { COPY_FILE } from '../../../server/assistant/stored-copy.ts';
import { packagePath } from '../../../server/content/package-root.ts';
import { TABLES } from '../../../server/store/copy-tables.ts';
import { DATABASE_FILE, openSqlite } from '../../../server/store/sqlite.ts';
import { temporaryFolder } from './files.ts';

export const FIXTURES = packagePath('test', 'fixtures');

export const fixture = (version: string, name: string): Buffer =>
  gunzipSync(readFileSync(join(FIXTURES, version, `${name}.gz`)));

/** The data directory as that version left it. */
export function copyOfFixture(version = '0.1.0'): string {
  const directory = join(temporaryFolder(), 'data');
  mkdirSync(directory);
  for (const name of [DATABASE_FILE, COPY_FILE]) writeFileSync(join(directory, name), fixture(version, name));
  return directory;
}

/** Every row but for its owner, in no particular order, and the copy of D2. */
export async function dumpOf(directory: string) {
  const { db, close } = await openSqlite(directory, { shared: true });
  const dump = { [COPY_FILE]: JSON.parse(readFileSync(join(directory, COPY_FILE), 'utf8')) };
  for (const table of TABLES) {
    const rows = await db.selectFrom(table).selectAll().execute();
    dump[table] = rows
      .map((row) => JSON.stringify(table === 'exercises' ? { ...row, owner: null } : row))
      .sort();
  }
  await close();
  return dump;
}
