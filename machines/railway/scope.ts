import { obtain, unique } from '../common/collections.ts';
import { operatorOf } from './equipment/points-control.ts';
import { hasBlockEquipment, isHandWorked, linesAt, opposite } from './layout/graph.ts';
import type { Edge, Layout, Line, Movable, Signal } from './layout/model.ts';

/** The elements that some posts work or see. */
export interface Scope {
  /** Empty for the instructor, whose scope is the whole layout. */
  posts: string[];
  edges: Edge[];
  /** The edges whose occupancy is shown. */
  detected: Edge[];
  signals: Signal[];
  movables: Movable[];
  crossings: string[];
  /** The line tracks with block equipment. */
  blocks: Line[];
}

/** Every post's scope, by post. */
export function scopesOf(layout: Layout): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  const scopeOf = (post: string) =>
    obtain(scopes, post, () => {
      const kind = layout.places.get(post)?.kind;
      const blocks = kind === 'crossing' ? [] : linesAt(layout, post).filter(hasBlockEquipment);
      return {
        posts: [post],
        edges: [],
        detected: [],
        signals: [],
        movables: [],
        crossings: kind === 'crossing' ? [post] : [],
        blocks,
      };
    });
  for (const edge of layout.edges.values()) {
    for (const post of edge.watchers) {
      scopeOf(post).edges.push(edge);
      if (!isHandWorked(layout, edge.station ?? '')) scopeOf(post).detected.push(edge);
    }
  }
  for (const signal of layout.signals.values()) {
    const { kind, node, facing, place } = signal;
    const beside = [...node.edges[facing], ...node.edges[opposite(facing)]].flatMap(
      ({ watchers }) => watchers,
    );
    // A switchman sees the signals of his throat; an automatic signal shows on the panels that show its track.
    const viewers =
      kind === 'automatic'
        ? beside.filter((post) => layout.stations.has(post))
        : [place, ...(node.edges[facing][0]?.watchers.filter((post) => layout.boxes.has(post)) ?? [])];
    for (const post of unique(viewers)) scopeOf(post).signals.push(signal);
  }
  for (const element of layout.movables.values()) scopeOf(operatorOf(layout, element)).movables.push(element);
  // A shunt leader has no panel.
  for (const { leader } of layout.stations.values()) if (leader) scopeOf(leader);
  return scopes;
}

export function joinScopes(scopes: Scope[]): Scope {
  const all = <Key extends keyof Scope>(key: Key) =>
    unique(scopes.flatMap((scope): unknown[] => scope[key])) as Scope[Key];
  return {
    posts: all('posts'),
    edges: all('edges'),
    detected: all('detected'),
    signals: all('signals'),
    movables: all('movables'),
    crossings: all('crossings'),
    blocks: all('blocks'),
  };
}

export function wholeScope(layout: Layout): Scope {
  const edges = [...layout.edges.values()];
  return {
    ...joinScopes([...scopesOf(layout).values()]),
    posts: [],
    edges,
    detected: edges,
    signals: [...layout.signals.values()],
  };
}
