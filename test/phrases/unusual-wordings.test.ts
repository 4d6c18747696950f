import { expect, test } from 'vitest';
import { line } from './book.ts';
import { bookOf, wording } from './small-book.ts';

const only = (form: string, example: string) => bookOf([wording('only', form, example)]);

test('silence is no message, even where every word is optional', () => {
  expect(only('[{train} stojí]', '1 stojí').parse('').valid).toBe(false);
});

test('of two ways to read a message, the one without a remark is taken', () => {
  const { parse } = only('Směr ({from:place.gen} | {to:place}).', 'Směr Anína.');
  expect(parse('Směr Anín.', line)).toMatchObject({ fields: { to: 'Anín' }, problems: [] });
});

test('a wording that opens with free words does not take in a second message (art. 239)', () => {
  const { parse } = only('{reason:words} stůj.', 'Hoří, stůj.');
  expect(['Hoří pražce, stůj.', 'Hoří. Pražce, stůj.'].map((text) => parse(text).valid)).toEqual([
    true,
    false,
  ]);
});

test('a slip is forgiven in a verb of which only the feminine form is long', () => {
  expect(only('Už odjel/odjela.', 'Už odjel.').parse('Už odjelx.')).toMatchObject({
    valid: true,
    problems: [{ code: 'slip' }],
  });
});

test.each([
  ['Kolej {track}, stůj.', 'Kolej 91., stůj.'],
  ['Stůj, kolej {track}.', 'Stůj, kolej 91.'],
])('after the dot of an ordinal, %s is written "%s"', (form, text) => {
  expect(only(form, text).render({ kind: 'only', fields: { track: '91' } })).toBe(text);
});

test('a time that is no time of day is written as it is given', () => {
  const { render } = only('Odjezd {time}.', 'Odjezd 7.30.');
  expect(render({ kind: 'only', fields: { time: '7:75' } })).toBe('Odjezd 7:75.');
});

test('tracks are understood in words up to the ninety-ninth, and no ordinal is a surname', () => {
  const { parse, isSurname } = only('Po {track.loc} koleji.', 'Po druhé koleji.');
  expect(parse('Po devadesáté deváté koleji.').fields).toEqual({ track: '99' });
  expect(['Sedmá', 'Sedlá'].map(isSurname)).toEqual([false, true]);
});

test.each([
  ['{track} kolej.', 'Druhá kolej.'],
  ['{track:box} stanoviště.', 'Druhé stanoviště.'],
])('an ordinal that opens %s takes a capital', (form, text) => {
  expect(only(form, text).render({ kind: 'only', fields: { track: '2' } })).toBe(text);
});

test('a wording is prescribed and spoken unless its file says otherwise', () => {
  expect(only('Stůj.', 'Stůj.').wordings).toMatchObject([{ prescribed: true, written: false }]);
});
