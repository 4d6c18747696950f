import { createInterface } from 'node:readline';
import type { Reading } from '../../machines/phrases/message.ts';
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

/** The nearest wording, filled with what was said. */
const requiredForm = ({ comparison }: Reading) => comparison.flatMap((word) => word.expected ?? []).join(' ');

function asJson(reading: Reading, { say }: Translator) {
  const { valid, kind, articles, fields } = reading;
  const problems = reading.problems.map((problem) => ({ ...problem, message: say(problem.message) }));
  return { valid, kind, articles, fields, problems, expected: requiredForm(reading) || undefined };
}

function printReading(text: string, reading: Reading, words: Translator): void {
  const { t, say } = words;
  const { valid, kind, problems } = reading;
  const mark = !valid ? paint('red', '✗') : problems.length > 0 ? paint('yellow', '✓') : paint('green', '✓');
  const required = requiredForm(reading);
  const details = [
    `${valid ? kind : t('cli.phrase.nearest', { kind })}, ${citation(reading.articles, words)}`,
    ...problems.map((problem) => `${t(`cli.severity.${problem.severity}`)}: ${say(problem.message)}`),
    ...(required === '' ? [] : [t('cli.phrase.required', { text: required })]),
  ];
  print(`${mark} ${printable(text)}`);
  for (const detail of details) print(`    ${printable(detail)}`);
}

export async function phrase(file: string | undefined, { words, json }: Invocation): Promise<ExitStatus> {
  const { phrasebook } = await loadPhrases();
  let status: ExitStatus = EXIT.done;
  for await (const line of linesFrom(file, words)) {
    if (!line) continue;
    const reading = phrasebook.parse(line.text, { places: line.places });
    if (!reading.valid) status = EXIT.foundWanting;
    if (json) print(JSON.stringify(asJson(reading, words)));
    else printReading(line.text, reading, words);
  }
  return status;
}
