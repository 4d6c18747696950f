import { basename, join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

let pictures = 0;

/** With VYPRAVKA_SCREENSHOTS naming a folder, each page that is checked is saved there, for a person to look at. */
async function keepPicture(page: Page): Promise<void> {
  const folder = process.env.VYPRAVKA_SCREENSHOTS;
  const name = `${basename(expect.getState().testPath ?? '', '.test.ts')}-${++pictures}.png`;
  if (folder) await page.screenshot({ path: join(folder, name), fullPage: true });
}

export async function expectAccessible(page: Page): Promise<void> {
  await keepPicture(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

/** By how many pixels the page is wider and taller than the window. */
export const overflowOf = (page: Page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { across: scrollWidth - clientWidth, down: scrollHeight - clientHeight };
  });

/** Accessible, and no wider than its window. */
export async function expectSound(page: Page): Promise<void> {
  await expectAccessible(page);
  expect((await overflowOf(page)).across).toBe(0);
}

/** The captions on the panel that touch another caption, a track or a signal. */
export const crowdedCaptions = (page: Page) =>
  page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll(`.panel-canvas ${selector}`)];
    const obstacles = all(':is(.jop-caption, .jop-signal, .jop-consent, .jop-platform)').map((element) => ({
      element,
      box: element.getBoundingClientRect(),
    }));
    const rails = all('.jop-track polyline').flatMap((line) => {
      if (!(line instanceof SVGPolylineElement)) return [];
      const matrix = line.getScreenCTM() ?? undefined;
      const steps = Array.from({ length: Math.ceil(line.getTotalLength() / 3) }, (_, step) => step * 3);
      return steps.map((along) => DOMPoint.fromPoint(line.getPointAtLength(along)).matrixTransform(matrix));
    });
    const crowded = all('.jop-caption').filter((caption) => {
      const { left, right, top, bottom } = caption.getBoundingClientRect();
      const slack = 1;
      const touches = (box: DOMRect) =>
        box.left < right - slack &&
        left + slack < box.right &&
        box.top < bottom - slack &&
        top + slack < box.bottom;
      return (
        obstacles.some(({ element, box }) => element !== caption && touches(box)) ||
        rails.some(
          ({ x, y }) => x > left - slack && x < right + slack && y > top - slack && y < bottom + slack,
        )
      );
    });
    return crowded.map(({ textContent }) => textContent);
  });
