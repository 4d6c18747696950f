import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { chartDiagrams } from '../../machines/procedures/charts.ts';
import { chartPage } from '../../scripts/chart-page.js';

it('docs/charts.md shows the charts as they are; if not, run `npm run charts`', () => {
  const { chart: labels } = JSON.parse(readFileSync('content/locales/en/charts.json', 'utf8'));
  expect(readFileSync('docs/charts.md', 'utf8')).toBe(chartPage(chartDiagrams(), labels));
});
