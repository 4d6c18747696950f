import { readTimetable } from '../../machines/exercise/timetable.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { layoutFor, scenarioOf } from '../content/scenarios.ts';
import { SourceFile } from '../content/source-file.ts';
import { type Fault, formatPath, Unusable } from '../content/unusable.ts';
import { EXIT, type ExitStatus, type Invocation, paint, print, printFaults, printJson } from './output.ts';

async function checkFile(file: string): Promise<{ kind?: string; faults: Fault[] }> {
  try {
    const source = await SourceFile.read(file);
    const kind = source.expectKind('scenario', 'layout', 'timetable');
    if (kind === 'scenario') await scenarioOf(source);
    if (kind === 'layout') source.accept(readLayout(source.data));
    if (kind === 'timetable') source.accept(readTimetable(source.data, (await layoutFor(source)).layout));
    return { kind, faults: [] };
  } catch (error) {
    if (error instanceof Unusable) return { faults: error.faults };
    throw error;
  }
}

export async function check(files: string[], { words, json }: Invocation): Promise<ExitStatus> {
  const results = [];
  for (const file of files) {
    const { kind, faults } = await checkFile(file);
    printFaults(faults, words);
    if (kind && !json) print(`${paint('green', '✓')} ${file}: ${words.t(`cli.check.ok.${kind}`)}`);
    const problems = faults.map((fault) => ({
      file: fault.file,
      line: fault.line,
      path: fault.path && formatPath(fault.path),
      message: words.say(fault.cause),
    }));
    results.push({ file, valid: kind !== undefined, kind, problems });
  }
  if (json) printJson(results);
  return results.every((result) => result.valid) ? EXIT.done : EXIT.unusable;
}
