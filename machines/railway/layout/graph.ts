import { required } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import type { Metres } from '../units.ts';
import type { BlockSection, Edge, Layout, Line, Place, Signal, Station, TrackNode } from './model.ts';

export const opposite = (direction: Direction): Direction => (direction === 1 ? -1 : 1);

/** The end of `edge` that a train running in `direction` reaches last. */
export const farNode = (edge: Edge, direction: Direction): TrackNode =>
  direction === 1 ? edge.to : edge.from;

export const nearNode = (edge: Edge, direction: Direction): TrackNode => farNode(edge, opposite(direction));

/** Turns metres from an edge's `from` end into metres along a run over it, and back. */
export const along = (edge: Edge, offset: Metres, direction: Direction): Metres =>
  direction === 1 ? offset : edge.length - offset;

/** Anything that lies between two posts: a line or a block section. */
interface Stretch {
  ends: [string, string];
}

export const rearEnd = (stretch: Stretch, direction: Direction): string =>
  stretch.ends[direction === 1 ? 0 : 1];

export const forwardEnd = (stretch: Stretch, direction: Direction): string =>
  rearEnd(stretch, opposite(direction));

/** The direction in which trains leave `post` onto the stretch. */
export const leaving = (stretch: Stretch, post: string): Direction => (stretch.ends[0] === post ? 1 : -1);

export const otherEnd = (stretch: Stretch, post: string): string =>
  forwardEnd(stretch, leaving(stretch, post));

export const inRunningOrder = <T>(items: readonly T[], direction: Direction): T[] =>
  direction === 1 ? [...items] : items.toReversed();

export const hasBlockPosts = (line: Line): boolean => line.blockSections.length > 1;

export const crossingsOf = (line: Line): Place[] => line.posts.filter((post) => post.kind === 'crossing');

/** The block section that a train enters on leaving `post`. */
export const sectionAhead = (line: Line, post: string, direction: Direction): BlockSection | undefined =>
  line.blockSections.find((section) => rearEnd(section, direction) === post);

/** The block section of `line` that touches one of its end stations. */
export const sectionAt = (line: Line, station: string): BlockSection =>
  required(sectionAhead(line, station, leaving(line, station)), `a block section at ${station}`);

export function blockSignalOf(line: Line, post: string, direction: Direction): Signal | undefined {
  const signal = line.edges.find((edge) => edge.to.place?.id === post)?.to.signals[direction];
  return signal?.kind === 'block' ? signal : undefined;
}

export const placeOf = (layout: Layout, id: string): Place => required(layout.places.get(id), `place ${id}`);

export const stationOf = (layout: Layout, id: string): Station =>
  required(layout.stations.get(id), `station ${id}`);

export const lineOf = (layout: Layout, id: string): Line => required(layout.lines.get(id), `line ${id}`);

export const linesAt = (layout: Layout, post: string): Line[] => layout.linesAt.get(post) ?? [];

export function addNode(layout: Layout, node: Omit<TrackNode, 'edges' | 'signals'>): TrackNode {
  const added: TrackNode = { ...node, edges: { 1: [], [-1]: [] }, signals: {} };
  layout.nodes.set(added.id, added);
  return added;
}

export function addEdge(layout: Layout, edge: Edge): Edge {
  edge.from.edges[1].push(edge);
  edge.to.edges[-1].push(edge);
  layout.edges.set(edge.id, edge);
  return edge;
}
