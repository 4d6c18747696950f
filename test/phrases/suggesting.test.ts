import { describe, expect, test } from 'vitest';
import type { CompletionContext } from '../../machines/phrases/phrasebook.ts';
import { book, places } from './book.ts';
import { bookOf, wording } from './small-book.ts';

const desk: CompletionContext = {
  places: places.filter(({ name }) => ['Popelín', 'Stochov'].includes(name)),
  trains: ['4501', '44133'],
  times: ['07:05', '13:55'],
  tracks: ['2'],
  surname: 'Kos',
};

const within = (kind: string, text: string, more?: CompletionContext) =>
  book.complete(text, { ...desk, kinds: [kind], ...more });
const texts = (kind: string, text: string, more?: CompletionContext) =>
  within(kind, text, more).options.map((option) => option.text);

const bookFor = (form: string, example: string, more?: object) =>
  bookOf([wording('only', form, example)], more);

describe('a half-typed word or value', () => {
  test.each([
    ['Doj', ['Dojel vlak']],
    ['Dojel', ['Dojel vlak']],
    ['Doj ', []],
    ['Doj vl', []],
    ['jel', []],
    ['Dojel vlak 4501', ['Dojel vlak 4501 do']],
    ['Dojel vlak 441', ['Dojel vlak 44 133', 'Dojel vlak 441 do']],
    ['Dojel vlak 133', ['Dojel vlak 133 do']],
    ['Dojel vlak 4501 do Sto', ['Dojel vlak 4501 do Stochova?']],
    ['Dojel vlak 4501 do chova', []],
  ])('"%s" goes on as %j', (typed, expected) => {
    expect(texts('clearance-query', typed)).toEqual(expected);
  });

  test.each([
    ['v', ['v Popelíně', 've Stochově']],
    ['ve', ['v Popelíně', 've Stochově']],
    ['ve Pop', ['v Popelíně']],
    ['v Sto', ['ve Stochově']],
  ])('"%s" before a place leads to %j', (typed, expected) => {
    const { complete } = bookFor('Stojí v {place.loc}.', 'Stojí v Aníně.');
    expect(complete(`Stojí ${typed}`, desk).options.map(({ text }) => text)).toEqual(
      expected.map((words) => `Stojí ${words}.`),
    );
  });

  test('a finished preposition is not offered again', () => {
    expect(within('departure-order', 'Vlak 4501 z').options).toMatchObject([
      { label: 'druhé', text: 'Vlak 4501 ze druhé' },
    ]);
  });

  test('ve is put right before a half-typed time', () => {
    const { complete } = bookFor('Stojí v {time}.', 'Stojí v 7.00.');
    expect(complete('Stojí ve 7', desk).options).toMatchObject([{ text: 'Stojí v 7.05.' }]);
  });

  test('one letter begins a name, even a letter that is a preposition', () => {
    expect(texts('line-occupied', 'Trať obsazena. K')).toEqual(['Trať obsazena. Kos.']);
  });

  test('a name is finished from up to six of its words', () => {
    const name = 'Nová Ves u Lysé nad Labem';
    const context = { places: [{ name, genitive: name, locative: name }] };
    expect(texts('identification', 'Zde stanice Nová Ves u Lysé nad L', context)).toEqual([
      `Zde stanice ${name}`,
    ]);
  });
});

describe('what has been typed', () => {
  test('has its slips and its cases put right', () => {
    expect(texts('clearance', 'vlak 44133 v stochov')).toContain('Vlak 44 133 ve Stochově. Kos.');
    expect(texts('line-occupied', 'trat obsazna')).toEqual(['Trať obsazena. Kos.']);
  });

  test('keeps an unlisted place in the case in which it was said', () => {
    expect(texts('clearance', 'Vlak 4501 v Popelíně.', { places: undefined })).toContain(
      'Vlak 4501 v Popelíně. Kos.',
    );
  });

  test.each([
    ['announcement-cancel', 'Ruším předvídaný odjezd vlaku 680, vlak 681 '],
    ['announcement', 'Vlak 4501 odjede z Popelína v 25.00 '],
    ['clearance', 'Vlak 4501 v Kocourkově '],
  ])('leads nowhere in %s once it is wrong: %s', (kind, text) => {
    expect(within(kind, text)).toEqual({ complete: false, options: [], toType: [] });
  });

  test('leads nowhere when it is too long', () => {
    expect(within('line-occupied', 'Trať obsazena. Kos.'.padEnd(1001))).toEqual({
      complete: false,
      options: [],
      toType: [],
    });
  });
});

describe('one click', () => {
  const labels = (form: string, example: string, text: string) =>
    bookFor(form, example)
      .complete(text, desk)
      .options.map(({ label, optional }) => (optional ? `[${label}]` : label));

  test.each([
    ['Pozor! Vlak stojí.', 'Pozor! Vlak stojí.', '', ['Pozor']],
    ['Pozor! Vlak stojí.', 'Pozor! Vlak stojí.', 'Pozor', ['Vlak stojí']],
    ['Pozor, vlak stojí', 'Pozor, vlak stojí', '', ['Pozor, vlak stojí']],
    ['Vlak {train} stojí.', 'Vlak 1 stojí.', 'Vlak 1', ['stojí']],
    ['Vlak {train} stojí.', 'Vlak 1 stojí.', 'Vlak 1 stojí', []],
    ['[Vlak {train}] stojí.', 'Stojí.', '', ['Stojí', '[Vlak]']],
    ['([Vlak {train}] stojí | <a=b> jede).', 'Stojí.', '', ['Stojí', 'Jede', '[Vlak]']],
    [
      '[Pozor, (<a=b> vlak | <a=c> posun)] stojí.',
      'Stojí.',
      '',
      ['Stojí', '[Pozor, vlak stojí]', '[Pozor, posun stojí]'],
    ],
    ['(<a=b> | <a=c> vlak) stojí.', 'Stojí.', '', ['Stojí', 'Vlak stojí']],
  ])('in "%s" (%s), after "%s", adds one of %j', (form, example, text, expected) => {
    expect(labels(form, example, text)).toEqual(expected);
  });

  test.each([
    ['Vlak {train} <a=b> @245 ! {surname}.', 'Vlak 1! Kos.', 'Vlak 4501!'],
    ['Vlak {train} {surname}.', 'Vlak 1 Kos.', 'Vlak 4501'],
    ['Vlak {train} stojí.', 'Vlak 1 stojí.', 'Vlak 4501'],
  ])('in "%s" (%s) closes the sentence only if the value ends it', (form, example, text) => {
    expect(bookFor(form, example).complete('Vlak', desk).options[0]?.text).toBe(text);
  });

  test('is optional only if it is so in every wording that it continues', () => {
    const { complete } = bookOf([
      wording('standing', '[Vlak {train}] stojí.', 'Stojí.'),
      wording('running', 'Vlak {train} jede.', 'Vlak 1 jede.'),
    ]);
    expect(complete('', desk).options).toMatchObject([
      { label: 'Stojí', optional: false },
      { label: 'Vlak', optional: false, kinds: ['standing', 'running'] },
    ]);
  });

  test('adds the preposition of a value that has to be typed', () => {
    const { complete } = bookFor('Stojí v {time}.', 'Stojí v 7.00.');
    expect(complete('Stojí', {})).toMatchObject({ options: [{ text: 'Stojí v' }], toType: [] });
    expect(complete('Stojí v', {})).toMatchObject({ options: [], toType: [{ en: 'time' }] });
  });

  test('offers no written entry unless it is asked for by kind', () => {
    const { complete } = bookOf([
      wording('spoken', 'Čekejte.', 'Čekejte.'),
      wording('entry', 'Zrušeno.', 'Zrušeno.', { written: true }),
    ]);
    expect(complete('', {}).options).toMatchObject([{ label: 'Čekejte' }]);
    expect(complete('', { kinds: ['entry'] }).options).toMatchObject([{ label: 'Zrušeno' }]);
  });

  test('keeps two places apart whichever of them is said first', () => {
    const differentPlace = ['to', 'from'];
    const { complete } = bookOf([
      wording('way', 'Od {from:place.gen} do {to:place.gen}.', 'Od Anína do Krnova.', { differentPlace }),
    ]);
    expect(complete('Od Popelína do', desk).options).toMatchObject([{ label: 'Stochova' }]);
  });
});

describe('another way to say the same', () => {
  const after = (text: string, context = desk) =>
    bookFor('(Vlak | Vlečka | Souprava) {train} (stojí | čeká) (tady | zde).', 'Vlak 1 stojí tady.').complete(
      text,
      context,
    );

  test.each([
    ['', ['Vlak']],
    ['Vl', ['Vlak']],
    ['Vle', ['Vlečka']],
    ['Souprava', ['Souprava 4501', 'Souprava 44 133']],
    ['Souprava 1', ['Souprava 1 stojí tady.']],
    ['Vlak 1 če', ['Vlak 1 čeká tady.']],
    ['Vlak 1 čeká', ['Vlak 1 čeká tady.']],
    ['Vlak 1 čeká z', ['Vlak 1 čeká zde.']],
  ])('is followed only once it is begun: "%s" goes on as %j', (text, expected) => {
    expect(after(text).options.map((option) => option.text)).toEqual(expected);
  });

  test('is not suggested while the usual way waits for a typed value', () => {
    const { complete } = bookFor('(Vlak {train} | Vlak číslo {train}) stojí.', 'Vlak 1 stojí.');
    expect(complete('Vlak', {})).toMatchObject({ options: [], toType: [{ en: 'train' }] });
  });

  test('is not suggested beside the usual way that shares its opening', () => {
    const { complete } = bookFor('(Vlak stojí | Vlak čeká).', 'Vlak stojí.');
    expect(complete('Vlak', {}).options).toMatchObject([{ label: 'stojí' }]);
  });
});

describe('free words', () => {
  const CANCEL = 'Ruším přijetí a předvídaný odjezd vlaku 680. Vlak 680 ze Stochova neodjede, protože';

  test('the ready-made reasons are offered with their English', () => {
    expect(within('acceptance-cancel', CANCEL).options).toMatchObject([
      { label: 'má poruchu lokomotivy', hint: 'its locomotive has failed', field: 'reason' },
      { label: 'není připraven k odjezdu', hint: 'it is not ready to leave' },
      { label: 'se mění křižování', hint: 'the trains will cross elsewhere' },
    ]);
  });

  test('the surname follows a reason, and only once', () => {
    expect(texts('acceptance-cancel', `${CANCEL} hoří`)).toEqual([`${CANCEL} hoří. Kos.`]);
    expect(within('acceptance-cancel', `${CANCEL} hoří. Kos.`)).toEqual({
      complete: true,
      options: [],
      toType: [],
    });
  });

  test('a signed refusal is complete, and may still get a reason', () => {
    const { complete, options } = within('refusal', 'Nikoliv, čekejte. Kos.');
    expect(complete).toBe(true);
    expect(options.map(({ field, optional }) => [field, optional])).toEqual(Array(3).fill(['reason', true]));
  });
});

describe('the hint', () => {
  test.each([
    [{ trať: 'line', je: 'is', volná: 'clear' }, 'line is clear'],
    [{ trať: 'line', je: 'is', volná: 'clear', 'trať je': 'the line is' }, 'the line is clear'],
    [{ trať: 'line', 'trať je': 'the line is', 'je volná': 'clear' }, 'line clear'],
    [{ trať: 'line', volná: 'clear' }, 'only'],
  ])('from %j is "%s": the longest runs that cover the words, or else the title', (hints, hint) => {
    expect(bookFor('Trať je volná.', 'Trať je volná.', { hints }).complete('', {}).options).toMatchObject([
      { hint },
    ]);
  });

  test.each([
    ['departure-order', 'Vlak', 'train 4501'],
    ['departure-order', 'Vlak 1', 'from track 2'],
    ['announcement', 'Vlak 1 odjede', 'from Popelín'],
    ['announcement', 'Vlak 1 odjede z Popelína', 'at 07:05'],
  ])('for a value in %s after "%s" is "%s"', (kind, text, hint) => {
    expect(within(kind, text).options[0]?.hint).toBe(hint);
  });
});

describe('what is offered', () => {
  test.each(['v Pop', 've Pop'])('for "%s" is labelled with its preposition', (typed) => {
    const { complete } = bookFor('Stojí v {place.loc}.', 'Stojí v Aníně.');
    expect(complete(`Stojí ${typed}`, desk).options).toMatchObject([{ label: 'v Popelíně' }]);
  });

  test('finishes a value of which up to six words are typed', () => {
    const name = 'Ústí nad Labem západ staré osobní nádraží';
    const { complete } = bookFor('Směr {place}.', 'Směr Anín.');
    const context = { places: [{ name, genitive: name, locative: name }] };
    const offered = (typed: string) => complete(`Směr ${typed}`, context).options.length;
    expect([offered(name.slice(0, -10)), offered(name.slice(0, -2))]).toEqual([1, 0]);
  });

  test('is never a comma alone', () => {
    const { complete } = bookFor('Stůj, {reason:words}.', 'Stůj, hoří.');
    expect(complete('Stůj', desk)).toMatchObject({ options: [], toType: [{ en: 'own words' }] });
  });

  test('leaves out an optional word that states nothing', () => {
    const { complete } = bookFor('Stůj [prosím] tady.', 'Stůj tady.');
    expect(complete('', desk).options).toMatchObject([{ text: 'Stůj tady.' }]);
  });

  test('closes the sentence after a value even if a named part has the mark', () => {
    const { complete } = bookFor('Stojí {train} $end', 'Stojí 1.', { parts: { end: { cs: '.', en: '.' } } });
    expect(complete('Stojí', desk).options[0]?.text).toBe('Stojí 4501.');
  });

  test('is explained by its title if the only hint has no words', () => {
    const { complete } = bookFor('Stůj.', 'Stůj.', { hints: { '?': 'what' } });
    expect(complete('', desk).options).toMatchObject([{ hint: 'only' }]);
  });
});
