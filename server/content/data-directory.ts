import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The one that `--data` names, or the system's usual place. */
export const dataDirectoryOf = (option: string | undefined): string =>
  resolve(option ?? envPaths('vypravka', { suffix: '' }).data);

/** The address is taken only from the environment, where other users' process lists do not show its password. */
export const whereaboutsOf = (option: string | undefined) => ({
  dataDirectory: dataDirectoryOf(option),
  databaseUrl: process.env.DATABASE_URL?.trim() || undefined,
});
