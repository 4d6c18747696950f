import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../../server/content/package-root.ts';
import { TABLES } from '../../../server/store/copy-tables.ts';
import { DATABASE_FILE } from '../../../server/store/sqlite.ts';
import { databaseFor, query } from './postgres.ts';

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'vypravka-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export function fileWith(
  content: string | Uint8Array,
  name = 'file.yaml',
  folder = temporaryFolder(),
): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const bundledText = (...path: string[]) => readFileSync(packagePath('content', ...path), 'utf8');

/** Changes a data directory's database behind the server's back. */
export function tamper(dataDirectory: string, statements: string): void {
  const database = new Sqlite(join(dataDirectory, DATABASE_FILE));
  database.exec(statements);
  database.close();
}

/** All that a closed server has left in its database, as text. Of SQLite that is the whole file, free pages and all. */
export async function storedText(dataDirectory: string): Promise<string> {
  const url = await databaseFor(dataDirectory);
  if (!url) return readFileSync(join(dataDirectory, DATABASE_FILE), 'utf8');
  return JSON.stringify(await Promise.all(TABLES.map((table) => query(url, `select * from ${table}`))));
}
