import { isClassListHeader, readClassList } from '../../machines/school/class-list.ts';
import { acceptSheet, readTable } from '../sheets/read-table.ts';

/** A date in a class list is a date of birth, which is neither needed nor kept. */
const SHAPE = { isHeader: isClassListHeader, readDate: () => '' };

export const readClassListFile = async (bytes: Uint8Array, file: string): Promise<string[]> =>
  acceptSheet(readClassList(await readTable(bytes, file, SHAPE)), file);
