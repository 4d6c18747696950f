import { describe, expect, test } from 'vitest';
import { ordinalWords } from '../../machines/phrases/czech/ordinals.ts';
import { genderOf } from '../../machines/phrases/gender.ts';
import type { Fields, SpeechContext } from '../../machines/phrases/message.ts';
import { book, line } from './book.ts';
import { bookOf, wording } from './small-book.ts';

const say = (kind: string, fields: Fields, context: SpeechContext = line) =>
  book.render({ kind, fields }, context);

describe('tracks', () => {
  test.each([
    [19, 'devatenáctou'],
    [20, 'dvacátou'],
    [21, 'dvacátou první'],
    [30, 'třicátou'],
    [42, 'čtyřicátou druhou'],
    [99, 'devadesátou devátou'],
    [100, undefined],
  ])('the ordinal of %i is %s', (value, words) => {
    expect(ordinalWords(value, 'acc')).toBe(words);
  });

  test.each([
    ['20', 'ze dvacáté'],
    ['21', 'ze 21.'],
    ['2a', 'ze 2a'],
    ['101', 'ze 101.'],
  ])('track %s is written "%s"', (track, words) => {
    expect(say('departure-order', { train: '1', track, place: 'Kyjov' })).toBe(
      `Vlak 1 ${words} koleje do Kyjova odjezd!`,
    );
  });

  test.each([
    ['1', 'jedna'],
    ['2b', 'dvě b'],
    ['21a', '21a'],
  ])('track %s of a variant route is "po koleji %s" (art. 470)', (viaTrack, words) => {
    const text = `Vlak 105 ze sedmé koleje po koleji ${words}.`;
    expect(say('route-order', { train: '105', way: 'exit', track: '7', viaTrack })).toBe(text);
    expect(book.parse(text, line).fields.viaTrack).toBe(viaTrack);
  });

  test('a variant route needs a number for its track', () => {
    expect(book.parse('Vlak 105 ze sedmé koleje po koleji vlevo.', line).valid).toBe(false);
  });
});

test.each([
  ['Se42', 'k Se 42'],
  ['L5', 'k L5'],
  ['S', 'k S'],
])('signal %s is written "%s" and read back', (signal, words) => {
  const { render, parse } = bookOf([wording('only', 'Jeďte k {signal} pomalu.', 'Jeďte k L1 pomalu.')]);
  const text = render({ kind: 'only', fields: { signal } });
  expect(text).toBe(`Jeďte ${words} pomalu.`);
  expect(parse(text)).toMatchObject({ valid: true, fields: { signal } });
});

test('a signal takes z or ze by how its name is read aloud', () => {
  const { render } = bookOf([wording('only', 'Z {signal}.', 'Z L1.')]);
  expect(['Se42', 'S1'].map((signal) => render({ kind: 'only', fields: { signal } }))).toEqual([
    'Ze Se 42.',
    'Z S1.',
  ]);
});

describe('train numbers', () => {
  const trainIn = (words: string) =>
    bookOf([wording('only', 'Vlak {train} [{count:number}] stojí.', 'Vlak 1 stojí.')]).parse(
      `Vlak ${words} stojí.`,
    );

  test.each([
    ['123456', '123456'],
    ['123 456', '123456'],
    ['4501 133', '4501'],
    ['7 30', '7'],
    ['7.300', '7300'],
    ['107.30', '107'],
  ])('"%s" begins with train %s', (words, train) => {
    expect(trainIn(words)).toMatchObject({ valid: true, fields: { train } });
  });

  test.each(['1234567', '7.30', '16:25'])('"%s" is no train', (words) => {
    const { valid, fields } = trainIn(words);
    expect([valid, fields.train]).toEqual([false, undefined]);
  });
});

describe('times', () => {
  test.each([
    ['15 h 30 min', '15:30'],
    ['7 h 5 min', '07:05'],
    ['15.30', '15:30'],
  ])('an entry of art. 248 may give "%s"', (words, time) => {
    expect(book.parse(`V ${words} zrušeno. Habr.`)).toMatchObject({ valid: true, fields: { time } });
  });

  test.each(['15 h 30 s', '15 m 30 min', '15 h půl min', 'pět h 30 min', '15 h 30', '24 h 00 min'])(
    'but not "%s"',
    (words) => {
      const { valid, fields } = book.parse(`V ${words} zrušeno. Habr.`);
      expect([valid, fields.time]).toEqual([false, undefined]);
    },
  );

  test('an impossible time states none', () => {
    expect(book.parse('Vlak 680 odjede z Chocně v 7.60.', line).fields).toStrictEqual({
      train: '680',
      movement: 'departure',
      place: 'Choceň',
    });
  });
});

describe('listed places', () => {
  const named = (forms: string) => {
    const [name = '', genitive = '', locative = '', dative] = forms.split('/');
    return { name, genitive, locative, dative };
  };
  const near = () => ({
    places: [
      'Most/Mostu/Mostě/Mostu',
      'Most Sever/Mostu Severu/Mostě Severu',
      'Osek/Oseka/Oseku',
      'Dolní Lhota/Dolní Lhoty/Dolní Lhotě',
      'Dolní Žleb/Dolního Žlebu/Dolním Žlebu',
    ].map(named),
  });

  test.each([
    ['Most', 'Most'],
    ['Most Sever', 'Most Sever'],
    ['Dolní Lhota', 'Dolní Lhota'],
    ['Dolní Žleb', 'Dolní Žleb'],
  ])('"%s" is told from a place that begins alike', (said, place) => {
    expect(book.parse(`Zde stanice ${said}, výpravčí Kos.`, near())).toMatchObject({
      valid: true,
      fields: { place },
      problems: [],
    });
  });

  test('the longer name wins where the rest could be a surname', () => {
    const { parse } = bookOf([wording('only', 'Zde {place}. [{surname}.]', 'Zde Most.')]);
    expect(parse('Zde Most Sever', near()).fields).toEqual({ place: 'Most Sever' });
  });

  test('half of a name is no place', () => {
    expect(book.parse('Zde stanice Dolní Ves, výpravčí Kos.', near()).problems).toMatchObject([
      { code: 'unknown-place', said: 'Dolní Ves' },
    ]);
  });

  test('the dative is the locative unless it is listed', () => {
    const { render, parse } = bookOf([wording('only', 'Směrem k {place.dat}.', 'Směrem k Oseku.')]);
    const towards = (place: string) => render({ kind: 'only', fields: { place } }, near());
    expect(['Most', 'Osek'].map(towards)).toEqual(['Směrem k Mostu.', 'Směrem k Oseku.']);
    expect(parse('Směrem k Mostě.', near()).problems).toMatchObject([
      { code: 'wrong-case', expected: 'Mostu' },
    ]);
  });

  test('two places with like names are still two', () => {
    const places = ['Lhota/Lhoty/Lhotě', 'Lhoty/Lhot/Lhotách'].map(named);
    const text = 'Vlak 1 v Lhotě. Přijmete vlak 2 s odjezdem ze Lhot v 7.00? Kos.';
    expect(book.parse(text, { places })).toMatchObject({ valid: true, kind: 'offer-following' });
  });

  test.each([
    ['Kos', true],
    ['Popelín', false],
    ['Sruby', false],
  ])('"Rozumím. %s." is signed: %s', (name, valid) => {
    expect(book.parse(`Rozumím. ${name}.`, line).valid).toBe(valid);
  });
});

describe('unlisted names', () => {
  test.each([
    ['most ii', 'Most II'],
    ['ÚSTÍ NAD LABEM', 'Ústí nad Labem'],
    ['Zastávka u Brna', 'Zastávka u Brna'],
    ['Lhota na Moravě', 'Lhota na Moravě'],
  ])('the place "%s" is %s', (said, place) => {
    expect(book.parse(`Zde stanice ${said}, výpravčí Kos.`)).toMatchObject({
      valid: true,
      fields: { place },
    });
  });

  test('a place does not end inside a double surname', () => {
    expect(book.parse('vlak 1 v popelíně nováková-malá').fields).toMatchObject({
      place: 'Popelín',
      surname: 'Nováková-Malá',
    });
  });

  test.each(['280', 'Sruby', 'Sruby 2'])('a post may be "%s"', (post) => {
    expect(book.parse(`Rozumí ${post}.`)).toMatchObject({ valid: true, fields: { post } });
  });

  test('a post has one number', () => {
    expect(book.parse('Rozumí 280 281.').valid).toBe(false);
  });

  test('no part of a surname is a word of the phrasebook, except a letter before an apostrophe', () => {
    const names = ["O'Brien", 'Novák-Kos', 'Novák-Vlak', 'V-Novák', "Vlak'Novák"];
    expect(names.filter(book.isSurname)).toEqual(["O'Brien", 'Novák-Kos']);
  });

  test('a space after a surname does not change its gender', () => {
    expect(genderOf('Malá ')).toBe('female');
  });
});

describe('a reason', () => {
  const cancel = { train: '680', place: 'Anín', surname: 'Kos' };

  test('is written without the spaces around it', () => {
    expect(say('acceptance-cancel', { ...cancel, reason: ' hoří ' })).toContain('protože hoří. Kos.');
    expect(say('refusal', { surname: 'Kos', reason: ' hoří pražce ' })).toBe(
      'Nikoliv, čekejte. Kos. Hoří pražce.',
    );
  });

  test('gets no second full stop', () => {
    expect(say('refusal', { surname: 'Kos', reason: 'Hoří pražce!' })).toBe(
      'Nikoliv, čekejte. Kos. Hoří pražce!',
    );
  });

  test.each([
    ['MA PORUCHU lokomotivy', 'its locomotive has failed'],
    ['hoří', '“hoří”'],
  ])('"%s" is glossed as %s', (reason, words) => {
    expect(book.gloss({ kind: 'acceptance-cancel', fields: { ...cancel, reason } })).toContain(
      `because ${words}. Kos.`,
    );
  });
});

test.each(['place', 'previousPlace'])('an offer with a clearance needs its place only as %s', (field) => {
  const fields = { previousTrain: '1', train: '2', movement: 'departure', time: '07:00', surname: 'Kos' };
  expect(say('offer-with-clearance', { ...fields, [field]: 'Anín' })).toBe(
    'Vlak 1 v Aníně. Přijmete vlak 2 s odjezdem z Anína v 7.00? Kos.',
  );
});
