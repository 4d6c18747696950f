import { expect, test } from 'vitest';
import { readPhrasebook } from '../../machines/phrases/phrasebook.ts';
import { book, documents } from './book.ts';

const routeOrder = {
  kind: 'test-route-order',
  title: { cs: 'Zkouška', en: 'Test' },
  articles: [470],
  speakers: ['dispatcher'],
  forms: ['Postavte vlak {train} [přes výhybku {points:number}] na {track.acc} kolej.'],
  gloss: 'Route train {train} [over points {points:number}] to track {track}.',
  example: 'Postavte vlak 506 přes výhybku 27 na sedmou kolej.',
};

const withFile = (content: object) =>
  readPhrasebook([...documents, { kind: 'phrases', version: 1, ...content }]);

test('a new wording is data alone', () => {
  const checked = withFile({ wordings: [routeOrder] });
  if (!checked.ok) return expect.unreachable(JSON.stringify(checked.problems));
  const { parse, render, complete } = checked.value;
  const reading = parse('postavte vlak 506 pres vyhybku 27 na 7 kolej');
  expect(reading.fields).toEqual({ train: '506', points: '27', track: '7' });
  expect(render(reading)).toBe(routeOrder.example);
  expect(complete('Postavte vlak 506 na', { tracks: ['2'] }).options).toMatchObject([{ label: 'druhou' }]);
});

test.each([
  [{ articles: [] }, ['articles'], 'Too small'],
  [{ kind: 'clearance' }, ['kind'], 'defined twice'],
  [{ forms: ['Vlak [{train}'] }, ['forms', 0], 'lacks “]”'],
  [{ forms: ['Vlak {train})'] }, ['forms', 0], 'Unexpected “)”'],
  [{ forms: ['Vlak {colour}'] }, ['forms', 0], 'no known type'],
  [{ forms: ['Vlak {place.ins}'] }, ['forms', 0], 'no such case'],
  [{ forms: ['Vlak $nothing'] }, ['forms', 0], 'no part $nothing'],
  [{ gloss: 'At {time}' }, ['gloss'], 'no field “time”'],
  [{ example: 'Postavte vlak 506 na sedmou.' }, ['example'], '“kolej” is missing'],
  [{ example: 'Rozumí Sruby.' }, ['example'], 'reads as “confirmation”'],
])('the fault in %j is reported with its path', (change, path, message) => {
  const checked = withFile({ wordings: [{ ...routeOrder, ...change }] });
  const problems = checked.ok ? [] : checked.problems;
  expect(problems.map((problem) => problem.path)).toEqual([[documents.length, 'wordings', 0, ...path]]);
  expect(problems[0]?.message.en).toContain(message);
});

test('a part cannot contain itself', () => {
  expect(withFile({ parts: { loop: { cs: 'a $loop', en: 'and' } } })).toMatchObject({
    ok: false,
    problems: [{ path: [documents.length, 'parts', 'loop', 'cs'] }],
  });
});

test('a wording is listed with its pattern and the articles of its optional parts', () => {
  expect(book.wordings.find(({ kind }) => kind === 'clearance-ack')).toMatchObject({
    pattern: 'Vlak ‹číslo vlaku› v ‹dopravna›. Rozuměl/Rozuměla ‹příjmení›.',
    articles: [254, 257, 260],
    speakers: ['dispatcher', 'block-keeper'],
    written: false,
  });
});

test('a pattern shows the alternatives inside a sentence, in lower case', () => {
  expect(book.wordings.find(({ kind }) => kind === 'announcement')?.pattern).toBe(
    'Vlak ‹číslo vlaku› (odjede z ‹dopravna› | projede v ‹dopravna›) v ‹čas›.',
  );
});
