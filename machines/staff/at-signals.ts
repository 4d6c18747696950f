import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { Clause } from '../procedures/written-orders/forms.ts';
import { farNode } from '../railway/layout/graph.ts';
import type { Signal } from '../railway/layout/model.ts';
import type { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import type { Metres } from '../railway/units.ts';

const LOOKING: Seconds = 20;
/** From a standstill a driver sees a tail signal this far off. */
const TAIL_VISIBLE: Metres = 400;
const AFTER_TAIL_GONE: Seconds = 5 * MINUTE;
/** Art. 302, 331. */
const LONG_WAIT: Seconds = 10 * MINUTE;
const KEEPER_READS: Seconds = 45;

interface Surroundings {
  clock: Scheduler;
  railway: Railway;
  clausesOf: (train: Train) => Clause[];
  report: (train: Train, trouble: 'block-signal' | 'signal-passed' | 'tripped') => void;
}

/** What a driver does who has stopped at a signal at stop, or just beyond one. */
export class AtSignals {
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  stopped(train: Train, signal: Signal): void {
    const { railway, report } = this.around;
    if (train.tripped) return report(train, 'tripped');
    if (train.overran) return void (train.inattentive && report(train, 'signal-passed'));
    if (signal.permissive)
      return this.after(LOOKING, train, signal, () => this.goOnSight(train, signal, false));
    if (signal.kind === 'block') return this.atBlockPost(train, signal);
    // Art. 302: he calls at once from a dark signal, and otherwise after ten minutes.
    const wait = railway.faults.has('signal-dark', signal.id) ? 0 : LONG_WAIT;
    if (signal.kind === 'automatic') this.after(wait, train, signal, () => report(train, 'block-signal'));
  }

  /** Art. 312 a, b. */
  private goOnSight(train: Train, signal: Signal, tailWasSeen: boolean): void {
    const { traffic } = this.around.railway;
    const again = (wait: Seconds, seen: boolean) =>
      this.after(wait, train, signal, () => this.goOnSight(train, signal, seen));
    if (traffic.gapAhead(train, signal) <= TAIL_VISIBLE) again(LOOKING, true);
    else if (tailWasSeen) again(AFTER_TAIL_GONE, false);
    else traffic.passAtStop(train, signal);
  }

  /** Art. 259, 331: a keeper with no telephone reads the train's order, or for want of one sends it on on sight. */
  private atBlockPost(train: Train, signal: Signal): void {
    const { railway, clausesOf } = this.around;
    const line = railway.layout.lines.get(train.head.edge.line ?? '');
    if (!line) return;
    if (
      clausesOf(train).some(
        ({ kind, values }) => kind === 'block-post-message' && values.blockPost === signal.place,
      )
    ) {
      return this.after(KEEPER_READS, train, signal, () => {
        railway.emit({ type: 'order-shown', train: train.number, place: signal.place });
        train.instructions.unsignalled.add(line.id);
        railway.traffic.rethink(train);
      });
    }
    const cutOff =
      railway.faults.has('post-cut-off', signal.place) ||
      railway.faults.has('no-communication', line.circuit);
    if (cutOff) this.after(LONG_WAIT, train, signal, () => railway.traffic.passAtStop(train, signal));
  }

  /** Only if the train is still held there by then. */
  private after(wait: Seconds, train: Train, signal: Signal, act: () => void): void {
    const { clock, railway } = this.around;
    clock.after(wait, () => {
      const stillThere = !train.moving && farNode(train.head.edge, train.direction) === signal.node;
      if (stillThere && !railway.traffic.admits(signal, train)) act();
    });
  }
}
