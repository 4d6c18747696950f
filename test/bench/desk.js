import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-chromium.js';
import { ms, percentile, serve } from './support.js';

const WATCHED_MS = 15_000;
/** At 60 frames a second, a gap this long has missed one. */
const DROPPED_MS = 25;

/** Runs in the page. */
const frameGaps = (duration) =>
  new Promise((resolve) => {
    const moments = [];
    globalThis.requestAnimationFrame(function frame(now) {
      moments.push(now);
      if (now - moments[0] < duration) globalThis.requestAnimationFrame(frame);
      else resolve(moments.slice(1).map((moment, index) => moment - moments[index]));
    });
  });

export default async function desk(report) {
  const server = await serve();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-background-networking'],
  });
  for (const [who, solo] of [
    ["the largest station's desk", { surname: 'Novák', post: 'kozlov' }],
    ["the instructor's, with the whole line"],
  ]) {
    const grant = await server.post('/exercises', {
      scenario: 'long-shift',
      settings: { mode: 'practice' },
      solo,
    });
    const page = await browser.newPage({
      baseURL: server.url,
      locale: 'en-GB',
      viewport: { width: 1366, height: 768 },
    });
    await page.addInitScript(
      (seat) => globalThis.localStorage.setItem('vypravka.seats', JSON.stringify([seat])),
      grant,
    );
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    await page.goto(`/desk/${grant.code}/${grant.seat}`);
    if (!solo) await page.getByRole('button', { name: 'Start the exercise' }).click();
    await page.getByRole('button', { name: '16×' }).click();
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    await delay(5000);
    const gaps = await page.evaluate(frameGaps, WATCHED_MS);
    const dropped = gaps.filter((gap) => gap > DROPPED_MS).length;
    report(
      `${who}: ${Math.round(bytes / 1000)} kB of compressed script; at 16×, ${dropped} of ${gaps.length} frames late, the worst ${ms(percentile(gaps, 1))}`,
    );
    await page.close();
  }
  await browser.close();
}
