/** Real time. It is handed in, so that tests can move it themselves. */
export interface WallClock {
  nowMs: () => number;
  /** Returns the function that stops the repetition. */
  repeat: (intervalMs: number, task: () => Promise<void>) => () => void;
}

export const systemClock: WallClock = {
  nowMs: () => performance.now(),
  repeat(intervalMs, task) {
    const timer = setInterval(() => void task(), intervalMs);
    return () => clearInterval(timer);
  },
};
