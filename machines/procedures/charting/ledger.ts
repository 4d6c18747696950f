import type { Scheduler, Timer } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import type { Breach } from '../rules.ts';
import type { Check, Doubt } from './actions.ts';

/**
 * Holds what the charts decide during one happening. The same code can then be run for real, or on
 * trial and taken back: that is how guided mode stops a breach with the charts' own conditions.
 */
export class Ledger {
  /** Set when the message being heard turns out not to count. */
  doubt?: Doubt;
  private trial?: { checks: Check[]; undo: (() => void)[] };
  private readonly timers = new Map<string, Timer>();
  private readonly clock: Scheduler;
  private readonly found: (breach: Breach) => void;
  private readonly deadlinePassed: (group: string) => void;

  constructor(clock: Scheduler, found: (breach: Breach) => void, deadlinePassed: (group: string) => void) {
    this.clock = clock;
    this.found = found;
    this.deadlinePassed = deadlinePassed;
  }

  get now(): Seconds {
    return this.clock.now;
  }

  /** No chart is waiting for anybody. */
  get settled(): boolean {
    return this.timers.size === 0;
  }

  /** Whatever a procedure remembers goes through this, so that a rewind takes it back. */
  keep<State extends object>(state: State): State {
    return this.clock.keep(state);
  }

  /** The conditions that `work` would be judged by. Nothing that it does is kept. */
  tryOut(work: () => void): Check[] {
    const trial = (this.trial = { checks: [] as Check[], undo: [] as (() => void)[] });
    try {
      work();
    } finally {
      for (const undo of trial.undo.reverse()) undo();
      this.trial = undefined;
    }
    return trial.checks;
  }

  judge(check: Check): void {
    const { met, ...breach } = check;
    if (this.trial) this.trial.checks.push(check);
    else if (!met) this.found(breach);
  }

  /** Conditions that only a trial has a use for. */
  onTrial(checks: () => Check[]): void {
    this.trial?.checks.push(...checks());
  }

  breach(breach: Breach): void {
    this.judge({ ...breach, met: false });
  }

  /** A finding against a message that its hearers can tell is wrong, and so do not act on. */
  reject(breach: Breach, doubt: Doubt = 'content'): void {
    this.breach(breach);
    this.doubt ??= doubt;
  }

  /** On trial, `save` is called and returns the way to take the coming change back. */
  beforeChange(save: () => () => void): void {
    this.trial?.undo.push(save());
  }

  /** Does something that cannot be taken back, unless this is a trial. */
  commit(effect: () => void): void {
    if (!this.trial) effect();
  }

  startTimer(id: string, group: string, delay: Seconds, expired: () => void): void {
    if (this.trial) return;
    this.stopTimer(id);
    const timer = this.clock.after(delay, () => {
      this.timers.delete(id);
      expired();
      this.deadlinePassed(group);
    });
    this.timers.set(id, timer);
  }

  stopTimer(id: string): void {
    if (this.trial) return;
    this.timers.get(id)?.cancel();
    this.timers.delete(id);
  }
}
