import { configDefaults, defineConfig } from 'vitest/config';
import { findChromium } from './scripts/find-chromium.js';

const chromium = findChromium();

/** These go through every part of the store, so they run on both databases. */
const STORE_TESTS = 'test/server/{access,durability,school,seats,study,teaching}.test.ts';

const common = {
  // These only catch a hang; no test measures speed.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000 } },
};

const all = {
  ...common,
  name: 'all',
  setupFiles: ['test/transitions/count.ts'],
  globalSetup: ['test/transitions/check.ts'],
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: [...configDefaults.exclude, 'test/postgres/**', ...(chromium ? [] : ['test/e2e/**'])],
  env: chromium ? { VYPRAVKA_CHROMIUM: chromium } : {},
};

const postgres = {
  ...common,
  name: 'postgres',
  include: [STORE_TESTS, 'test/postgres/*.test.ts'],
  env: { VYPRAVKA_TEST_STORE: 'postgres' },
};

export default defineConfig({
  test: { projects: [{ test: all }, ...(process.env.VYPRAVKA_TEST_POSTGRES ? [{ test: postgres }] : [])] },
});
