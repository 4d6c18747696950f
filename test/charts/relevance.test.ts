import { expect, test } from 'vitest';
import { byRecency } from '../../client/charts/recency.ts';
import { mostRelevant, runningAs } from '../../client/charts/relevance.ts';
import type { LiveChart } from '../../machines/exercise/view.ts';
import { charts, within } from './support.ts';

function live(state: string, train: string): LiveChart {
  const chart = state.replace(/\..*/, '');
  return { chart, key: `${chart} ${train}`, train, active: within(state) };
}

const held = live('dispatch.held', '4501');
const offered = live('offer.unaccepted.offered', '4501');
const another = live('offer.unaccepted.offered', '4502');

test("the coach's rule and train choose among the running charts", () => {
  expect(mostRelevant(charts, [held, another, offered], { articles: [244], train: '4501' })).toBe(offered);
  expect(mostRelevant(charts, [offered, held], { articles: [455, 496, 497], train: '4501' })).toBe(held);
});

test('a step that will start a chart opens that chart, which is followed once it runs', () => {
  const choice = mostRelevant(charts, [held, another], { articles: [242], train: '4501' });
  expect(choice).toEqual({ chart: 'offer', train: '4501' });
  expect(choice && runningAs(choice, [held, another])).toBeUndefined();
  expect(choice && runningAs(choice, [held, another, offered])).toBe(offered);
});

test('a chart that is named for the step wins over one that shares its articles', () => {
  const task = { articles: [445, 455, 466], train: '4501' };
  expect(mostRelevant(charts, [held], task)).toBe(held);
  expect(mostRelevant(charts, [held], { ...task, chart: 'entry' })).toEqual({
    chart: 'entry',
    train: '4501',
  });
});

test('a chart chosen at rest stays at rest', () => {
  expect(runningAs({ chart: 'offer' }, [offered])).toBeUndefined();
});

test('without a coach, the chart that changed last is chosen, even after views with no change', () => {
  const accepted = live('offer.accepted', '4501');
  const changed = byRecency([held, another, offered], [held, another, accepted]);
  const recent = byRecency(changed, [held, accepted]);
  expect(recent).toEqual([accepted, held]);
  expect(mostRelevant(charts, recent)).toBe(accepted);
});
