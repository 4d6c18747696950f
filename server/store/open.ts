import type { Database } from './database.ts';
import { openSqlite } from './sqlite.ts';

export interface Whereabouts {
  dataDirectory: string;
  /** With it the store is in PostgreSQL, and the directory holds only the user's copy of D2. */
  databaseUrl?: string;
}

/** `shared`: beside a server that may be running. */
export async function openDatabase(
  { dataDirectory, databaseUrl }: Whereabouts,
  { shared = false } = {},
): Promise<Database> {
  return databaseUrl
    ? (await import('./postgres.ts')).openPostgres(databaseUrl)
    : openSqlite(dataDirectory, { shared });
}
