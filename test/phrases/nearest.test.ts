import { describe, expect, test } from 'vitest';
import type { SpeechContext } from '../../machines/phrases/message.ts';
import { book, line } from './book.ts';
import { bookOf, wording } from './small-book.ts';

describe('a miss names the wording that was meant', () => {
  test.each([
    ['Zde Popelín, výpravčí', 'identification'],
    ['Trať obsazená vlakem. Kos.', 'line-occupied'],
    ['Obsazena trať. Kos.', 'line-occupied'],
    ['Dojel do Anína vlak 611?', 'clearance-query'],
    ['Do Anína dojel vlak 611?', 'clearance-query'],
    ['Odjede vlak 680 v 7.30 z Chocně', 'announcement'],
    ['V 7.30 odjede vlak 680 z Chocně', 'announcement'],
    ['Odjede z Chocně v 7.30', 'announcement'],
    ['Vlak 680 odjede z Kocourkova v 25.70', 'announcement'],
    ['Ruším předvídaný odjezd vlaku 680. Kos.', 'announcement-cancel'],
    ['Ruším přijetí a předvídaný odjezd vlaku 680.', 'acceptance-cancel'],
    ['Vlak 680 z Chocně neodjede. Kos.', 'announcement-cancel'],
    ['Vlak 680 z Chocně neodjede, protože hoří. Kos.', 'acceptance-cancel'],
    ['Ruším předvídaný odjezd vlaku 680, vlak 680 z Chocně dnes vůbec neodjede. Kos.', 'announcement-cancel'],
    ['Vlak 1 v Aníně. Přijmete vlak 2 s odjezdem z Anína v 7.00?', 'offer-with-clearance'],
    ['Vlak 1 v Aníně. Přijmete vlak 2 s odjezdem z Krnova v 7.00?', 'offer-following'],
    ['Postrk se vrátil. Kos.', 'banker-returned'],
    ['Zavádím telefonické dorozumívání. Kos.', 'telephone-working-start'],
    ['Napěťová výluka zahájena.', 'power-off'],
    ['Traťová kolej vyloučena. Kos.', 'track-closed'],
    ['Dopravní služba ukončena.', 'service-ended'],
    ['Pro vlak 133 postaveno a volno.', 'route-report'],
    ['Vlak 4502 do Kyjova ze druhé koleje odjezd!', 'departure-order'],
    ['Vlak 4502 nemá návěst. Kos.', 'lost-tail'],
    ['Vlak 4502 celý. Kos.', 'train-whole'],
    ['Vlak 8309 Popelíně. Kos.', 'clearance'],
    ['8309 v Popelíně. Kos.', 'clearance'],
    ['vlak 8309 popelíně kos', 'clearance'],
    ['Vlak 8309 Popelíně, kos', 'clearance'],
    ['Ruším předvídaný odjezd', 'announcement-cancel'],
    ['Vlak v Popelíně. Kos.', 'clearance'],
    ['Vlak 8309 už v Popelíně. Kos.', 'clearance'],
    ['Vlak 8309 v Kocourkově. Kos.', 'clearance'],
    ['Vlak 8309 v Popelíně. Výpravčí.', 'clearance'],
    ['Vlak 8309 v Popelíně. Výpravčí Kos.', 'clearance'],
    ['Vlak 3105 první kolej.', 'route-order'],
    ['Vlak 3105 na kolej první.', 'route-order'],
    ['Na první kolej vlak 3105.', 'route-order'],
    ['Vlak 3105 na kolej.', 'route-order'],
    ['Opakujte nabídku vlaku.', 'offer-invitation'],
    ['Žádám o svolení k posunu', 'shunting-request'],
    ['Vlak 4501 odjel z Anína. Kos.', 'actual-departure'],
    ['Vlak 4501 stojí u návěstidla. Kos.', 'held-train-report'],
    ['Odvolávám předhlášku pro vlak', 'pre-announcement-revoke'],
    ['Výhybky už jsou přestaveny.', 'points-report'],
    ['Nikoliv. Kos. Nemám volnou kolej, asi pět minut.', 'refusal'],
    ['Čekejte. Kos. Hoří pražce.', 'refusal'],
    ['Vlak 4501 stojí u vjezdového návěstidla, ještě. Kos.', 'held-train-report'],
    ['Zadržte vlaky, trať je obsazena! Kos.', 'hold-trains'],
    ['Trať obsazena, zadržte vlaky! Kos.', 'hold-trains'],
    ['Rozumí', 'confirmation'],
  ])('%s is a try at %s', (text, kind) => {
    expect(book.parse(text, line)).toMatchObject({ valid: false, attempt: true, kind });
  });
});

test.each([
  'Vlak 4502 v pořádku',
  'Vlak 4502 veze uhlí do Krnova',
  'Vlak 4502 odjel a má zpoždění',
  'Výhybky nebude možné přestavit',
  'Výhybky má přestaveny',
  'Kolej je mokrá',
  'Posun bude později',
  'Vlak 4502',
  'Stanice hoří',
  'Je tu zima',
  'Z okna nic nevidím',
  'Žádám o vystřídání',
  'Postrk nemá naftu',
  'V Popelíně prší',
  'Trať zarostla',
  'V 7.30 jdu domů',
])('"%s" is free talk', (text) => {
  expect(book.parse(text, line)).toMatchObject({ valid: false, attempt: false });
  expect(book.parse(text)).toMatchObject({ valid: false, attempt: false });
});

test('where the places are known, other words do not pass for a place and a surname', () => {
  expect(book.parse('Vlak 4502 v noci srazil srnu', line)).toMatchObject({ valid: false, attempt: false });
});

describe('what makes a try', () => {
  const isTry = (form: string, example: string, text: string, context: SpeechContext = line) =>
    bookOf([wording('only', form, example)]).parse(text, context).attempt;

  test.each([
    ['a word of two letters is too little', 'Do stanice.', 'Do', false],
    ['one of three is enough', 'Bez zastavení.', 'Bez', true],
    ['a short word does not make up for two gaps', 'Trať je volná.', 'Trať', false],
    ['a long one does', 'Výluka je zrušena.', 'Výluka', true],
    ['a wrong word from the phrasebook is a miss', 'Trať volná.', 'Trať druhá', true],
    ['one from elsewhere is another subject', 'Trať volná.', 'Trať zarostla', false],
  ])('%s', (_, form, text, attempt) => {
    expect(isTry(form, form, text)).toBe(attempt);
  });

  test('a time tells more than a train number', () => {
    expect(isTry('Odjezd {time}.', 'Odjezd 7.30.', '7.30')).toBe(true);
    expect(isTry('Odjezd {train}.', 'Odjezd 4501.', '4501')).toBe(false);
  });

  test('an impossible value speaks against it', () => {
    expect(isTry('Stůj do {time}.', 'Stůj do 7.30.', 'Stůj 7.30')).toBe(true);
    expect(isTry('Stůj do {time}.', 'Stůj do 7.30.', 'Stůj 7.60')).toBe(false);
  });

  test('where a word is missing, a long unlisted name is taken for other talk', () => {
    const standing = ['Vlak {train} v {place.loc} stojí.', 'Vlak 1 v Aníně stojí.'] as const;
    expect(isTry(...standing, 'Vlak 1 v Horní Lhotě', {})).toBe(true);
    expect(isTry(...standing, 'Vlak 1 v zimě špatně topí', {})).toBe(false);
  });

  test('a long name is no such sign where no word is missing, and a long reason never is', () => {
    expect(isTry('Vlak {train} v {place.loc}.', 'Vlak 1 v Aníně.', 'Tak vlak 1 v Ústí nad Labem', {})).toBe(
      true,
    );
    const reasoned = ['Stůj prosím, protože {reason:words}.', 'Stůj prosím, protože hoří.'] as const;
    expect(isTry(...reasoned, 'Stůj, protože hoří pražce hned za starým mostem')).toBe(true);
  });

  test('a name that could be anything is no sign of a wording, but a listed one is', () => {
    const confirming = ['Rozumí {post}.', 'Rozumí Sruby.', 'Sruby'] as const;
    expect([isTry(...confirming, {}), isTry(...confirming, { posts: ['Sruby'] })]).toEqual([false, true]);
  });

  test('two right words bear a gap or a foreign word, but not both', () => {
    const form = 'Trať volná teď.';
    const texts = ['Trať volná', 'Hele trať volná teď', 'Hele trať volná'];
    expect(texts.map((text) => isTry(form, form, text))).toEqual([true, true, false]);
  });

  test('a long name is no such sign if it is listed, or if only the surname is missing', () => {
    expect(isTry('U {place.gen} prosím stůj.', 'U Anína prosím stůj.', 'U Ústí nad Labem')).toBe(true);
    expect(book.parse('Vlak 1 v Ústí nad Labem.')).toMatchObject({ valid: false, attempt: true });
  });

  test.each([
    ['nebudou', true, true],
    ['nebudou', false, false],
    ['byly', false, true],
  ])('"Výhybky %s přestaveny" for a wording prescribed: %s', (word, prescribed, attempt) => {
    const form = 'Výhybky jsou přestaveny.';
    const { parse } = bookOf([wording('only', form, form, { prescribed })], { talkWords: ['nebudou'] });
    expect(parse(`Výhybky ${word} přestaveny.`).attempt).toBe(attempt);
  });

  test('a usual wrong form is a try even with a slip', () => {
    const { parse } = bookOf([
      wording('only', 'Vlak má povolen odjezd.', 'Vlak má povolen odjezd.', { misses: ['Dávám odjezd.'] }),
    ]);
    expect(parse('Dávám odjezt.').attempt).toBe(true);
  });
});

describe('which wording is nearest', () => {
  const fixed = (form: string) => wording(form.length > 25 ? 'long' : 'short', form, form);

  test('a long one cut short beats a short one that shares fewer words', () => {
    const long = 'Trať je volná až do příští stanice po obou traťových kolejích.';
    expect(bookOf([fixed('Trať zavřena.'), fixed(long)]).parse('Trať je volná.').kind).toBe('long');
  });

  test('free words do not make their wording the nearest to everything', () => {
    const { parse } = bookOf([
      wording('free', 'Stůj, {reason:words}.', 'Stůj, hoří.'),
      wording('fixed', 'Pozor, trať je zavřena.', 'Pozor, trať je zavřena.'),
    ]);
    expect(parse('Tak stůj, trať je dnes úplně zavřena.').kind).toBe('fixed');
  });

  test('on a tie, the first', () => {
    const { parse } = bookOf([
      wording('first', 'Trať volná.', 'Trať volná.'),
      wording('second', 'Trať pustá.', 'Trať pustá.'),
    ]);
    expect(parse('Trať').kind).toBe('first');
  });
});

describe('of two wordings that a miss resembles, the nearer is', () => {
  const example = (form: string) => form.replace(/\{n:number\}/, '5').replace(/\{.*\}/, '7.30');

  test.each([
    ['the one that lacks a word and not a value', 'Stůj', 'Stůj {n:number}.', 'Stůj hned.'],
    ['the one that a value fits and not a word', 'Stůj hned 5', 'Stůj hned.', 'Stůj {n:number}.'],
    ['the one cut short and not the one out of order', 'Volná trať', 'Trať volná.', 'Volná trať teď.'],
    [
      'one with a wrong word, before one with four gaps',
      'Trať volná',
      'Trať volná až tam a dál.',
      'Trať pustá.',
    ],
    ['the only one that shares a word', 'Trať 7.30', 'Odjezd {time}.', 'Trať je volná až tam.'],
  ])('%s', (_, text, farther, nearer) => {
    const { parse } = bookOf([
      wording('farther', farther, example(farther)),
      wording('nearer', nearer, example(nearer)),
    ]);
    expect(parse(text).kind).toBe('nearer');
  });

  test('the one that has a word which the other would take as a free one', () => {
    const { parse } = bookOf([
      wording('fixed', 'Stůj, trať je zavřena.', 'Stůj, trať je zavřena.'),
      wording('free', 'Stůj, {reason:words}.', 'Stůj, hoří.'),
    ]);
    expect(parse('Tak stůj, trať hoří celá').kind).toBe('fixed');
  });
});
