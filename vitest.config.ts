import { configDefaults, defineConfig } from 'vitest/config';
import { findChromium } from './scripts/find-chromium.js';

const chromium = findChromium();

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: [...configDefaults.exclude, ...(chromium ? [] : ['test/e2e/**'])],
    env: chromium ? { VYPRAVKA_CHROMIUM: chromium } : {},
    // These only catch a hang; no test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
