import type { Scheduler } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import { trainHolding } from '../../procedures/working/line-notices.ts';
import { lineOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { Workplace } from '../orders/order.ts';

const LOOK_AGAIN: Seconds = 5;

/** What every scripted trouble needs: to wait for its moment, and to have its line to itself. */
export class Stagehands {
  /** By line circuit: what has the line, and how to tell that it is over. */
  private readonly claims = new Map<string, { kind: string; isOver: () => boolean }[]>();
  private readonly clock: Scheduler;
  readonly at: Workplace;

  constructor(at: Workplace) {
    this.at = at;
    this.clock = at.clock;
  }

  when(holds: () => boolean, act: () => void): void {
    if (holds()) act();
    else this.clock.after(LOOK_AGAIN, () => this.when(holds, act));
  }

  /** Both tracks of a double line, or the one of a single. */
  tracksOf(line: Line): Line[] {
    return line.double ? [line, lineOf(this.at.railway.layout, line.double.other)] : [line];
  }

  /** No train is on it, on its way out to it, or agreed for it. */
  isFree(line: Line): boolean {
    const { railway, procedures } = this.at;
    const owed = (end: string) => procedures.knowledgeOf(end, line).announcements.length > 0;
    return (
      !line.ends.some(owed) &&
      !trainHolding(procedures.office, line) &&
      !railway.interlocking.leadsOnto(line) &&
      !railway.hasVehiclesOn(line)
    );
  }

  /** Nothing else is going on between the line's stations, except what this trouble can `share` them with. */
  isCalm(line: Line, share?: string): boolean {
    const live = (this.claims.get(line.circuit) ?? []).filter(({ isOver }) => !isOver());
    this.claims.set(line.circuit, live);
    return live.every(({ kind }) => kind === share);
  }

  /** One of these kinds of trouble is still going on somewhere. */
  isAnyLive(kinds: string[]): boolean {
    return [...this.claims.values()].flat().some(({ kind, isOver }) => kinds.includes(kind) && !isOver());
  }

  /** Keeps other troubles off the line until this one is over and the line is worked as usual again. */
  claim(line: Line, kind: string, isOver: () => boolean): void {
    const { procedures } = this.at;
    const settled = () =>
      this.tracksOf(line).every((track) =>
        track.ends.every((end) => {
          const { telephone, permit, closures, barred, label } = procedures.knowledgeOf(end, track);
          return !telephone && !permit && closures.length === 0 && !barred && !label;
        }),
      );
    this.claims.set(line.circuit, [
      ...(this.claims.get(line.circuit) ?? []),
      { kind, isOver: () => isOver() && settled() },
    ]);
  }
}
