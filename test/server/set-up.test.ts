import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { packagePath } from '../../server/content/package-root.ts';
import { fileWith, temporaryFolder } from './support/files.ts';

describe('the browser for the tests', () => {
  it('is the one named, or else the one on PATH', () => {
    const onPath = fileWith('', 'chromium');
    chmodSync(onPath, 0o755);
    const PATH = [temporaryFolder(), dirname(onPath)].join(delimiter);
    expect(findChromium({ PATH })).toBe(onPath);
    expect(findChromium({ PATH, VYPRAVKA_CHROMIUM: process.execPath })).toBe(process.execPath);
  });

  it('fails the run when it is required and missing', () => {
    const env = {
      ...process.env,
      VYPRAVKA_CHROMIUM: join(temporaryFolder(), 'none'),
      VYPRAVKA_REQUIRE_BROWSER: '1',
    };
    const { status, stderr } = spawnSync(process.execPath, [packagePath('scripts', 'test.js'), '--version'], {
      env,
      encoding: 'utf8',
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/required.*\nInstall Chromium/);
  });
});
