import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { type Copy, COPY_VERSION, copySchema, type CopyStatus } from '../../machines/study/rulebook/copy.ts';
import { unusable } from '../content/unusable.ts';
import { codeOf, messageOf } from '../system-error.ts';

export const COPY_FILE = 'rulebook.json';

const newerSchema = z.object({ version: z.number().gt(COPY_VERSION) });

export interface StoredCopy {
  copy?: Copy;
  fault?: CopyStatus['fault'];
}

/** Changes whenever the copy does. */
export async function stampOfCopy(dataDirectory: string): Promise<string> {
  const file = await stat(join(dataDirectory, COPY_FILE)).catch(() => undefined);
  return file ? `${file.ino} ${file.mtimeMs} ${file.size}` : '';
}

export async function readCopy(dataDirectory: string): Promise<StoredCopy> {
  try {
    const data: unknown = JSON.parse(await readFile(join(dataDirectory, COPY_FILE), 'utf8'));
    return newerSchema.safeParse(data).success ? { fault: 'newer' } : { copy: copySchema.parse(data) };
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? {} : { fault: 'damaged' };
  }
}

/** The earlier copy stays until the new one is whole on the disk. */
export async function writeCopy(dataDirectory: string, copy: Copy): Promise<void> {
  const draft = join(dataDirectory, `${COPY_FILE}.${randomUUID()}`);
  try {
    await mkdir(dataDirectory, { recursive: true });
    await writeFile(draft, JSON.stringify(copy), { flush: true });
    await rename(draft, join(dataDirectory, COPY_FILE));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw unusable({ file: dataDirectory }, 'store.unusable', { cause: codeOf(error) ?? messageOf(error) });
  }
}
