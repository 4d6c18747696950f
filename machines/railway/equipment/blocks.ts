import { refuse, type Refused } from '../../common/refusal.ts';
import type { Direction } from '../drawing-types.ts';
import type { EquipmentEvent, TrainEvent } from '../events.ts';
import {
  forwardEnd,
  hasBlockEquipment,
  inRunningOrder,
  leaving,
  linesAt,
  nearNode,
  opposite,
  rearEnd,
  sectionAhead,
  signalAtEnd,
} from '../layout/graph.ts';
import type { BlockSection, Layout, Line, Signal } from '../layout/model.ts';
import type { BlockState } from '../panel-types.ts';
import type { Faults } from './faults.ts';
import type { Lineside } from './lineside.ts';

interface Surroundings {
  layout: Layout;
  lineside: Lineside;
  faults: Faults;
  isOccupied: (section: string) => boolean;
  hasTrain: (line: Line) => boolean;
  hasExitRoute: (line: Line) => boolean;
  /** The line's sections or direction have changed. */
  changed: (line: Line) => void;
  emit: (event: EquipmentEvent) => void;
}

/** The block equipment of the open lines: consent, semi-automatic block, and automatic signals (art. 271-306). */
export class Blocks {
  private readonly directions = new Map<Line, Direction>();
  private readonly requested = new Set<Line>();
  /** Semi-automatic block has no detection: it only knows that a train went in, and that one reached the next signal. */
  private readonly blocked = new Map<BlockSection, 'entered' | 'passed'>();
  /** The lines whose key for a banker is out of its instrument (art. 279). */
  private readonly keysOut = new Set<Line>();
  /** Those of them on which the banked train has left, so that no other may follow. */
  private readonly keyHolds = new Set<Line>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  switchOn(): void {
    for (const line of this.around.layout.lines.values()) this.showAutomaticSignals(line);
  }

  directionOf(line: Line): Direction {
    return this.directions.get(line) ?? line.double?.right ?? 1;
  }

  /** Which block sections show taken, in kilometre order. */
  sectionsOf(line: Line): boolean[] {
    if (line.block === 'semi-automatic')
      return line.blockSections.map((section) => this.blocked.has(section));
    return line.signalled.map(({ id }) => this.around.isOccupied(id));
  }

  stateOf(line: Line, post: string | undefined): BlockState {
    return {
      direction: this.directionOf(line),
      reversible: line.twoWay,
      requested: this.requested.has(line),
      locked: this.whyLocked(line) !== undefined,
      sections: this.sectionsOf(line),
      ...(this.keysOut.has(line) && { keyOut: true }),
      releasable: post !== undefined && line.block === 'semi-automatic' && !this.whyNotRelease(line, post),
    };
  }

  /** What stands against clearing a signal at `post` onto the line. */
  whyNotEnter(line: Line, post: string, direction: Direction): Refused | undefined {
    if (!hasBlockEquipment(line)) return undefined;
    if (this.hasFailed(line)) return refuse('block-failed');
    if (this.directionOf(line) !== direction) return refuse('no-consent');
    if (line.ends.includes(post) && this.keyHolds.has(line)) return refuse('key-out');
    const section = sectionAhead(line, post, direction);
    const taken =
      line.block === 'semi-automatic'
        ? section && this.blocked.has(section)
        : inRunningOrder(this.sectionsOf(line), direction)[0];
    return taken ? refuse('block-section-taken') : undefined;
  }

  whyNotRequest(line: Line, station: string, wanted: boolean): Refused | undefined {
    if (!hasBlockEquipment(line) || !line.twoWay) return refuse('no-consent-here');
    if (this.directionOf(line) === leaving(line, station)) return refuse('consent-already-yours');
    return this.requested.has(line) === wanted
      ? refuse(wanted ? 'consent-already-requested' : 'consent-not-requested')
      : undefined;
  }

  request(line: Line, wanted: boolean): void {
    if (wanted) this.requested.add(line);
    else this.requested.delete(line);
    this.reportConsent(line, wanted ? 'requested' : 'request-withdrawn');
  }

  whyNotGrant(line: Line, station: string): Refused | undefined {
    if (!hasBlockEquipment(line) || !line.twoWay) return refuse('no-consent-here');
    if (this.hasFailed(line) || this.around.faults.has('consent-failed', line.id))
      return refuse('consent-failed');
    return this.directionOf(line) === leaving(line, station) ? this.whyLocked(line) : refuse('no-consent');
  }

  grant(line: Line): void {
    this.directions.set(line, opposite(this.directionOf(line)));
    this.requested.delete(line);
    this.reportConsent(line, 'granted');
    this.showAutomaticSignals(line);
  }

  /** The section of a semi-automatic block that `post` is the forward end of. */
  sectionBehind(line: Line, post: string): BlockSection | undefined {
    return sectionAhead(line, post, opposite(this.directionOf(line)));
  }

  /** It works, and yet has no note of a train that has passed the signal at `post`. */
  expectsNoRelease(line: Line, post: string): boolean {
    const section = this.sectionBehind(line, post);
    return section !== undefined && !this.hasFailed(line) && this.blocked.get(section) !== 'passed';
  }

  whyNotRelease(line: Line, post: string): Refused | undefined {
    const section = line.block === 'semi-automatic' ? this.sectionBehind(line, post) : undefined;
    const signal = signalAtEnd(line, post, this.directionOf(line));
    const state = section && this.blocked.get(section);
    if (this.hasFailed(line)) return refuse('block-failed');
    if (!state) return refuse('nothing-to-release');
    if (state === 'entered') return refuse('train-has-not-passed');
    return signal && this.around.lineside.isClear(signal)
      ? refuse('signal-not-at-stop', { signal: signal.name })
      : undefined;
  }

  /** The clearance by equipment (art. 277). */
  release(line: Line, post: string): void {
    const section = this.sectionBehind(line, post);
    if (!section) return;
    this.blocked.delete(section);
    this.reportSection(line, section.id, false, section.ends);
  }

  /** A detected section of the open line has turned occupied or free. */
  sectionChanged(line: Line, section: string, occupied: boolean): void {
    if (!hasBlockEquipment(line) || line.block === 'semi-automatic') return;
    this.showAutomaticSignals(line);
    this.reportSection(line, section, occupied, line.ends);
  }

  hasKeyOut(line: Line): boolean {
    return this.keysOut.has(line);
  }

  moveKey(line: Line, station: string, out: boolean): void {
    if (out) this.keysOut.add(line);
    else this.keysOut.delete(line);
    this.keyHolds.delete(line);
    this.around.emit({ type: 'line-key', place: station, line: line.id, out });
  }

  /** After a fault has come or gone. The maintainer leaves a mended block in its normal state. */
  refresh(line: Line, mended: boolean): void {
    if (mended) for (const section of line.blockSections) this.blocked.delete(section);
    this.showAutomaticSignals(line);
  }

  /** `heading` is the way that the train runs; the block takes no notice of one against its direction. */
  notice(event: TrainEvent, heading: Direction | undefined): void {
    const { layout } = this.around;
    const entered = event.type === 'train-entered-section' ? layout.lines.get(event.line) : undefined;
    if (entered && this.keysOut.has(entered)) this.keyHolds.add(entered);
    const signal = event.type === 'head-passed-signal' ? layout.signals.get(event.signal) : undefined;
    for (const line of signal || event.type === 'train-entered-section' ? linesAt(layout, event.place) : []) {
      const direction = this.directionOf(line);
      if (line.block !== 'semi-automatic' || heading !== direction || this.hasFailed(line)) continue;
      const [behind, ahead] = [
        this.sectionBehind(line, event.place),
        sectionAhead(line, event.place, direction),
      ];
      if (behind && signal === signalAtEnd(line, event.place, direction) && this.blocked.has(behind))
        this.blocked.set(behind, 'passed');
      if (ahead && event.type === 'train-entered-section' && event.line === line.id) {
        this.blocked.set(ahead, 'entered');
        this.reportSection(line, ahead.id, true, ahead.ends);
      }
    }
  }

  private hasFailed(line: Line): boolean {
    return this.around.faults.has('block-failed', line.id);
  }

  private whyLocked(line: Line): Refused | undefined {
    if (this.keysOut.has(line)) return refuse('key-out');
    if (this.around.hasExitRoute(line)) return refuse('consent-held-by-route');
    const cleared = (signal: Signal | undefined) =>
      signal?.kind === 'block' && this.around.lineside.isClear(signal);
    const busy =
      this.sectionsOf(line).includes(true) ||
      line.edges.some(({ to }) => cleared(to.signals[this.directionOf(line)]));
    return busy ? refuse('consent-held-by-train') : undefined;
  }

  private showAutomaticSignals(line: Line): void {
    for (const { id, edges } of line.signalled) {
      for (const facing of [1, -1] as const) {
        const first = facing === 1 ? edges[0] : edges.at(-1);
        const signal = first && nearNode(first, facing).signals[facing];
        if (signal?.kind !== 'automatic') continue;
        const { lineside, isOccupied, hasTrain } = this.around;
        // A failing block does not drop a signal in a driver's face; it only clears none again.
        const works = !this.hasFailed(line) || (lineside.isClear(signal) && hasTrain(line));
        lineside.show(
          signal,
          works && this.directionOf(line) === facing && !isOccupied(id) ? 'proceed' : 'stop',
        );
      }
    }
  }

  private reportSection(line: Line, section: string, occupied: boolean, posts: string[]): void {
    for (const place of new Set([...posts, ...line.ends]))
      this.around.emit({ type: 'block', place, line: line.id, section, occupied });
    this.around.changed(line);
  }

  private reportConsent(line: Line, change: 'requested' | 'request-withdrawn' | 'granted'): void {
    const direction = this.directionOf(line);
    const to = rearEnd(line, direction);
    for (const place of [to, forwardEnd(line, direction)])
      this.around.emit({ type: 'consent', place, line: line.id, change, to });
  }
}
