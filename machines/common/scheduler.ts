import { required } from './collections.ts';
import type { Seconds } from './time.ts';

export interface Timer {
  cancel(): void;
}

interface Entry {
  at: Seconds;
  order: number;
  task: (() => void) | undefined;
}

const before = (a: Entry, b: Entry) => a.at < b.at || (a.at === b.at && a.order < b.order);

/** Simulated time. Tasks run in time order, and those of one moment in the order they were set. */
export class Scheduler {
  now: Seconds;
  private readonly heap: Entry[] = [];
  private readonly kept: object[] = [];
  private order = 0;

  constructor(start: Seconds) {
    this.now = start;
  }

  at(time: Seconds, task: () => void): Timer {
    const entry: Entry = { at: Math.max(time, this.now), order: this.order++, task };
    let index = this.heap.length;
    while (index > 0) {
      const parentIndex = (index - 1) >> 1;
      const parent = this.heap[parentIndex];
      if (!parent || before(parent, entry)) break;
      this.heap[index] = parent;
      index = parentIndex;
    }
    this.heap[index] = entry;
    return { cancel: () => (entry.task = undefined) };
  }

  after(delay: Seconds, task: () => void): Timer {
    return this.at(this.now + delay, task);
  }

  /** For state that changes with time and that only closures refer to, which a checkpoint could not find. */
  keep<State extends object>(state: State): State {
    this.kept.push(state);
    return state;
  }

  /** When the next task is due; Infinity if there is none. */
  get next(): Seconds {
    while (this.heap[0] && !this.heap[0].task) this.pop();
    return this.heap[0]?.at ?? Infinity;
  }

  /** Moves to the next moment with work and does all of it. */
  step(): void {
    const moment = this.next;
    if (moment === Infinity) return;
    this.now = moment;
    while (this.next === moment) {
      const entry = required(this.pop(), 'a task');
      const { task } = entry;
      // Its timer may be kept long after, and must not keep the task alive.
      entry.task = undefined;
      task?.();
    }
  }

  clear(): void {
    this.heap.length = 0;
  }

  private pop(): Entry | undefined {
    const first = this.heap[0];
    const last = this.heap.pop();
    if (!last || last === first) return first;
    let index = 0;
    for (;;) {
      const [left, right] = [this.heap[2 * index + 1], this.heap[2 * index + 2]];
      const child = left && right && before(right, left) ? right : left;
      if (!child || before(last, child)) break;
      this.heap[index] = child;
      index = 2 * index + (child === left ? 1 : 2);
    }
    this.heap[index] = last;
    return first;
  }
}
