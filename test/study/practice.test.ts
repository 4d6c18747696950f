import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { complete } from '../../machines/common/work.ts';
import { knowledgeFor } from '../../machines/study/jobs.ts';
import { itemsIn, nextItem } from '../../machines/study/practice/choosing.ts';
import { minutesFor, resultOf, setPaper } from '../../machines/study/practice/paper.ts';
import { standingLapses, weakArticles } from '../../machines/study/practice/progress.ts';
import { reviewed } from '../../machines/study/practice/reviews.ts';
import { bank, jobs, topics } from './syllabus.ts';

const DAY = 24 * 3600_000;
const NOW = Date.UTC(2026, 0, 5);
const [a, b, c] = [241, 300, 605].map((article) => ({
  id: `question:${article}`,
  kind: 'question',
  articles: [article],
}));
const dispatcher = jobs.find(({ id }) => id === 'dispatcher');

describe('repetition', () => {
  test('spaces an item out with each right answer, and brings it back within minutes after a wrong one', () => {
    let review = reviewed(a, true, NOW);
    const gaps = [];
    for (let turn = 0; turn < 4; turn++) {
      review = reviewed(a, true, review.card.due, review);
      gaps.push(review.card.due - review.card.last_review);
    }
    expect(gaps).toEqual([...new Set(gaps)].toSorted((x, y) => x - y));
    expect(gaps.at(-1)).toBeGreaterThan(30 * DAY);
    const missed = reviewed(a, false, review.card.due, review);
    expect(missed.card.due - missed.card.last_review).toBeLessThanOrEqual(15 * 60_000);
    expect(missed).toMatchObject({ right: 5, wrong: 1, lastRight: false });
  });

  test('survives a clock that is put back', () => {
    expect(reviewed(a, true, NOW - 3 * DAY, reviewed(a, true, NOW)).card.due).toBeGreaterThan(NOW);
  });
});

describe('the next task', () => {
  const reviews = new Map([[a.id, reviewed(a, false, NOW)]]);
  const next = (standing, items = [a, b, c]) =>
    nextItem(items, { reviews, weakArticles: [], now: NOW, ...standing }, seededRandom(1, 'next'));

  test('is what is due', () => expect(next({ now: NOW + DAY })).toEqual({ item: a, reason: 'due' }));
  test('is not the same twice running', () =>
    expect(next({ now: NOW + DAY, last: a.id }).reason).toBe('new'));
  test('is ahead of its time when nothing else is left', () => expect(next({}, [a]).reason).toBe('ahead'));
  test.each([b, c])('is new and on a weak article otherwise', (item) => {
    expect(next({ weakArticles: item.articles })).toEqual({ item, reason: 'new' });
  });
});

test('a finding makes its article weak until a later answer on it is right', () => {
  const findings = [{ articles: [241], at: NOW }];
  const weak = (...reviews) =>
    weakArticles(standingLapses(reviews, findings), topics, bank.items).map(({ article }) => article);
  expect(weak(reviewed(a, true, NOW - DAY), reviewed(b, false, NOW))).toEqual([241, 300]);
  expect(weak(reviewed(a, true, NOW + DAY))).toEqual([]);
});

test.each(jobs)('a $id practises only what the job must know', (job) => {
  const items = itemsIn(bank.items, {}, job);
  expect(items.length).toBeGreaterThan(10);
  expect(items.length).toBeLessThan(bank.items.length);
  expect(items.filter((item) => !knowledgeFor(job, item))).toEqual([]);
});

describe('an exam', () => {
  const plan = { job: 'dispatcher', topics: [], questions: 30, tasks: 0, passMark: 80 };

  test('asks of as many cards as it has questions, and gives a minute for each', () => {
    const paper = complete(setPaper(bank, plan, dispatcher, [], seededRandom(1, 'paper')));
    expect(new Set(paper.map(({ item }) => item.card)).size).toBe(30);
    expect(paper.filter(({ item }) => knowledgeFor(dispatcher, item) !== 'full')).toEqual([]);
    expect(minutesFor(paper)).toBe(30);
  });

  test.each([
    [24, undefined, undefined, true],
    [23, undefined, undefined, false],
    [30, 'first-shift', undefined, undefined],
    [30, 'first-shift', { passed: false }, false],
    [23, 'first-shift', { passed: true }, false],
    [24, 'first-shift', { passed: true }, true],
  ])('with %i of 30 right, practical part %s marked %j, is passed: %s', (right, practical, marks, passed) => {
    const markings = Array.from({ length: 30 }, (_, index) => ({ right: index < right }));
    expect(resultOf({ ...plan, practical }, markings, marks).passed).toBe(passed);
  });
});
