import { expect, test } from 'vitest';
import { marksOf } from '../../machines/exercise/marks.ts';
import { rules } from '../support/content.ts';

const ruleOf = (area) => rules.find(({ breach }) => breach && (breach.area ?? 'procedure') === area).id;
const finding = (area, severity, more = {}) => ({
  post: 'a',
  at: 500,
  rule: ruleOf(area),
  severity,
  ...more,
});

/** A train from a to b, due out at `due`. One that has not left has no delay. */
const train = (due, delay) => ({
  finished: delay !== undefined,
  calls: [
    { place: 'a', plannedDeparture: due, ...(delay !== undefined && { departure: due + delay }) },
    { place: 'b', plannedArrival: due + 300, ...(delay !== undefined && { arrival: due + 300 + delay }) },
  ],
});
const onTime = (count) => Array.from({ length: count }, (_, index) => train(600 * (index + 1), 0));
const person = (post, surname, at = 0, from = undefined) => ({ post, surname, at, from, by: 'person' });

function marks(debrief, alone = false) {
  const posts = ['a', 'b'].map((id) => ({ id, role: 'dispatcher' }));
  const usual = {
    staff: [person('a', 'Novák')],
    trains: onTime(4),
    findings: [],
    accidents: [],
    endedAt: 9000,
  };
  return marksOf({ briefing: { posts }, ...usual, ...debrief }, rules, alone);
}

test('faultless work gets 100', () => {
  expect(marks({})).toMatchObject([
    { surname: 'Novák', total: 100, passed: true, trains: { due: 4, done: 4 } },
  ]);
});

test.each([
  ['procedure', 'error', 85, 96],
  ['wording', 'error', 85, 97],
  ['paperwork', 'remark', 95, 99],
])('a finding in %s that is an %s leaves %i there and %i in all', (area, severity, left, total) => {
  expect(marks({ findings: [finding(area, severity)] })).toMatchObject([{ areas: { [area]: left }, total }]);
});

test('a danger fails, however good the rest', () => {
  const findings = [finding('procedure', 'danger')];
  expect(marks({ findings })).toMatchObject([{ areas: { safety: 50 }, total: 85, passed: false }]);
  expect(marks({ findings, accidents: [{}] })[0].areas.safety).toBe(0);
});

test('a finding weighs less in a longer shift, but a danger does not', () => {
  const findings = [finding('wording', 'error'), finding('wording', 'danger')];
  expect(marks({ findings, trains: onTime(12) })[0].areas).toMatchObject({ wording: 95, safety: 50 });
});

test("another's finding, or a scripted one, costs nothing", () => {
  const findings = [
    finding('wording', 'danger', { post: 'b' }),
    finding('wording', 'error', { scripted: true }),
  ];
  expect(marks({ findings })[0].total).toBe(100);
});

test('only the delay that a train gains at the post counts, beyond two minutes', () => {
  const staff = [person('a', 'Novák'), person('b', 'Svobodová')];
  expect(marks({ staff, trains: [train(600, 300)] }).map(({ areas }) => areas.punctuality)).toEqual([
    70, 100,
  ]);
});

test('whoever stops early cannot pass on the trains that he left', () => {
  const stopped = { trains: [train(600, 0), train(1200)], endedAt: 1000 };
  expect(marks(stopped, true)).toMatchObject([{ total: 50, passed: false }]);
  expect(marks(stopped, false)).toMatchObject([{ total: 100, passed: true }]);
});

test('a person who is moved keeps one mark, without what his successor did', () => {
  const staff = [person('a', 'Novák'), person('b', 'Novák', 1000, 'a'), person('a', 'Svobodová', 1000)];
  expect(marks({ staff, findings: [finding('wording', 'error', { at: 2000 })] })).toMatchObject([
    { surname: 'Novák', posts: ['a', 'b'], total: 100 },
    { surname: 'Svobodová', posts: ['a'], total: 97 },
  ]);
});
