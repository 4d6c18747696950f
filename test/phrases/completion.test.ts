import { expect, test } from 'vitest';
import type { CompletionContext } from '../../machines/phrases/phrasebook.ts';
import { book, places } from './book.ts';

const desk: CompletionContext = {
  places: places.filter(({ name }) => ['Popelín', 'Stochov', 'Ústí nad Labem'].includes(name)),
  trains: ['4501', '44133'],
  times: ['07:05', '13:55'],
  surname: 'Nováková',
};

const after = (text: string, more?: CompletionContext) => book.complete(text, { ...desk, ...more });
const labels = (text: string, more?: CompletionContext) =>
  after(text, more).options.map(({ label }) => label);

test('an offer is six clicks, each with a hint in English', () => {
  let text = '';
  const hints = ['Přijmete vlak', '44 133', 's odjezdem', 'ze Stochova', 've 13.55', 'Nováková'].map(
    (label) => {
      expect(after(text).complete).toBe(false);
      const option = after(text).options.find((candidate) => candidate.label === label);
      text = option?.text ?? '';
      return option?.hint;
    },
  );
  expect(text).toBe('Přijmete vlak 44 133 s odjezdem ze Stochova ve 13.55? Nováková.');
  expect(hints.join(' / ')).toBe(
    'will you accept train / train 44133 / departing / from Stochov / at 13:55 / surname Nováková',
  );
  expect(after(text)).toEqual({ complete: true, options: [], toType: [] });
});

test.each([
  ['prij', 'Přijmete vlak'],
  ['vlak 44 1', 'Vlak 44 133'],
  ['vlak 4501 v usti nad l', 'Vlak 4501 v Ústí nad Labem.'],
  ['vlak 4501 v sto', 'Vlak 4501 ve Stochově.'],
  ['vlak 4501 odjede z popelina v 13.', 'Vlak 4501 odjede z Popelína ve 13.55'],
  ['vlak 4501 v popeline roz', 'Vlak 4501 v Popelíně. Rozuměla'],
  ['skute', 'Skutečný odjezd vlaku'],
])('the half-typed "%s" becomes "%s"', (typed, text) => {
  expect(after(typed).options[0]?.text).toBe(text);
});

test('an option names every wording it can lead to', () => {
  const option = after('Vlak 4501 v Popelíně.').options.find(({ label }) => label === 'Přijmete vlak');
  expect(option?.kinds).toEqual(['offer-following', 'offer-with-clearance']);
});

test('kinds and values narrow the options, and optional parts come last', () => {
  expect(after('', { kinds: ['refusal'] }).options).toMatchObject([
    { label: 'Nikoliv, čekejte', optional: false },
    { label: 'Zde stanice', optional: true },
  ]);
  expect(labels('Dojel vlak 4501 do', { values: { place: ['Stochov'] } })).toEqual(['Stochova']);
  expect(after('Rozumím.', { kinds: ['refusal'] }).complete).toBe(false);
});

test('no option contradicts what has been said', () => {
  expect(labels('Ruším předvídaný odjezd vlaku 680, vlak')).toEqual(['680']);
  const offer = 'Vlak 1 v Popelíně. Přijmete vlak 2 s odjezdem';
  expect(labels(offer, { kinds: ['offer-with-clearance'] })).toEqual(['z Popelína']);
  expect(labels(offer, { kinds: ['offer-following'] })).toEqual(['ze Stochova', 'z Ústí nad Labem']);
});

test('a value with nothing on offer has to be typed', () => {
  expect(after('Dojel vlak', { trains: [] })).toMatchObject({ options: [], toType: [{ en: 'train' }] });
});

test('free talk has no continuation', () => {
  expect(after('Dobré ráno')).toEqual({ complete: false, options: [], toType: [] });
});
