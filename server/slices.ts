import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Work } from '../machines/common/work.ts';

const SLICE_MS = 8;

/** Does long work a few milliseconds at a time, so that no live exercise waits for it. `between` may throw to end it. */
export async function inSlices<Result>(work: Work<Result>, between?: () => void): Promise<Result> {
  for (let until = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    await nextTurn();
    between?.();
    until = performance.now() + SLICE_MS;
  }
}
