import { readFileSync } from 'node:fs';
import type { ChartLabels } from '../../client/charts/labels.ts';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { chartDiagrams } from '../../machines/procedures/charts.ts';

export const charts = chartDiagrams();

export function chartNamed(id: string): ChartDiagram {
  const chart = charts.find((candidate) => candidate.id === id);
  if (!chart) throw new Error(`There is no chart ${id}`);
  return chart;
}

export const catalogueIn = (language: string) =>
  JSON.parse(readFileSync(`content/locales/${language}/charts.json`, 'utf8')) as {
    chart: Record<string, ChartLabels>;
  };

export function labelsOf(chart: string, language: string): ChartLabels {
  const labels = catalogueIn(language).chart[chart];
  if (!labels) throw new Error(`${language}/charts.json has nothing for the chart ${chart}`);
  return labels;
}

/** These states and all that enclose them. */
export const within = (...states: string[]): string[] =>
  states.flatMap((id) =>
    id
      .split('.')
      .map((_, depth, path) => path.slice(0, depth + 1).join('.'))
      .slice(1),
  );
