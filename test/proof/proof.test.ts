import { expect, test } from 'vitest';
import { explore } from './explore.js';

// `npm run prove` has three trains, which takes too long for every change.

test('no order of steps without a finding brings two opposing trains together, or leaves them stuck', () => {
  const { states, problem, steps } = explore({ block: 'telephone', trains: 2 });
  expect({ problem, steps }).toEqual({ problem: undefined, steps: [] });
  expect(states).toBeGreaterThan(500);
}, 600_000);

test('without the guard of art. 241, one does', () => {
  const { problem, steps } = explore({ block: 'telephone', trains: 2, without: 241 });
  expect(problem).toBe('two trains run against each other');
  expect(steps.filter((step) => step.includes('Ano, přijímám'))).toHaveLength(2);
}, 600_000);
