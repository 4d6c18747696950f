import type { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import { farNode } from '../railway/layout/graph.ts';
import type { Railway } from '../railway/railway.ts';
import type { Metres } from '../railway/units.ts';

const LOOKING: Seconds = 20;
/** From a standstill a driver sees a tail signal this far off. */
const TAIL_VISIBLE: Metres = 400;
const AFTER_TAIL_GONE: Seconds = 5 * MINUTE;

/** What a driver does at an automatic block signal at stop (art. 312 a, b). */
export class PermissiveRunning {
  private readonly clock: Scheduler;
  private readonly railway: Railway;

  constructor(clock: Scheduler, railway: Railway) {
    this.clock = clock;
    this.railway = railway;
  }

  stoppedAt(number: string, id: string): void {
    const { traffic, layout, lineside } = this.railway;
    const [train, signal] = [traffic.trains.get(number), layout.signals.get(id)];
    if (!train || !signal?.permissive) return;
    const consider = (tailWasSeen: boolean) => {
      const stillThere = !train.moving && farNode(train.head.edge, train.direction) === signal.node;
      if (!stillThere || lineside.isClear(signal)) return;
      if (traffic.gapAhead(train, signal) <= TAIL_VISIBLE) this.clock.after(LOOKING, () => consider(true));
      else if (tailWasSeen) this.clock.after(AFTER_TAIL_GONE, () => consider(false));
      else traffic.passAtStop(train, signal);
    };
    this.clock.after(LOOKING, () => consider(false));
  }
}
