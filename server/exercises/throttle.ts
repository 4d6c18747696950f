import { LIMITS } from '../limits.ts';

/** Admits a limited number of requests for each seat in any one second. */
export class Throttle {
  readonly #admitted = new Map<string, number[]>();

  admits(seat: string, nowMs: number): boolean {
    const recent = (this.#admitted.get(seat) ?? []).filter((time) => nowMs - time < 1000);
    const admitted = recent.length < LIMITS.commandsPerSecond;
    this.#admitted.set(seat, admitted ? [...recent, nowMs] : recent);
    return admitted;
  }
}
