import { useCallback, useEffect, useState } from 'react';
import type { Refusal } from '../../machines/exercise/view.ts';
import { refusalOf } from './http.ts';

/** Calls `load`, which must keep its identity between renders. A failed reload keeps the last value. */
export function useLoaded<T>(load: () => Promise<T>, everyMs?: number) {
  const [result, setResult] = useState<{ value?: T; refusal?: Refusal }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setResult({ value }),
      (error) => wanted && setResult(({ value }) => ({ value, refusal: refusalOf(error) })),
    );
    return () => {
      wanted = false;
    };
  }, [load, round]);
  const reload = useCallback(() => setRound((count) => count + 1), []);
  useEffect(() => {
    // Counted from the last answer, so that a slow server is not asked faster than it replies.
    const timer = everyMs === undefined ? undefined : setTimeout(reload, everyMs);
    return () => clearTimeout(timer);
  }, [everyMs, reload, result]);
  return { ...result, reload };
}
