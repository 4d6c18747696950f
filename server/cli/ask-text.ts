import type { Article } from '../../machines/study/rulebook/copy.ts';
import type { Answer, CardView } from '../../machines/study/search/answer.ts';
import { citationOf } from '../../machines/study/search/citation-text.ts';
import type { Translator } from '../content/translator.ts';
import { paint, print, printable } from './output.ts';

const CARDS_IN_FULL = 3;

function printBlock(heading: string, lines: string[]): void {
  print(paint('bold', printable(heading)));
  for (const line of lines.flatMap((text) => text.trim().split('\n'))) print(printable(`  ${line}`));
  print();
}

const quoted = ({ number, text }: Article, { t }: Translator) =>
  `${t('ask.full-text', { number })}:\n${text.replace(/^/gm, '  ')}`;

function detailsOf(card: CardView, words: Translator): string[] {
  const { t, say } = words;
  const related = card.related.map(({ title }) => say(title)).join('; ');
  return [
    say(card.text),
    ...card.wordings.map(({ title, example }) => `${say(title)}: „${example}“`),
    t(card.enforced ? 'ask.enforced' : 'ask.explained'),
    card.lesson ? `${t('ask.lesson')}: ${card.lesson}` : '',
    related && `${t('ask.related')}: ${related}`,
  ].filter(Boolean);
}

export function printAnswer(answer: Answer, words: Translator): void {
  const { t, say, language } = words;
  const { question, cards, guides, passages, vacant, nonexistent } = answer;
  const notes = [
    ...vacant.map((number) => t('ask.vacant', { number })),
    ...nonexistent.map((number) => t('ask.nonexistent', { number })),
    ...guides.map(({ id, title }) => `${t('guide.one')}: ${say(title)} (/ask/guide/${id})`),
  ];
  const isEmpty = notes.length + cards.length + passages.length === 0;
  printBlock(`? ${question}`, isEmpty ? [t('ask.nothing')] : notes);
  const heading = (card: CardView) => `${say(card.title)} (${citationOf(card, language, t)})`;
  cards.slice(0, CARDS_IN_FULL).forEach((card, index) => {
    const fullText = index === 0 ? card.fullText.map((article) => quoted(article, words)) : [];
    printBlock(heading(card), [...detailsOf(card, words), ...fullText]);
  });
  if (cards.length > CARDS_IN_FULL) printBlock(t('ask.more'), cards.slice(CARDS_IN_FULL).map(heading));
  for (const { number, text } of passages) printBlock(t('ask.full-text', { number }), [text]);
  if (cards.length > 0) print(`${paint('dim', t('ask.provenance'))}\n`);
}
