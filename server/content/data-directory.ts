import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The one that `--data` names, or the system's usual place. */
export const dataDirectoryOf = (option: string | undefined): string =>
  resolve(option ?? envPaths('vypravka', { suffix: '' }).data);
