import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { labelKey, stateLabel, stepLabel } from '../../client/charts/labels.ts';
import { shownStates, shownSteps } from '../../client/charts/steps.ts';
import * as teaching from '../../client/charts/teaching.ts';
import { LANGUAGES } from '../../machines/common/text.ts';
import { catalogueIn, chartNamed, charts, labelsOf } from './support.ts';

const keysOf = (catalogue: object, prefix = ''): string[] =>
  Object.entries(catalogue).flatMap(([key, value]: [string, string | object]) =>
    typeof value === 'string' ? [prefix + key] : keysOf(value, `${prefix}${key}.`),
  );

test('Czech and English have the same keys, among them all that the client names', () => {
  const keys = keysOf(catalogueIn('cs'));
  expect(new Set(keysOf(catalogueIn('en')))).toEqual(new Set(keys));
  const named = readdirSync('client/charts')
    .flatMap((file) => [...readFileSync(`client/charts/${file}`, 'utf8').matchAll(/'charts:([\w.]+)'/g)])
    .map((match) => match[1] ?? '');
  expect(named).toContain('title');
  expect(named.filter((key) => !keys.includes(key))).toEqual([]);
});

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(charts)('all of $id is labelled or declared hidden', (chart) => {
    const labels = labelsOf(chart.id, language);
    const unlabelled = [
      ...shownStates(chart).filter(({ id }) => !stateLabel(labels, id)),
      ...shownSteps(chart).filter((step) => !stepLabel(labels, step)),
    ];
    expect(unlabelled.map(({ id }) => id)).toEqual([]);
  });

  test.each(charts)('no two steps from one state of $id read the same', (chart) => {
    const labels = labelsOf(chart.id, language);
    const read = shownSteps(chart).map((step) => `${step.from}: ${stepLabel(labels, step)}`);
    expect(read.filter((label, index) => read.indexOf(label) !== index)).toEqual([]);
  });
});

test.each(charts)('every label of $id is in use', (chart) => {
  const { states, events, guards = {}, steps = {} } = labelsOf(chart.id, 'cs');
  const composed = shownSteps(chart).filter(({ id }) => !(labelKey(id) in steps));
  const used = [
    ...[...shownStates(chart), ...shownSteps(chart)].map(({ id }) => labelKey(id)),
    ...composed.flatMap(({ event, guard }) => [event, guard]),
  ];
  const keys = [states, events, guards, steps].flatMap((part) => Object.keys(part));
  expect(keys.filter((key) => !used.includes(key))).toEqual([]);
});

test('whatever is declared hidden or of another kind exists', () => {
  const { HIDDEN_STATES, HIDDEN_TRANSITIONS, FORBIDDEN, MISHAPS, HAPPENINGS, transitionId } = teaching;
  const ids = charts.flatMap(({ states, transitions }) => [
    ...states.map(({ id }) => id),
    ...transitions.map(transitionId),
  ]);
  const declared = [...HIDDEN_STATES, ...HIDDEN_TRANSITIONS, ...FORBIDDEN, ...MISHAPS];
  expect(declared.filter((id) => !ids.includes(id))).toEqual([]);
  expect(charts.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.values(teaching.CHART_FOR)));
  for (const [chart, events] of Object.entries(HAPPENINGS))
    expect(chartNamed(chart).transitions.map(({ event }) => event)).toEqual(expect.arrayContaining(events));
});
