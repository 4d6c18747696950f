import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const PATIENCE_MS = 60_000;
const SEED = 1;

async function serve(data: string) {
  const command = ['dist/server/cli/main.js', 'serve', '--host', '127.0.0.1', '--port', '0', '--json'];
  const server = spawn(process.execPath, [...command, '--data', data, '--log-level', 'error'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, DATABASE_URL: '' },
  });
  const exited = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    const { url, setupUrl } = JSON.parse(line) as { url: string; setupUrl: string };
    return { url, setupUrl, stop: () => (server.kill(), exited) };
  }
  throw new Error('The server did not start. Has it been built?');
}

/** Runs the built server and a browser for one test file. Any error in a page's console fails its test. */
export function useProduct() {
  let data: string;
  let server: Awaited<ReturnType<typeof serve>> | undefined;
  let browser: Browser;
  const errors: string[] = [];

  beforeAll(async () => {
    data = await mkdtemp(join(tmpdir(), 'vypravka-e2e-'));
    server = await serve(data);
    browser = await chromium.launch({ executablePath: process.env.VYPRAVKA_CHROMIUM, args: BROWSER_FLAGS });
  });
  afterEach(async () => {
    const seen = errors.splice(0);
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    await rm(data, { recursive: true, force: true });
  });

  /** A new person, with a browser profile of their own, on the home screen. */
  async function visitor(options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({
      baseURL: server?.url,
      locale: 'en-GB',
      viewport: { width: 1366, height: 768 },
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => errors.push(error.error().message));
    context.on('console', (message) => {
      // The browser logs every refused request, and a refusal is the product working.
      const refused = /status of 4\d\d/.test(message.text()) && message.location().url.includes('/api/');
      if (message.type() === 'error' && !refused) errors.push(message.text());
    });
    // The screens draw a new seed for each exercise; a test has to meet the same shift every time.
    await context.route('**/api/exercises', (route) =>
      route.continue({ postData: { ...route.request().postDataJSON(), seed: SEED } }),
    );
    const page = await context.newPage();
    await page.goto('/');
    return page;
  }
  return { visitor, setupUrl: () => server?.setupUrl ?? '' };
}

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
