/** Real time. It is handed in, so that tests can move it themselves. */
export interface WallClock {
  /** Never goes back, so it measures intervals. */
  nowMs: () => number;
  /** Milliseconds since 1970, for what must hold across a restart. */
  date: () => number;
  /** Returns the function that stops the repetition. */
  repeat: (intervalMs: number, task: () => Promise<void>) => () => void;
}

export const systemClock: WallClock = {
  nowMs: () => performance.now(),
  date: () => Date.now(),
  repeat(intervalMs, task) {
    const timer = setInterval(() => void task(), intervalMs);
    return () => clearInterval(timer);
  },
};
