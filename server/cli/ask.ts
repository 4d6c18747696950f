import { createInterface } from 'node:readline';
import { type Answer, type CardView, LONGEST_QUESTION } from '../../machines/study/search/answer.ts';
import { openReference } from '../assistant/reference.ts';
import { dataDirectoryOf } from '../content/data-directory.ts';
import { readTextStream } from '../content/read-text.ts';
import type { Translator } from '../content/translator.ts';
import { type Position, unusable } from '../content/unusable.ts';
import { printAnswer } from './ask-text.ts';
import { EXIT, type ExitStatus, type Invocation, print, printError } from './output.ts';

const STANDARD_INPUT = '<stdin>';

function checked(question: string, position: Position = {}): string {
  if (question.length <= LONGEST_QUESTION) return question.trim();
  throw unusable(position, 'refusal.text-too-long', { limit: LONGEST_QUESTION });
}

/** A pipe is checked whole before anything is printed; a person at a terminal is answered line by line. */
async function* questionsFrom(typed: string[], { t }: Translator): AsyncGenerator<string> {
  if (typed.length > 0) {
    const question = checked(typed.join(' '));
    if (question === '') throw unusable({}, 'refusal.text-empty');
    yield question;
  } else if (process.stdin.isTTY) {
    printError(t('cli.ask.prompt'));
    for await (const line of createInterface({ input: process.stdin })) yield checked(line);
  } else {
    const lines = (await readTextStream(process.stdin, STANDARD_INPUT)).split('\n');
    yield* lines.map((line, index) => checked(line, { file: STANDARD_INPUT, line: index + 1 }));
  }
}

function asJson({ cards, guides, ...answer }: Answer, { say }: Translator) {
  const result = ({ id, title, text, source, topic, wordings, related, ...card }: CardView) => ({
    rule: id,
    title: say(title),
    text: say(text),
    ...card,
    source: source && say(source),
    topic: topic?.id,
    wordings: wordings.map((wording) => ({ ...wording, title: say(wording.title) })),
    related: related.map((other) => other.id),
  });
  return {
    ...answer,
    results: cards.map(result),
    guides: guides.map(({ id, title }) => ({ id, title: say(title) })),
  };
}

export async function ask(
  typed: string[],
  data: string | undefined,
  { words, json }: Invocation,
): Promise<ExitStatus> {
  const { assistant, status } = await (await openReference(dataDirectoryOf(data)))();
  if (status.fault) printError(words.t(`rulebook.fault.${status.fault}`));
  for await (const question of questionsFrom(typed, words)) {
    if (question === '') continue;
    const answer = assistant.ask(question);
    if (json) print(JSON.stringify(asJson(answer, words)));
    else printAnswer(answer, words);
  }
  return EXIT.done;
}
