import { describe, expect, test } from 'vitest';
import { readPhrasebook } from '../../machines/phrases/phrasebook.ts';
import { bookOf, file, wording } from './small-book.ts';

const bookFor = (form: string, example: string) => bookOf([wording('only', form, example)]);

function faultsIn(...contents: object[]) {
  const checked = readPhrasebook(contents.map(file));
  return checked.ok ? [] : checked.problems.map(({ path, message }) => `${path.join('.')}: ${message.en}`);
}

describe('a wording in the list', () => {
  test.each([
    ['Vlak {train} stojí.', 'Vlak 1 stojí.', 'Vlak ‹číslo vlaku› stojí.'],
    ['Rozuměl/Rozuměla {surname}.', 'Rozuměl Kos.', 'Rozuměl/Rozuměla ‹příjmení›.'],
    ['Vlak [{train}] stojí.', 'Vlak stojí.', 'Vlak stojí.'],
    ['Vlak (stojí | čeká).', 'Vlak čeká.', 'Vlak stojí.'],
    ['(vlak | souprava) stojí.', 'Vlak stojí.', 'Vlak stojí.'],
    ['Vlak {train} stojí. | Souprava stojí.', 'Souprava stojí.', 'Vlak ‹číslo vlaku› stojí.'],
    ['Vlak (<a=b> stojí | <a=c> jede).', 'Vlak jede.', 'Vlak (stojí | jede).'],
    ['Vlak (<a=b> stojí | <a=c> jede | <a=b> čeká).', 'Vlak jede.', 'Vlak (stojí | jede).'],
    ['Stůj (v {time} | u km {km}).', 'Stůj u km 5.', 'Stůj (v ‹čas› | u km ‹kilometr›).'],
    ['Stůj (v {time} | v {time} u km {km}).', 'Stůj v 7.00.', 'Stůj (v ‹čas› | v ‹čas› u km ‹kilometr›).'],
    ['Stůj (v {time} u km {km} | v {time}).', 'Stůj v 7.00.', 'Stůj v ‹čas› u km ‹kilometr›.'],
    ['Vlak ((<a=b> stojí | <a=c> jede) | <a=d> couvá).', 'Vlak jede.', 'Vlak ((stojí | jede) | couvá).'],
    ['(<a=b> vlak | <a=c> posun) stojí.', 'Vlak stojí.', '(vlak | posun) stojí.'],
  ])('%s has its pattern', (form, example, pattern) => {
    expect(bookFor(form, example).wordings[0]?.pattern).toBe(pattern);
  });

  test('of several forms, the pattern shows the first', () => {
    const forms = ['Vlak {train} stojí.', 'Stojíme v km {km}.'];
    const book = bookOf([wording('only', '', 'Vlak 1 stojí.', { forms })]);
    expect(book.wordings[0]?.pattern).toBe('Vlak ‹číslo vlaku› stojí.');
  });

  test('its own articles come first, then those of its parts, once each and in order', () => {
    const book = bookFor('Vlak [dnes @350] [opět @98] [tady @245] [zase @350] stojí. @226', 'Vlak stojí.');
    expect(book.wordings[0]?.articles).toEqual([226, 98, 245, 350]);
    expect(book.parse('Vlak tady stojí.').articles).toEqual([226, 245]);
  });
});

test('where two wordings fit, the prescribed one wins, whichever is written first', () => {
  const loose = wording('loose', 'Trať [je] volná.', 'Trať je volná.', { prescribed: false });
  const strict = wording('strict', 'Trať volná.', 'Trať volná.');
  expect(bookOf([loose, strict]).parse('Trať volná.').kind).toBe('strict');
  expect(bookOf([strict, loose]).parse('Trať volná.').kind).toBe('strict');
});

test.each([
  ['[Pozor,] vlak stojí.', 'Vlak stojí.'],
  ['<state=standing> @245 Vlak stojí.', 'Vlak stojí.'],
  ['{train} stojí.', '4501 stojí.'],
  ['V {time} stůj.', 'Ve 13.00 stůj.'],
  ['[Vlak] [stojí]', 'Stojí'],
])('"%s" is recognised from the opening of "%s"', (form, text) => {
  expect(bookFor(form, text).parse(text)).toMatchObject({ valid: true, problems: [] });
});

test('a wording may open with free words', () => {
  const book = bookFor('{reason:words}, proto čekejte.', 'Hoří, proto čekejte.');
  expect(book.parse('hoří pražce, proto čekejte.')).toMatchObject({ fields: { reason: 'hoří pražce' } });
});

test('free words take as much as they can', () => {
  const book = bookFor('Stojíme, protože {reason:words}. [{surname}.]', 'Stojíme, protože hoří.');
  expect(book.parse('stojíme protože hoří pražce').fields).toEqual({ reason: 'hoří pražce' });
});

test('fixed words, cues, everyday words and words of other talk are no surnames', () => {
  const book = bookOf([wording('only', 'Trať volná.', 'Trať volná.', { cues: ['uvolněna'] })], {
    everydayWords: ['prosím děkuji'],
    talkWords: ['zastaví'],
  });
  const words = ['Volná', 'Uvolněna', 'Prosím', 'Děkuji', 'Zastaví', 'Novák'];
  expect(words.filter(book.isSurname)).toEqual(['Novák']);
});

test('a slip is forgiven in a word of six letters, and not in one of five', () => {
  const book = bookFor('Postrk stojí.', 'Postrk stojí.');
  const texts = ['Postrg stojí', 'Postk stojí', 'Postrkk stojí', 'Postrk stojý', 'Postrk stojíí'];
  expect(texts.filter((text) => book.parse(text).valid)).toEqual(texts.slice(0, 3));
});

describe('loading fails', () => {
  const standing = wording('standing', 'Vlak stojí.', 'Vlak stojí.');
  const parts = { train: { cs: 'vlak', en: 'train' } };

  test('without any wording', () => {
    expect(faultsIn({})).toEqual(['0: There is no wording.']);
  });

  test('when two files define the same part', () => {
    expect(faultsIn({ parts, wordings: [standing] }, { parts })).toEqual([
      '0.parts.train: “train” is defined twice.',
    ]);
  });

  test('once for a broken part, however many wordings use it', () => {
    const wordings = ['one', 'two'].map((kind) => wording(kind, '$train stojí.', 'Vlak stojí.'));
    expect(faultsIn({ parts: { train: { cs: '[vlak', en: 'train' } }, wordings })).toEqual([
      '0.parts.train.cs: The template lacks “]”.',
    ]);
  });

  test.each([
    ['{}', 'The slot {} has no known type.'],
    ['{train number}', 'The slot {train number} has no known type.'],
    ['{train.gen}', 'The slot {train.gen} has no such case.'],
    ['<state=>', 'Unexpected “<state=>” in the template.'],
  ])('on %s', (part, message) => {
    expect(faultsIn({ wordings: [{ ...standing, forms: [`Vlak ${part} stojí.`] }] })).toEqual([
      `0.wordings.0.forms.0: ${message}`,
    ]);
  });
});

test.each([
  ['Stojí! {surname}.', 'Stojí! Kos.'],
  ['(Stojí?) . {surname}.', 'Stojí? Kos.'],
  ['Stojí, . {surname}.', 'Stojí. Kos.'],
  ['[Pozor], stojí. {surname}.', 'Stojí. Kos.'],
])('the marks of "%s" are written as in "%s"', (form, text) => {
  expect(bookFor(form, text).render({ kind: 'only', fields: { surname: 'Kos' } })).toBe(text);
});

test('a verb agrees with the surname after it, past any other value', () => {
  const book = bookFor('Převzal/Převzala v {time} {surname}.', 'Převzal v 7.00 Kos.');
  expect(book.render({ kind: 'only', fields: { time: '07:00', surname: 'Malá' } })).toBe(
    'Převzala v 7.00 Malá.',
  );
});

test('a name that opens a sentence keeps its own letters', () => {
  const book = bookFor('Stojí. {surname}.', 'Stojí. Kos.');
  expect(book.render({ kind: 'only', fields: { surname: "d'Albert" } })).toBe("Stojí. d'Albert.");
});
