import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from './package-root.ts';
import { SourceFile } from './source-file.ts';

type Folder = 'layouts' | 'scenarios' | 'rules' | 'phrases' | 'signal-lists' | 'handbook' | 'guides';

/** The files of a folder of content/, by their name without the extension. */
export function bundledFiles(folder: Folder): Map<string, string> {
  const names = readdirSync(packagePath('content', folder)).filter((name) => name.endsWith('.yaml'));
  return new Map(names.sort().map((name) => [basename(name, '.yaml'), packagePath('content', folder, name)]));
}

export function readBundled(folder: Folder): Promise<SourceFile[]> {
  return Promise.all([...bundledFiles(folder).values()].map((file) => SourceFile.read(file)));
}
