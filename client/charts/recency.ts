import type { LiveChart } from '../../machines/exercise/view.ts';

/** The running charts, the most recently changed first. `before` is the previous answer. */
export function byRecency(before: LiveChart[], now: LiveChart[]): LiveChart[] {
  const rank = ({ key, active }: LiveChart) =>
    before.findIndex((old) => old.key === key && old.active.join() === active.join());
  return now.toSorted((one, other) => rank(one) - rank(other));
}
