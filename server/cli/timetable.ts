import { Document } from 'yaml';
import { tidyYaml } from '../../machines/editor/write-yaml.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { bundledFiles } from '../content/bundled.ts';
import { readBytes } from '../content/read-text.ts';
import { SourceFile } from '../content/source-file.ts';
import { readTimetableFile } from '../editor/timetable-file.ts';
import { EXIT, type ExitStatus, type Invocation, print, printJson } from './output.ts';

/** Turns a CSV or XLSX timetable into the document that `check` reads, and whose `trains` a scenario takes. */
export async function timetable(file: string, layout: string, { json }: Invocation): Promise<ExitStatus> {
  const source = await SourceFile.read(bundledFiles('layouts').get(layout) ?? layout);
  source.expectKind('layout');
  const trains = await readTimetableFile(await readBytes(file), file, source.accept(readLayout(source.data)));
  const document = { kind: 'timetable', version: 1, layout, trains };
  if (json) printJson(document);
  else print(tidyYaml(new Document(document)).trimEnd());
  return EXIT.done;
}
