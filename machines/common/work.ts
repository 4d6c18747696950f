/** Long work that pauses at each `yield`, so that a server can attend to others in between. */
export type Work<Result> = Generator<void, Result, void>;

/** Does all of it at once. */
export function complete<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
