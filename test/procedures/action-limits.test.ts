import { expect, it } from 'vitest';
import { z } from 'zod';
import { actionSchemas } from '../../machines/procedures/actions.ts';
import { ruleCardSchema } from '../../machines/procedures/rules.ts';

const say = (fields) =>
  z.union(actionSchemas).safeParse({ type: 'say', circuit: 'a/line', text: 'Rozumím.', ...fields });

it.each([
  ['circuit', 0, false],
  ['circuit', 1, true],
  ['circuit', 200, true],
  ['circuit', 201, false],
  ['text', 0, false],
  ['text', 1, true],
  ['text', 1000, true],
  ['text', 1001, false],
])('a message whose %s has %i characters is taken: %s', (field, length, taken) => {
  expect(say({ [field]: 'a'.repeat(length) }).success).toBe(taken);
});

it('the spaces around a message are dropped, so that spaces alone are no message', () => {
  expect([say({ text: ' Rozumím. ' }).data.text, say({ text: '  ' }).success]).toEqual(['Rozumím.', false]);
});

it.each([
  [[], false],
  [[239], true],
  [[239, 257], true],
])('a rule card with the articles %j is taken: %s', (articles, taken) => {
  const text = { cs: 'Zkouška', en: 'Test' };
  expect(ruleCardSchema.safeParse({ id: 'test', articles, title: text, text }).success).toBe(taken);
});
