import { describe, expect, test } from 'vitest';
import { book, line } from './book.ts';

const ORDER = 'Vlak 3105 na první kolej.';
const REPORT = 'Třetí stanoviště. Pro vlak 133 na pátou kolej postaveno a volno. Krejčí.';
const ANNOUNCEMENT = 'Vlak 680 odjede z Chocně v 7.30.';

const read = (text: string) => book.parse(text, line);

test.each([
  ['Vlak 105 na první a z první koleje.', 'Vlak 105 po první koleji.'],
  ['Vlak 105 ze 7. koleje po koleji 1a', 'Vlak 105 ze sedmé koleje po koleji jedna a.'],
  ['3. stanoviste pro vlak 133 na 5. kolej postaveno a volno Krejčí', REPORT],
])('"%s" is "%s"', (typed, text) => {
  expect(read(typed)).toEqual(read(text));
  expect(read(typed).valid).toBe(true);
});

test.each([
  [`${ORDER} Novák.`, 'route-order', 'added-word'],
  ['Vlak 3105 na první koleji.', 'route-order', 'replaced-word'],
  ['Vlak 3105 na kusou první kolej.', 'route-order', 'missing-word'],
  ['Vlak 3105 na první obsazenou kolej.', 'route-order', 'added-word'],
  ['Vlak 105 na první a z druhé koleje.', 'route-order', 'inconsistent'],
  [`Připravte vlakovou cestu pro ${ORDER}`, 'route-order', 'added-word'],
  [`${ORDER} Vlak 106 z druhé koleje.`, 'route-order', 'joined-messages'],
  [`${ORDER} ${ANNOUNCEMENT}`, 'route-order', 'joined-messages'],
  [`${ANNOUNCEMENT} ${ORDER}`, 'announcement', 'joined-messages'],
  [REPORT.replace('Třetí stanoviště.', ''), 'route-report', 'missing-word'],
  [REPORT.replace('Krejčí.', ''), 'route-report', 'no-surname'],
  ['Třetí stavědlo. Pátá kolej je obsazená. Skála.', 'track-occupied-report', 'added-word'],
  ['Vlak 680 odjede z Chocně v 7.30 proti správnému směru.', 'announcement', 'missing-word'],
])('"%s" fails as %s with %s', (text, kind, code) => {
  expect(read(text)).toMatchObject({ valid: false, attempt: true, kind, problems: [{ code }] });
});

test('a report repeats the supplements of its order (art. 478)', () => {
  const { fields, articles } = read(
    'Vlak 7810 s nezavěšeným postrkem z Karlštejna přes výhybku 27 mimořádně na kusou druhou kolej.',
  );
  expect(articles).toContain(534);
  const report = { ...fields, box: '1', result: 'set', surname: 'Kos' };
  expect(book.render({ kind: 'route-report', fields: report }, line)).toBe(
    'První stanoviště. Pro vlak 7810 s nezavěšeným postrkem z Karlštejna přes výhybku 27 ' +
      'mimořádně na kusou druhou kolej postaveno. Kos.',
  );
});

test('a report is begun by choosing a box', () => {
  const { options } = book.complete('', { kinds: ['route-report'], boxes: ['1', '2'] });
  expect(options.map(({ text, hint }) => `${text}: ${hint}`)).toEqual(['První: box 1', 'Druhé: box 2']);
});

describe.each([
  ['po první koleji', {}],
  ['po první traťové koleji', {}],
  ['po první traťové koleji proti správnému směru', { direction: 'against' }],
  ['proti správnému směru po první koleji', { direction: 'against' }],
  ['po nesprávné první koleji', { line: 'wrong' }],
])('an announcement with "%s" (art. 350)', (words, more) => {
  const fields = { ...read(ANNOUNCEMENT).fields, lineTrack: '1', ...more };

  test.each([`Vlak 680 ${words} odjede z Chocně v 7.30.`, `Vlak 680 odjede z Chocně v 7.30 ${words}.`])(
    '%s',
    (text) => {
      expect(read(text)).toMatchObject({ valid: true, kind: 'announcement', fields });
      expect(read(`${text} Rozumí 280.`)).toMatchObject({ valid: true, kind: 'announcement-repeat', fields });
    },
  );
});
