import ElkModule from 'elkjs/lib/elk.bundled.js';
import { describe, expect, test } from 'vitest';
import { INSET } from '../../client/charts/graph.ts';
import { stateLabel, stepLabel } from '../../client/charts/labels.ts';
import { layOut, type Area } from '../../client/charts/layout.ts';
import { sizeOf, TYPE, type Measure, type Words } from '../../client/charts/lettering.ts';
import { shownSteps } from '../../client/charts/steps.ts';
import { LANGUAGES } from '../../machines/common/text.ts';
import { charts, labelsOf } from './support.ts';

const elk = new (ElkModule as unknown as typeof ElkModule.default)();
const measure: Measure = (text, style) => text.length * TYPE[style].size * 0.52;

function wordsOf(chart: string, language: string): Words {
  const labels = labelsOf(chart, language);
  return {
    title: labels.title,
    state: (id) => stateLabel(labels, id) ?? id,
    step: (step) => stepLabel(labels, step) ?? step.id,
    articles: (articles) => `art. ${articles.join(', ')}`,
    anywhere: 'In any state',
    anywhereWithin: 'In any state of this frame',
    together: 'in parallel',
  };
}

/** By more than a pixel: an arrow ends on the edge of its box. */
const overlap = (a: Area, b: Area) =>
  a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width && a.y + 1 < b.y + b.height && b.y + 1 < a.y + a.height;

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(charts)('$id draws every step, and nothing lies over its words', async (chart) => {
    const words = wordsOf(chart.id, language);
    const { boxes, arrows } = await layOut(chart, words, measure, (graph) => elk.layout(graph));
    const labels = arrows.flatMap(({ label }) => label ?? []);
    const drawn = [...boxes, ...labels].flatMap(({ text }) => text.flatMap(({ step }) => step?.id ?? []));
    expect(drawn.sort()).toEqual(
      shownSteps(chart)
        .map(({ id }) => id)
        .sort(),
    );

    const lettered = boxes.filter(({ text }) => text.length > 0);
    expect(lettered.filter(({ text, width }) => sizeOf(text).width + 2 * INSET > width)).toEqual([]);
    const texts = [
      ...lettered.map(({ x, y, text }) => ({ x: x + INSET, y: y + INSET, ...sizeOf(text), text })),
      ...labels,
    ];
    const stretches = arrows.flatMap(({ points, label }) =>
      points.map((to, index) => {
        const from = points[index - 1] ?? to;
        const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
        return { x, y, width: Math.abs(from.x - to.x), height: Math.abs(from.y - to.y), label };
      }),
    );
    const covered = texts.filter(
      (text) =>
        texts.some((other) => other !== text && overlap(text, other)) ||
        stretches.some((stretch) => stretch.label !== text && overlap(text, stretch)),
    );
    expect(covered.map(({ text }) => text[0]?.lines[0]?.text)).toEqual([]);
  });
});
