import { isMachineSnapshot, StateMachine } from 'xstate';
import { Checkpoints, reachableFrom } from '../common/checkpoints.ts';
import type { Seconds } from '../common/time.ts';
import type { RecordedEvent } from './events.ts';
import type { Ingredients } from './simulation.ts';

/** Exercises of one scenario share it, so what it consists of is found once. */
const partsByWhole = new WeakMap<object, Set<object>>();

function partsOf(whole: object): Set<object> {
  const parts = partsByWhole.get(whole) ?? reachableFrom(whole);
  partsByWhole.set(whole, parts);
  return parts;
}

interface Played {
  readonly now: Seconds;
}

/** The checkpoints of one exercise: one whenever so many more events have happened. */
export class WayBack {
  readonly #exercise: Played;
  readonly #events: RecordedEvent[];
  readonly #spacing: number;
  readonly #checkpoints: Checkpoints;
  readonly #taken: { at: Seconds; events: number }[] = [];

  constructor(exercise: Played, events: RecordedEvent[], given: Ingredients, spacing: number) {
    const { scenario, rules, phrasebook } = given;
    this.#exercise = exercise;
    this.#events = events;
    this.#spacing = spacing;
    // Events are only ever appended, a chart's snapshot is replaced, and most functions have no fields.
    this.#checkpoints = new Checkpoints(
      exercise,
      (object) =>
        object === events ||
        Object.isFrozen(object) ||
        (typeof object === 'function' && Object.keys(object).length === 0) ||
        object === phrasebook ||
        partsOf(scenario).has(object) ||
        partsOf(rules).has(object) ||
        object instanceof StateMachine ||
        isMachineSnapshot(object),
    );
  }

  get isEmpty(): boolean {
    return this.#taken.length === 0;
  }

  /** Only between two steps of the clock, when no work is half done. */
  takeIfDue(): void {
    const events = this.#events.length;
    if (events < (this.#taken.at(-1)?.events ?? 0) + this.#spacing) return;
    this.#taken[this.#checkpoints.take()] = { at: this.#exercise.now, events };
  }

  /** To the last checkpoint that is not after `time`. False, and nothing changes, if there is none. */
  returnTo(time: Seconds): boolean {
    const checkpoint = this.#taken.findLastIndex(({ at }) => at <= time);
    const taken = this.#taken[checkpoint];
    if (!taken) return false;
    this.#checkpoints.restore(checkpoint);
    this.#events.length = taken.events;
    this.#taken.length = checkpoint + 1;
    return true;
  }
}
