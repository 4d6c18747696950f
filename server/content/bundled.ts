import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { z } from 'zod';
import { checkShape } from '../../machines/common/checked.ts';
import { packagePath } from './package-root.ts';
import { SourceFile } from './source-file.ts';

type Folder =
  | 'layouts'
  | 'scenarios'
  | 'rules'
  | 'phrases'
  | 'signal-lists'
  | 'handbook'
  | 'guides'
  | 'questions'
  | 'asked';

/** The files of a folder of content/, by their name without the extension. */
export function bundledFiles(folder: Folder): Map<string, string> {
  const names = readdirSync(packagePath('content', folder)).filter((name) => name.endsWith('.yaml'));
  return new Map(names.sort().map((name) => [basename(name, '.yaml'), packagePath('content', folder, name)]));
}

export function readBundled(folder: Folder): Promise<SourceFile[]> {
  return Promise.all([...bundledFiles(folder).values()].map((file) => SourceFile.read(file)));
}

/** A file of content/d2. */
export async function readD2Data<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const source = await SourceFile.read(packagePath('content', 'd2', name));
  return source.accept(checkShape(schema, source.data));
}
