import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BEYOND_LIMITS, HEAP_CAP } from '../support/beyond-limits.js';
import { BIN, ms, scratchFolder, times } from './support.js';

export default function limits(report) {
  const file = join(scratchFolder(), 'file.yaml');
  function refusalTime(text) {
    writeFileSync(file, text);
    const started = performance.now();
    const { status } = spawnSync(process.execPath, [`--max-old-space-size=${HEAP_CAP}`, BIN, 'check', file], {
      stdio: 'ignore',
    });
    if (status !== 2) throw new Error(`The status was ${status}`);
    return performance.now() - started;
  }
  const empty = refusalTime('');
  for (const [limit, [text]] of Object.entries(BEYOND_LIMITS)) {
    const time = refusalTime(text());
    report(`${limit}: refused after ${ms(time)}, ${times(time, empty)} an empty file`);
  }
}
