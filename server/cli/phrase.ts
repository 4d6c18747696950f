import { createInterface } from 'node:readline';
import type { Reading } from '../../machines/phrases/message.ts';
import type { WordingSummary } from '../../machines/phrases/phrasebook.ts';
import { loadPhrases } from '../content/phrases.ts';
import { readTextFile, readTextStream } from '../content/read-text.ts';
import type { Translator } from '../content/translator.ts';
import {
  citation,
  EXIT,
  type ExitStatus,
  type Invocation,
  paint,
  print,
  printable,
  printError,
} from './output.ts';
import { type PhraseLine, readPhraseLine } from './phrase-lines.ts';

const STANDARD_INPUT = '<stdin>';
const LONGEST_ECHO = 200;

/** A file is checked whole before anything is printed; a person at a terminal is answered line by line. */
async function* linesFrom(
  path: string | undefined,
  { t }: Translator,
): AsyncGenerator<PhraseLine | undefined> {
  if (path === undefined && process.stdin.isTTY) {
    printError(t('cli.phrase.prompt'));
    for await (const typed of createInterface({ input: process.stdin })) yield readPhraseLine(typed, {});
    return;
  }
  const file = path === undefined || path === '-' ? STANDARD_INPUT : path;
  const text = await (file === STANDARD_INPUT ? readTextStream(process.stdin, file) : readTextFile(file));
  yield* text.split('\n').map((raw, index) => readPhraseLine(raw, { file, line: index + 1 }));
}

function asJson(reading: Reading, wording: WordingSummary | undefined, { say }: Translator) {
  const { valid, kind, articles, fields } = reading;
  const problems = reading.problems.map((problem) => ({ ...problem, message: say(problem.message) }));
  return { valid, kind, articles, fields, problems, pattern: valid ? undefined : wording?.pattern };
}

function details(reading: Reading, wording: WordingSummary | undefined, words: Translator): string[] {
  const { t, say } = words;
  const name = `${wording ? say(wording.title) : reading.kind} (${citation(reading.articles, words)})`;
  const problems = reading.problems.map(
    ({ severity, message }) => `${t(`cli.severity.${severity}`)}: ${say(message)}`,
  );
  if (reading.valid) return [name, ...problems];
  return [t('cli.phrase.nearest', { name, pattern: wording?.pattern ?? '' }), ...problems];
}

function markOf({ valid, problems }: Reading): string {
  return valid ? paint(problems.length > 0 ? 'yellow' : 'green', '✓') : paint('red', '✗');
}

export async function phrase(file: string | undefined, { words, json }: Invocation): Promise<ExitStatus> {
  const { phrasebook } = await loadPhrases();
  let status: ExitStatus = EXIT.done;
  for await (const line of linesFrom(file, words)) {
    if (!line) continue;
    const reading = phrasebook.parse(line.text, { places: line.places });
    if (!reading.valid) status = EXIT.foundWanting;
    const wording = phrasebook.wordings.find(({ kind }) => kind === reading.kind);
    if (json) print(JSON.stringify(asJson(reading, wording, words)));
    else {
      const heading = line.text.length > LONGEST_ECHO ? `${line.text.slice(0, LONGEST_ECHO)}…` : line.text;
      print(`${markOf(reading)} ${printable([heading, ...details(reading, wording, words)].join('\n    '))}`);
    }
  }
  return status;
}
