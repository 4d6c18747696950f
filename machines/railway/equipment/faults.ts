import type { EquipmentEvent } from '../events.ts';
import type { Fault, FaultKind, KnownFault } from '../fault-types.ts';
import { lineOf, linesAt } from '../layout/graph.ts';
import type { Layout, Line } from '../layout/model.ts';

interface State extends KnownFault {
  shown: boolean;
  observers: string[];
}

const postsOn = ({ ends, posts }: Line) => [...ends, ...posts.map(({ id }) => id)];

/** The line tracks that a fault bears on; none if it lies within a station. */
export function linesWith(layout: Layout, { kind, subject }: Fault): Line[] {
  const carrying = (wanted: (edge: Line['edges'][number]) => boolean) =>
    [...layout.lines.values()].filter(({ edges }) => edges.some(wanted));
  switch (kind) {
    case 'signal-stuck':
    case 'signal-dark': {
      const signal = layout.signals.get(subject);
      const onLine = signal?.kind === 'block' || signal?.kind === 'automatic';
      return onLine ? carrying(({ to }) => to === signal.node) : [];
    }
    case 'points-undetected':
      return [];
    case 'false-occupancy':
      return carrying(({ section }) => section === subject);
    case 'block-failed':
    case 'consent-failed':
    case 'key-stuck':
      return [lineOf(layout, subject)];
    case 'circuit-dead':
    case 'no-communication':
      return layout.circuits.get(subject)?.lines ?? [];
    case 'post-cut-off':
    case 'barriers-failed':
      return linesAt(layout, subject);
  }
}

/** The posts at which a fault has a symptom. */
function observersOf(layout: Layout, fault: Fault): string[] {
  const { kind, subject } = fault;
  const [line] = linesWith(layout, fault);
  switch (kind) {
    case 'signal-stuck':
    case 'signal-dark':
      return [layout.signals.get(subject)?.place ?? ''];
    case 'points-undetected':
      return [layout.movables.get(subject)?.station ?? ''];
    case 'false-occupancy':
      return (
        line?.ends ?? [[...layout.edges.values()].find(({ section }) => section === subject)?.station ?? '']
      );
    case 'block-failed':
    case 'consent-failed':
      return line ? postsOn(line).filter((post) => layout.places.get(post)?.kind !== 'crossing') : [];
    case 'circuit-dead':
    case 'no-communication':
      return layout.circuits.get(subject)?.posts ?? [];
    case 'key-stuck':
      return line?.ends ?? [];
    case 'post-cut-off':
      return line ? postsOn(line) : [];
    case 'barriers-failed':
      return [subject];
  }
}

const keyOf = (kind: FaultKind, subject: string) => `${kind} ${subject}`;

/** What is out of order, and who knows of it. The equipment asks here; the effects are its own. */
export class Faults {
  private readonly active = new Map<string, State>();
  private readonly layout: Layout;
  private readonly emit: (event: EquipmentEvent) => void;

  constructor(layout: Layout, emit: (event: EquipmentEvent) => void) {
    this.layout = layout;
    this.emit = emit;
  }

  get any(): boolean {
    return this.active.size > 0;
  }

  has(kind: FaultKind, subject: string): boolean {
    return this.any && this.active.has(keyOf(kind, subject));
  }

  /** The faults that these posts have noticed; with no post, all that there are. */
  knownAt(posts: string[]): KnownFault[] {
    if (!this.any) return [];
    return [...this.active.values()]
      .filter(
        ({ shown, observers }) =>
          posts.length === 0 || (shown && posts.some((post) => observers.includes(post))),
      )
      .map(({ kind, subject, reported }) => ({ kind, subject, reported }));
  }

  begin(fault: Fault): void {
    const observers = observersOf(this.layout, fault);
    this.active.set(keyOf(fault.kind, fault.subject), { ...fault, observers, shown: false, reported: false });
  }

  /** Its first symptom. */
  reveal({ kind, subject }: Fault): void {
    const state = this.active.get(keyOf(kind, subject));
    if (!state || state.shown) return;
    state.shown = true;
    this.tell(state, 'shown', state.observers);
  }

  report({ kind, subject }: Fault): void {
    const state = this.active.get(keyOf(kind, subject));
    if (!state) return;
    state.reported = true;
    this.tell(state, 'reported', state.observers);
  }

  /** The maintainer reports the repair to those who know of the fault, and a crossing's to both stations. */
  end(fault: Fault): void {
    const state = this.active.get(keyOf(fault.kind, fault.subject));
    this.active.delete(keyOf(fault.kind, fault.subject));
    const stations = fault.kind === 'barriers-failed' ? (linesWith(this.layout, fault)[0]?.ends ?? []) : [];
    if (state?.shown) this.tell(state, 'mended', [...state.observers, ...stations]);
  }

  private tell({ kind, subject }: Fault, state: 'shown' | 'reported' | 'mended', posts: string[]): void {
    for (const place of posts) this.emit({ type: 'fault', place, fault: kind, subject, state });
  }
}
