import { describe, expect, test } from 'vitest';
import { book, line } from './book.ts';
import { bookOf, wording } from './small-book.ts';

const read = (text: string) => book.parse(text, line);
const differences = (text: string) => read(text).comparison.filter(({ status }) => status !== 'same');
const added = (words: string) => words.split(' ').map((said) => ({ status: 'added', said }));

describe('a miss is explained in the order it was said', () => {
  const explain = (text: string) =>
    bookOf([
      wording(
        'only',
        'Ruším odjezd vlaku {train} do {place.gen} v {time}. {surname}.',
        'Ruším odjezd vlaku 1 do Anína v 7.00. Kos.',
      ),
    ])
      .parse(text, line)
      .problems.map(({ message }) => message.en);

  test.each([
    ['Ruším 1 do Anína v 7.00. Kos.', ['“odjezd vlaku” is missing.']],
    ['Odjezd 1 do Anína v 7.00. Kos.', ['“Ruším” is missing.', '“vlaku” is missing.']],
    ['Ruším odjezd vlaku 1 do Anína', ['“v ‹čas›” is missing.', 'The surname is missing.']],
    ['Tak tedy ruším odjezd vlaku 1 do Anína v 7.00. Kos.', ['“Tak tedy” is not part of the wording.']],
    [
      'Tak ruším tedy odjezd vlaku 1 do Anína v 7.00. Kos.',
      ['“Tak” is not part of the wording.', '“tedy” is not part of the wording.'],
    ],
    ['Ruším jízdu vlaku 1 do Anína v 7.00. Kos.', ['“jízdu” stands where “odjezd” belongs.']],
    ['Ruším odjezd vlaku 1 do Anína v 7.00. 15', ['The surname is missing.']],
    ['Ruším odjezd vlaku X do Anína v 7.00. Kos.', ['“X” stands where “‹číslo vlaku›” belongs.']],
    ['Odjezd vlaku 1 do Anína v 7.00 ruším. Kos.', ['“ruším” belongs elsewhere in the wording.']],
    ['Vlaku 1 do Anína v 7.00 ruším odjezd. Kos.', ['“ruším odjezd” belongs elsewhere in the wording.']],
    [
      'Odjezd vlaku 1 do Anína tedy ruším v 7.00. Kos.',
      ['“tedy” is not part of the wording.', '“ruším” belongs elsewhere in the wording.'],
    ],
    [
      'Odjezd vlaku 1 do Anína ruším tedy v 7.00. Kos.',
      ['“ruším” belongs elsewhere in the wording.', '“tedy” is not part of the wording.'],
    ],
    [
      'Tedy odjezd vlaku 1 do Anína ruším v 7.00. Kos.',
      ['“Tedy” is not part of the wording.', '“ruším” belongs elsewhere in the wording.'],
    ],
    [
      'Vlaku odjezd ruším 1 do Anína v 7.00. Kos.',
      ['“Vlaku” belongs elsewhere in the wording.', '“ruším” belongs elsewhere in the wording.'],
    ],
    [
      'Ruším vlaku 1 do Anína odjest v 7.00. Kos.',
      ['“odjezd” is missing.', '“odjest” is not part of the wording.'],
    ],
    [
      'Ruším vlaku 1 do Anína odjezt v 7.00. Kos.',
      ['“odjezd” is missing.', '“odjezt” is not part of the wording.'],
    ],
    [
      'Ruším odjezd vlaku 1 tedy do v 7.00. Kos.',
      ['“tedy” is not part of the wording.', '“‹dopravna›” is missing.'],
    ],
    ['Rušim odjezt vlaku 1 do Anína v 7.00.', ['A slip: “odjezt” for “odjezd”.', 'The surname is missing.']],
    [
      'Ruším odjezd vlaku 1 do Anín 7.00. Kos.',
      ['“Anín” is in the wrong grammatical case; here it is “Anína”.', '“v” is missing.'],
    ],
    [
      'Ruším odjezd vlaku 1 do Brodu 7.00. Kos.',
      ['There is no place called “Brodu” on this line.', '“v” is missing.'],
    ],
    [
      'Ruším odjezd vlaku 1 do Anína v 730. Kos.',
      ['“730” is not a time of day. Give hours and minutes, such as 7.05.'],
    ],
    [
      'Ruším odjezd vlaku 1 do Horního Brodu v 7.00. Kos.',
      ['There is no place called “Horního Brodu” on this line.'],
    ],
    [
      'Ruším odjezd vlaku 1 do Brodu Kos',
      ['There is no place called “Brodu” on this line.', '“v ‹čas›” is missing.'],
    ],
  ])('%s', (text, messages) => {
    expect(explain(text)).toEqual(messages);
  });
});

test('a problem quotes what was said only if something was', () => {
  const [missing] = read('Dojel 611 do Dobronína?').problems;
  expect([missing?.code, missing?.said, missing?.expected]).toEqual(['missing-word', undefined, 'vlak']);
  expect(read('Dojel vlek 611 do Dobronína?').problems).toMatchObject([{ said: 'vlek', expected: 'vlak' }]);
});

test('a stray word makes up for one gap, not for two', () => {
  const form = 'Pozor vlak stojí a druhý vlak jede dál.';
  const { problems } = bookOf([wording('only', form, form)]).parse('Pozor stojí a druhý jede dál vlak.');
  expect(problems.map(({ code }) => code)).toEqual(['missing-word', 'reordered-word']);
});

test('a signature that is left out is a missing surname', () => {
  const { parse } = bookOf([wording('only', 'Zde {surname:signature}.', 'Zde Kos.')]);
  expect(parse('Zde').problems).toMatchObject([{ code: 'no-surname' }]);
});

test('an unknown place does not also contradict a known one', () => {
  const { parse } = bookOf([wording('only', 'Z {place.gen} zpět do {place.gen}.', 'Z Anína zpět do Anína.')]);
  expect(parse('Z Anína zpět do Brodu.', line).problems).toMatchObject([{ code: 'unknown-place' }]);
});

describe('the comparison marks', () => {
  test('an impossible time as replaced', () => {
    expect(differences('Vlak 680 odjede z Chocně v 7.60.')).toEqual([
      { status: 'replaced', said: '7.60', expected: '‹čas›' },
    ]);
  });

  test('the second of two train numbers that differ (art. 233)', () => {
    expect(differences('Ruším předvídaný odjezd vlaku 680, vlak 681 z Chocně neodjede. Kos.')).toEqual([
      { status: 'replaced', said: '681', expected: '680' },
    ]);
  });

  test('nothing where the fault is that a place is named twice', () => {
    const differentPlace = ['from', 'to'];
    const { parse } = bookOf([
      wording('way', 'Od {from:place.gen} do {to:place.gen}.', 'Od Anína do Krnova.', { differentPlace }),
    ]);
    const { problems, comparison } = parse('Od Anína do Anína.', line);
    expect(problems).toMatchObject([{ code: 'same-place' }]);
    expect(comparison.map(({ status }) => status)).toEqual(['same', 'same', 'same', 'same']);
  });

  test('every word of a long tail as added', () => {
    const tail = Array.from({ length: 70 }, (_, index) => 5000 + index).join(' ');
    const { parse } = bookOf([wording('only', 'Trať obsazena.', 'Trať obsazena.')]);
    expect(parse(`Trať obsazena ${tail}`).comparison.slice(2)).toEqual(added(tail));
  });
});

describe('of two joined messages (art. 239), the one to say separately is', () => {
  test.each([
    ['the second', 'Trať obsazena. Kos. Rozumí Sruby.', 'line-occupied', 'Rozumí Sruby'],
    ['a loose one after', 'Trať obsazena. Kos. Výhybky přestaveny.', 'line-occupied', 'Výhybky přestaveny'],
    ['a loose one before', 'Výhybky přestaveny. Trať obsazena. Kos.', 'line-occupied', 'Výhybky přestaveny'],
    [
      'the second of two loose ones',
      'Výhybky přestaveny. Údaje nesouhlasí.',
      'points-report',
      'Údaje nesouhlasí',
    ],
  ])('%s', (_, text, kind, said) => {
    expect(read(text)).toMatchObject({
      valid: false,
      attempt: true,
      kind,
      problems: [{ code: 'joined-messages', said }],
    });
    expect(differences(text)).toEqual(added(said));
  });
});

describe('a slip', () => {
  test.each([
    ['Rzuměl', 'Rozuměl'],
    ['Rzuměla', 'Rozuměla'],
  ])('"%s" is put right in its own gender', (said, expected) => {
    expect(read(`Vlak 1 v Aníně. ${said} Jirků.`)).toMatchObject({
      valid: true,
      attempt: true,
      problems: [{ code: 'slip', said, expected }],
    });
  });

  test.each(['obsxaena', 'obszxena', 'obsxyena', 'obsazenaaa'])(
    '"%s" is more than one letter out',
    (word) => {
      expect(read(`Trať ${word}. Kos.`).valid).toBe(false);
    },
  );

  test('does not let a second message pass for the reason of a refusal', () => {
    expect(read('Nikoliv, čekejte. Kos. Trať obsazna. Kos.').problems).toMatchObject([
      { code: 'joined-messages' },
    ]);
  });
});

describe('the limit of 1,000 characters', () => {
  const OCCUPIED = 'Trať obsazena. Kos.';

  test('admits exactly so many, however the letters are encoded', () => {
    expect(read(OCCUPIED.padEnd(1000)).valid).toBe(true);
    expect(read(OCCUPIED.padEnd(1000).normalize('NFD')).valid).toBe(true);
  });

  test.each([1001, 5000])('makes a text of %i no try at any wording', (length) => {
    expect(read(OCCUPIED.padEnd(length))).toMatchObject({
      valid: false,
      attempt: false,
      problems: [{ code: 'too-long' }],
    });
  });
});

describe('the limit in code units', () => {
  const isTooLong = (text: string) => read(text).problems.some(({ code }) => code === 'too-long');

  test('is three for each character', () => {
    expect(isTooLong('ệ'.normalize('NFD').repeat(1000))).toBe(false);
    expect(isTooLong('ᾂ'.normalize('NFD').repeat(751))).toBe(true);
  });
});

describe('only the first 64 words are looked into', () => {
  const { parse } = bookOf([
    wording('stop', 'Stůj, {reason:words}.', 'Stůj, hoří.'),
    wording('free', 'Trať volná.', 'Trať volná.'),
  ]);

  test.each([
    [63, true],
    [64, false],
    [65, false],
  ])('a second message after %i words is told apart: %s', (count, joined) => {
    const { valid, problems } = parse(`Stůj,${' hoří'.repeat(count - 1)}. Trať volná.`);
    expect([valid, problems[0]?.code === 'joined-messages']).toEqual([false, joined]);
  });

  test.each([
    [64, 'same'],
    [65, 'added'],
  ])('the missing word, said as word %i, counts as %s', (position, status) => {
    const { comparison } = parse(`Trať${' hm'.repeat(position - 2)} volná`);
    expect(comparison.at(-1)).toMatchObject({ said: 'volná', status });
  });
});

test('a value is not out of place if part of it stands where it belongs', () => {
  const { parse } = bookOf([wording('only', 'Od {place.gen} jede nad Labem.', 'Od Anína jede nad Labem.')]);
  expect(parse('Od jede Ústí nad Labem.', line).problems).toMatchObject([
    { code: 'missing-word', expected: '‹dopravna›' },
    { code: 'added-word', said: 'Ústí' },
  ]);
});

describe('a problem is worded in both languages', () => {
  const { parse } = bookOf([
    wording('way', 'Od {from:place.gen} do {to:place.gen}.', 'Od Anína do Krnova.', {
      differentPlace: ['from', 'to'],
    }),
    wording('twice', 'Zde {surname}, opakuji {surname}.', 'Zde Kos, opakuji Kos.'),
    wording('post', 'Rozumí {post}.', 'Rozumí Sruby.'),
  ]);

  test.each([
    ['Od Anína do Anína.', 'same-place', ['Anína']],
    ['Zde Malý, opakuji Malá.', 'inconsistent', ['Malý', 'Malá']],
    ['Rozumí Lhota.', 'unknown-post', ['Lhota']],
    ['Od Anína do Krnova. Rozumí Sruby.', 'joined-messages', ['Rozumí Sruby']],
  ])('and "%s" has its words quoted', (text, code, quoted) => {
    const { problems } = parse(text, line);
    expect(problems).toMatchObject([{ code }]);
    for (const words of quoted) {
      expect(problems[0]?.message.cs).toContain(`„${words}“`);
      expect(problems[0]?.message.en).toContain(`“${words}”`);
    }
  });

  test('and names the limit of length', () => {
    expect(parse('a'.repeat(1001)).problems[0]?.message).toEqual({
      cs: 'Hlášení smí mít nejvýše 1000 znaků.',
      en: 'A message may have at most 1000 characters.',
    });
  });
});
