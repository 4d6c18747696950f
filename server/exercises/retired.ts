import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { ExerciseRecord } from '../store/records.ts';
import type { WallClock } from './wall-clock.ts';

/** The engine of an eight-hour shift takes some 45 MB. */
const MOST = 2;
export const RETIRED_FOR_MS = 30 * 60_000;

/** The engines of the exercises that ended last, kept for a rewind from the debrief. */
export class Retired {
  readonly #engines = new Map<string, { engine: Exercise; until: number }>();
  readonly #wall: WallClock;

  constructor(wall: WallClock) {
    this.#wall = wall;
  }

  add(code: string, engine: Exercise): void {
    if (engine.hasCheckpoints)
      this.#engines.set(code, { engine, until: this.#wall.nowMs() + RETIRED_FOR_MS });
    for (const oldest of [...this.#engines.keys()].slice(0, -MOST)) this.#engines.delete(oldest);
  }

  /** Nothing if a restored backup has since put another course of events under its code. */
  take({ code, progress }: ExerciseRecord): Exercise | undefined {
    const { engine } = this.#engines.get(code) ?? {};
    this.#engines.delete(code);
    return progress.phase === 'ended' && progress.clock === engine?.now ? engine : undefined;
  }

  dropExpired(): void {
    for (const [code, { until }] of this.#engines)
      if (until <= this.#wall.nowMs()) this.#engines.delete(code);
  }
}
