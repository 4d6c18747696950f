import { describe, expect, test } from 'vitest';
import { book, line } from './book.ts';

const OFFER = 'Přijmete vlak 44 133 s odjezdem ze Šlapánova ve 13.55? Michalová.';
const CANCEL = 'Ruším přijetí a předvídaný odjezd vlaku 680. Vlak 680 z Kostelce neodjede, protože';

const read = (text: string) => book.parse(text, line);
const codes = (text: string) => read(text).problems.map(({ code }) => code);

describe('typing that makes no difference', () => {
  test.each([
    OFFER.toUpperCase(),
    OFFER.toLowerCase(),
    OFFER.normalize('NFD'),
    'Prijmete vlak 44 133 s odjezdem ze Slapanova ve 13.55? Michalová.',
    '  Přijmete,  vlak\t44\u00a0133 - s odjezdem ze Šlapánova ve 13 : 55 Michalová !! ',
    OFFER.replace('ze', 'z').replace('ve 13', 'v 13'),
    OFFER.replace('13.55', '13:55'),
    OFFER.replace('13.55', '13,55'),
    OFFER.replace('44 133', '44133'),
  ])('%s', (text) => {
    expect(read(text)).toEqual(read(OFFER));
    expect(read(text).valid).toBe(true);
  });

  test.each([
    ['ze druhé', '2'],
    ['z 2.', '2'],
    ['ze 2', '2'],
    ['z dvacáté první', '21'],
    ['z 2a', '2a'],
  ])('"%s koleje" is track %s', (words, track) => {
    expect(read(`Vlak 4502 ${words} koleje do Kyjova odjezd`)).toMatchObject({
      valid: true,
      fields: { track },
    });
  });

  test('digit groups, a time with a comma and a kilometre stay apart', () => {
    const { fields } = read(
      'Přijmete vlak 87 381 s odjezdem z Města v 16,25 do km 16,25 a zpět do Města Kos',
    );
    expect(fields).toMatchObject({ train: '87381', time: '16:25', returnKm: '16.25' });
    expect(read('Vlak 44 133 odjezd 7.30').fields).toMatchObject({ train: '44133', time: '07:30' });
  });

  test('either gender of a verb is heard', () => {
    expect(read('Vlak 8309 v Popelíně. Rozuměla Jirků.')).toEqual(
      read('Vlak 8309 v Popelíně. Rozuměl Jirků.'),
    );
  });
});

describe('valid with a remark', () => {
  test.each(['Přijmte', 'Přijmette', 'Přijmeta', 'Přimjete'])('the slip %s', (said) => {
    const reading = read(OFFER.replace('Přijmete', said));
    expect(reading).toMatchObject({ valid: true, fields: read(OFFER).fields });
    expect(reading.problems).toMatchObject([
      { code: 'slip', severity: 'remark', said, expected: 'Přijmete' },
    ]);
    expect(reading.comparison[0]).toEqual({ status: 'slip', said, expected: 'Přijmete' });
  });

  test('a slipped "Rozuměl" does not become part of an unlisted place', () => {
    expect(book.parse('vlak 8309 v popelíně rozumněl novák')).toMatchObject({
      valid: true,
      kind: 'clearance-ack',
    });
  });

  test('a place in the wrong case', () => {
    expect(read('Vlak 8309 v Popelín. Novák.')).toMatchObject({
      valid: true,
      fields: { place: 'Popelín' },
      problems: [{ code: 'wrong-case', severity: 'remark', said: 'Popelín', expected: 'Popelíně' }],
    });
  });
});

describe('invalid', () => {
  test.each([
    ['a missing word', OFFER.replace('vlak ', ''), 'missing-word'],
    ['an added word', OFFER.replace('vlak', 'prosím vlak'), 'added-word'],
    ['a replaced word', OFFER.replace('Přijmete', 'Vezmete'), 'replaced-word'],
    ['swapped words', OFFER.replace('Přijmete vlak', 'Vlak přijmete'), 'reordered-word'],
    ['a moved time', 'Přijmete vlak 662 v 16.25 s průjezdem v Rantířově? Pachr.', 'reordered-word'],
    ['a slip in a short word', OFFER.replace('vlak', 'vlek'), 'replaced-word'],
    ['two slips in one word', OFFER.replace('Přijmete', 'Přjmte'), 'replaced-word'],
    ['a slip as near to "odjezd" as to "odjezdem"', OFFER.replace('odjezdem', 'odjezde'), 'replaced-word'],
    [
      'a slip that is another word',
      OFFER.replace('odjezdem ze Šlapánova', 'příjezdem v Aníně'),
      'replaced-word',
    ],
    ['no surname', OFFER.replace(' Michalová.', ''), 'no-surname'],
    ['a word of the phrasebook for a surname', OFFER.replace('Michalová', 'Výpravčí'), 'no-surname'],
    ['hour 24', OFFER.replace('13.55', '24.00'), 'impossible-time'],
    ['minute 60', OFFER.replace('13.55', '13.60'), 'impossible-time'],
    ['a one-digit minute', OFFER.replace('13.55', '13.5'), 'impossible-time'],
    ['a time run together', OFFER.replace('13.55', '1355'), 'impossible-time'],
    ['a train number split oddly', OFFER.replace('44 133', '441 33'), 'added-word'],
    ['an unknown place', OFFER.replace('Šlapánova', 'Šlapanic'), 'unknown-place'],
    ['an offer joined to a clearance', `Vlak 8309 v Popelíně. Novák. ${OFFER}`, 'joined-messages'],
    ['an unknown post', 'Rozumí 281', 'unknown-post'],
    [
      'two train numbers',
      'Ruším předvídaný odjezd vlaku 680, vlak 681 z Chocně neodjede. Kos.',
      'inconsistent',
    ],
  ])('%s', (_, text, code) => {
    expect(read(text)).toMatchObject({ valid: false, attempt: true, prescribed: true });
    expect(codes(text)).toEqual([code]);
  });

  test('a miss is lined up with the required form', () => {
    expect(read('Vlak 8309 je u Popelíně').comparison).toEqual([
      { status: 'same', said: 'Vlak', expected: 'Vlak' },
      { status: 'same', said: '8309', expected: '8309' },
      { status: 'replaced', said: 'je', expected: 'v' },
      { status: 'added', said: 'u' },
      { status: 'same', said: 'Popelíně', expected: 'Popelíně' },
      { status: 'missing', expected: '‹příjmení›' },
    ]);
  });

  test('a message over the limit is refused by name', () => {
    const [tooLong] = read(`Nikoliv, čekejte. Benč. ${'bla '.repeat(250)}`).problems;
    expect(tooLong).toMatchObject({ code: 'too-long', expected: '1000' });
  });
});

describe('free words', () => {
  test('a refusal may give its reason in a sentence of its own', () => {
    expect(read('Nikoliv, čekejte. Benč. Kolej obsazena, asi 5 minut.')).toMatchObject({
      valid: true,
      fields: { surname: 'Benč', reason: 'Kolej obsazena, asi 5 minut' },
    });
  });

  test.each([
    ['Nikoliv, čekejte. Benč. Porucha.', 'added-word'],
    ['Nikoliv čekejte Benč kolej obsazena', 'added-word'],
    ['Nikoliv, čekejte. Kolej obsazena.', 'no-surname'],
    ['Nikoliv, čekejte. Benč. Vlak 8309 v Popelíně. Benč.', 'joined-messages'],
    [`${CANCEL} hoří pražce.`, 'no-surname'],
    [`${CANCEL}. Habr.`, 'missing-word'],
    [`${CANCEL} hoří. Habr. ${OFFER}`, 'joined-messages'],
  ])('%s fails with %s', (text, code) => {
    expect(codes(text)).toEqual([code]);
  });

  test('without any punctuation, the last word is the surname', () => {
    const { fields } = read(`${CANCEL} hoří pražce Habr`.replace(/[.,]/g, '').toLowerCase());
    expect(fields).toMatchObject({ reason: 'hoří pražce', surname: 'Habr' });
  });
});

describe('without a list of places', () => {
  test.each([
    ['Popelíně', 'Popelín'],
    ['Kamenné', 'Kamenná'],
    ['Ústí nad Labem', 'Ústí nad Labem'],
    ['Praze hl. n', 'Praze hl. n'],
  ])('"v %s" is reported as %s', (said, place) => {
    expect(book.parse(`Vlak 1 v ${said}. Novák.`)).toMatchObject({ valid: true, fields: { place } });
  });

  test.each([
    'Vlak 1 v Ústí nad Labem.',
    'Vlak 1 v Českých Budějovicích.',
    'Vlak 1 v Popelíně. Jan Novák.',
    'Vlak 1 v Popelíně děkuji Novák',
  ])('a name neither lends a surname nor swallows a word: %s', (text) => {
    expect(book.parse(text)).toMatchObject({ valid: false, attempt: true, kind: 'clearance' });
  });

  test.each([
    ['Okříškách', 'Okříšek', 'offer-with-clearance'],
    ['Jihlávce', 'Jihlávky', 'offer-with-clearance'],
    ['Havlíčkově Brodě', 'Havlíčkova Brodu', 'offer-with-clearance'],
    ['Kamenné', 'Kamenice', 'offer-following'],
    ['Horní Lhotě', 'Dolní Lhoty', 'offer-following'],
  ])('"v %s" before "z %s" is %s', (at, from, kind) => {
    const text = `Vlak 1 v ${at}. Přijmete vlak 2 s odjezdem z ${from} v 7.00? Kos.`;
    expect(book.parse(text)).toMatchObject({ valid: true, kind });
  });
});

describe('a try at a wording, or free talk', () => {
  test.each([
    ['Přijmete vlak 4501?', 'offer'],
    ['Můžu poslat vlak 4501?', 'offer'],
    ['Vlak 662 přijmete s průjezdem v Rantířově v 16.25? Pachr.', 'offer'],
    ['Ano, přijímám. Novák.', 'acceptance'],
    ['Ne, čekejte. Novák.', 'refusal'],
    ['Ruším přijetí vlaku 680. Korbel.', 'acceptance-cancel'],
    ['Vlak 8309 v Popelíně.', 'clearance'],
    ['Vlak 8309 dojel do Popelína. Novák.', 'clearance'],
    ['V Popelíně vlak 8309. Novák.', 'clearance'],
    ['Rozuměl Novák', 'clearance-ack'],
    ['Vlak 8309 v Popelíně. Rozumím. Novák.', 'clearance-ack'],
    ['Vlak 680 odjede v 7.30', 'announcement'],
    ['Vlak 680 pojede z Chocně v 7.30', 'announcement'],
    ['Vlak 4502 odjezd!', 'departure-order'],
    ['Rozumím Sruby', 'confirmation'],
    ['Zadržte vlaky!', 'hold-trains'],
  ])('%s is a try at %s', (text, kind) => {
    expect(read(text)).toMatchObject({ valid: false, attempt: true, kind });
  });

  test.each([
    '',
    'Ano',
    'Děkuji',
    'Dobré ráno',
    'Kolej mám obsazenou asi pět minut',
    'Vlak 4502 má poruchu lokomotivy',
    'Vlak 4502 má zpoždění. Novák.',
    'Vlak 4502 veze prázdné vozy',
    'Vlak 4502 stojí v Popelíně',
    'Vlak 4502 zastaví v Popelíně. Novák.',
    'Výluka skončí v 8.30',
    'Vlak 4502 odjede asi o deset minut později',
    'Vlak 4502 ještě nedojel',
    'Kde je vlak 4502?',
    'Čekáme na křižování s vlakem 4502, asi 5 minut',
    'Křižování vlaků 4501 a 4502 překládám do Popelína. Novák.',
    'Trať je obsazená posunem, asi deset minut',
    'Postrk se vrátí za deset minut',
    'Čekejte chvíli',
    'Vlak 4501 stojí na první koleji',
    'Na první koleji stojí vozy',
  ])('"%s" is free talk', (text) => {
    expect(read(text)).toMatchObject({ valid: false, attempt: false });
    expect(book.parse(text)).toMatchObject({ valid: false, attempt: false });
  });
});
