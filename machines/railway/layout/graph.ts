import { obtain, required } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import type { Metres } from '../units.ts';
import type {
  BlockSection,
  Circuit,
  Edge,
  Layout,
  Line,
  Place,
  Signal,
  Station,
  TrackNode,
} from './model.ts';

export const opposite = (direction: Direction): Direction => (direction === 1 ? -1 : 1);

/** The end of `edge` that a train running in `direction` reaches last. */
export const farNode = (edge: Edge, direction: Direction): TrackNode =>
  direction === 1 ? edge.to : edge.from;

export const nearNode = (edge: Edge, direction: Direction): TrackNode => farNode(edge, opposite(direction));

/** Turns metres from an edge's `from` end into metres along a run over it, and back. */
export const along = (edge: Edge, offset: Metres, direction: Direction): Metres =>
  direction === 1 ? offset : edge.length - offset;

export const trackName = ({ track, siding }: Edge): string | undefined => track ?? siding;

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

/** A line as it is built, or as it is being worked. */
type Divided = Pick<Line, 'blockSections'>;

export const hasBlockPosts = (line: Divided): boolean => line.blockSections.length > 1;

export const crossingsOf = (line: Line): Place[] => line.posts.filter((post) => post.kind === 'crossing');

/** The block section that a train enters on leaving `post`. */
export const sectionAhead = (line: Divided, post: string, direction: Direction): BlockSection | undefined =>
  line.blockSections.find((section) => rearEnd(section, direction) === post);

/** The block section of `line` that touches one of its end stations. */
export const sectionAt = (line: Divided, station: string): BlockSection =>
  required(
    line.blockSections.find(({ ends }) => ends.includes(station)),
    `a block section at ${station}`,
  );

export function blockSignalOf(line: Line, post: string, direction: Direction): Signal | undefined {
  const signal = signalAtEnd(line, post, direction);
  return signal?.kind === 'block' ? signal : undefined;
}

/** The signal at which a train on `line` reaches `post`. */
export function signalAtEnd(line: Line, post: string, direction: Direction): Signal | undefined {
  const edge = line.edges.find((candidate) => farNode(candidate, direction).place?.id === post);
  return edge && farNode(edge, direction).signals[direction];
}

/** That signal, if somebody has to put it back to stop behind each train. */
export function handSignalAtEnd(
  layout: Layout,
  line: Line,
  post: string,
  direction: Direction,
): Signal | undefined {
  const signal = signalAtEnd(line, post, direction);
  return signal?.kind === 'block' || isHandWorked(layout, post) ? signal : undefined;
}

export const placeOf = (layout: Layout, id: string): Place => required(layout.places.get(id), `place ${id}`);

export const stationOf = (layout: Layout, id: string): Station =>
  required(layout.stations.get(id), `station ${id}`);

export const lineOf = (layout: Layout, id: string): Line => required(layout.lines.get(id), `line ${id}`);

export const linesAt = (layout: Layout, post: string): Line[] => layout.linesAt.get(post) ?? [];

export const circuitsAt = (layout: Layout, post: string): Circuit[] => layout.circuitsAt.get(post) ?? [];

export const stationCircuit = (station: string): string => `${station}/boxes`;

export const radioCircuit = (station: string): string => `${station}/radio`;

export const shuntingCircuit = (station: string): string => `${station}/shunting`;

export const isLeader = (layout: Layout, post: string): boolean => layout.places.get(post)?.kind === 'leader';

export const spareCircuit = ({ circuit }: Line): string => circuit.replace(/line$/, 'spare');

/** The element that a station's warning label for a line track hangs on (art. 923). */
export const lineLabel = (station: string, line: string): string => `${station}/line/${line}`;

export const isHandWorked = (layout: Layout, station: string): boolean =>
  (layout.stations.get(station)?.boxes.length ?? 0) > 0;

/** The seat that works a post: its own, or that of the dispatcher who also works it. */
export const seatOf = (layout: Layout, post: string): string => layout.stations.get(post)?.workedFrom ?? post;

/** The posts worked from a seat, its own first. */
export function postsOf(layout: Layout, seat: string): string[] {
  const neighbours = linesAt(layout, seat).flatMap((line) =>
    line.block === 'none' ? [otherEnd(line, seat)] : [],
  );
  return [seat, ...neighbours.filter((post) => seatOf(layout, post) === seat)];
}

/** Trains may run over it in this direction. */
export const carries = (line: Line, direction: Direction): boolean =>
  line.twoWay || line.double?.right === direction;

export const isAgainstDirection = (line: Line, direction: Direction): boolean =>
  line.double !== undefined && line.double.right !== direction;

/** Art. 237: trains are offered only where the telephone secures a track that is worked both ways. */
export const needsOffer = (line: Line): boolean => line.block === 'telephone' && line.twoWay;

export const hasBlockEquipment = (line: Line): boolean => line.block !== 'telephone' && line.block !== 'none';

/** The two tracks of a double line join the same stations. */
export const isSameLink = (a: Line, b: Line): boolean => a.circuit === b.circuit;

export function addNode(
  layout: Layout,
  node: Omit<TrackNode, 'edges' | 'signals' | 'shuntSignals'>,
): TrackNode {
  const added: TrackNode = { ...node, edges: { 1: [], [-1]: [] }, signals: {}, shuntSignals: {} };
  layout.nodes.set(added.id, added);
  return added;
}

export function addEdge(layout: Layout, edge: Edge): Edge {
  edge.from.edges[1].push(edge);
  edge.to.edges[-1].push(edge);
  layout.edges.set(edge.id, edge);
  return edge;
}

export function addCircuit(layout: Layout, circuit: Circuit): void {
  layout.circuits.set(circuit.id, circuit);
  for (const post of circuit.posts) obtain(layout.circuitsAt, post, () => []).push(circuit);
}

/** The line track on which a block signal stands. */
export const lineWithSignal = (layout: Layout, { node, facing }: Signal): Line =>
  lineOf(layout, node.edges[facing][0]?.line ?? '');
