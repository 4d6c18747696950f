import { describeImport } from '../../machines/study/rulebook/report-text.ts';
import { importRulebook } from '../assistant/import-rulebook.ts';
import { dataDirectoryOf } from '../content/data-directory.ts';
import { readBytes } from '../content/read-text.ts';
import { EXIT, type ExitStatus, type Invocation, print, printable, printJson } from './output.ts';

export async function importFile(
  file: string,
  { data, force }: { data?: string; force?: boolean },
  { words: { t }, json }: Invocation,
): Promise<ExitStatus> {
  const dataDirectory = dataDirectoryOf(data);
  const report = await importRulebook(await readBytes(file), file, { dataDirectory, force });
  if (json) printJson(report);
  else {
    for (const line of describeImport(report, t)) print(printable(line));
    print(t('cli.rulebook.stored', { directory: dataDirectory }));
  }
  return EXIT.done;
}
