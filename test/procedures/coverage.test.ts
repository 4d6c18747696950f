import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rules } from '../support/content.ts';

function sourcesIn(folder) {
  const root = new URL(folder, import.meta.url);
  return readdirSync(root, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(new URL(file, root), 'utf8'))
    .join('\n');
}

const namesIn = (source, pattern) => [...source.matchAll(pattern)].map(([, name]) => name);
const distinct = (names) => [...new Set(names)].sort();
const enforced = distinct(rules.filter(({ breach }) => breach).map(({ id }) => id));

/** The ways in which code names a rule: as a field or variable, as a helper's argument, or in a table. */
const NAMING = [
  /\brule(?::| =) (?:[^'\n]*\? )?'([a-z-]+)'/g,
  /\brule = [^\n]* : '([a-z-]+)'/g,
  /\b(?:byActor|bySender|byReceiver|byBox|byDispatcher|flag|check|windowCheck)\(\s*'([a-z-]+)'/g,
  /\bby\('\w+', '([a-z-]+)'/g,
  /: '(offer-before-[a-z-]+)'/g,
];
const rulesNamedIn = (folder) => distinct(NAMING.flatMap((pattern) => namesIn(sourcesIn(folder), pattern)));

it.each(['keeps', 'breaks'])('every enforced rule, and no other, has a test that %s it', (kind) => {
  expect(distinct(namesIn(sourcesIn('./'), new RegExp(`\\b${kind}\\(\\s*'([a-z-]+)'`, 'g')))).toEqual(
    enforced,
  );
});

it('the procedures name exactly the rules whose cards describe a breach', () => {
  expect(rulesNamedIn('../../machines/procedures/')).toEqual(enforced);
});

it('every rule that the coach cites has a card', () => {
  const cited = rulesNamedIn('../../machines/staff/');
  expect(cited).toContain('train-route');
  expect(cited.filter((rule) => !rules.some(({ id }) => id === rule))).toEqual([]);
});
