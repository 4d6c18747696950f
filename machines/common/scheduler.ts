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
    while (this.next === moment) this.pop()?.task?.();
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
