import { pairs, unique } from '../../common/collections.ts';
import { fromKmh, type Metres } from '../units.ts';
import { metres } from './check-line.ts';
import { addEdge, addNode, carries, forwardEnd } from './graph.ts';
import type { Layout, Line, Signal, TrackNode } from './model.ts';
import type { LineDocument } from './schema.ts';

/** The stretch of line that a post sees, in metres from kilometre zero. */
interface Lookout {
  id: string;
  from: Metres;
  to: Metres;
}

/** From its window, or where the line has track detection, as far as the next block signal. */
function lookoutsOf(layout: Layout, line: Line, first: Metres, last: Metres, signals: Metres[]): Lookout[] {
  const sight = layout.localRules.sightMetres;
  const detected = isDetected(line);
  return [
    { id: line.ends[0], from: first, to: detected ? (signals[0] ?? last) : first + sight },
    ...line.posts.map(({ id, km }) => ({ id, from: metres(km) - sight, to: metres(km) + sight })),
    { id: line.ends[1], from: detected ? (signals.at(-1) ?? first) : last - sight, to: last },
  ];
}

const isDetected = ({ block }: Line) => block === 'automatic' || block === 'automatic-post';

/** Lays one line track, cut wherever something stands, the gradient changes or a post's sight ends. */
export function layTrack(
  layout: Layout,
  line: Line,
  document: LineDocument,
  start: TrackNode,
  end: TrackNode,
): void {
  const [first, last] = [metres(start.km), metres(end.km)];
  const signals = [...document.blockSignals, ...document.blockPosts.map(({ km }) => km)]
    .map(metres)
    .sort((a, b) => a - b);
  const lookouts = lookoutsOf(layout, line, first, last, signals);
  const gradients = document.gradients.toSorted((a, b) => a.km - b.km);
  const cuts = unique([
    ...signals,
    ...lookouts.flatMap(({ from, to }) => [from, to]),
    ...[...line.posts, ...gradients].map(({ km }) => metres(km)),
    ...document.halts.flatMap(({ km, length }) => [metres(km) - length / 2, metres(km) + length / 2]),
  ]).filter((at) => at > first && at < last);

  const inner = cuts
    .sort((a, b) => a - b)
    .map((at, index) => {
      const place = line.posts.find((post) => metres(post.km) === at);
      // A line between stations in different rows slants after its first stretch.
      const node = addNode(layout, {
        id: `${line.id}/${at}`,
        km: at / 1000,
        row: index === 0 ? start.row : end.row,
        place,
      });
      if (signals.includes(at)) addBlockSignals(layout, line, node);
      return node;
    });
  line.signalled = [first, ...signals].map((_, index) => ({
    id: `${line.id}/section-${index + 1}`,
    edges: [],
  }));
  line.edges = pairs([start, ...inner, end]).map(([from, to], index) => {
    const length = Math.round((to.km - from.km) * 10_000) / 10;
    const middle = metres(from.km) + length / 2;
    const halt = document.halts.find(({ km, length: span }) => Math.abs(metres(km) - middle) < span / 2);
    const haltStart = halt ? metres(halt.km) - halt.length / 2 - metres(from.km) : 0;
    const stretch = line.signalled[signals.filter((at) => at < middle).length];
    const id = `${line.id}/edge-${index + 1}`;
    const edge = addEdge(layout, {
      id,
      from,
      to,
      length,
      speed: fromKmh(document.speed),
      gradient: gradients.findLast(({ km }) => metres(km) < middle)?.gradient ?? 0,
      section: stretch && isDetected(line) ? stretch.id : id,
      watchers: lookouts
        .filter((lookout) => lookout.from < middle && middle < lookout.to)
        .map((lookout) => lookout.id),
      line: line.id,
      platform: halt && { place: halt.id, start: haltStart, end: haltStart + halt.length },
    });
    stretch?.edges.push(edge);
    return edge;
  });
}

function addBlockSignals(layout: Layout, line: Line, node: TrackNode): void {
  const track = line.double?.number ?? '';
  for (const facing of ([1, -1] as const).filter((direction) => carries(line, direction))) {
    const permissive = line.block === 'automatic';
    // Automatic block signals are named by their hectometre, odd for one direction and even for the other.
    const hectometre = 2 * Math.floor(node.km * 5) + (facing === 1 ? 1 : 0);
    const name = permissive
      ? [track, hectometre].filter(String).join('-')
      : `${track}${facing === 1 ? 'Lo' : 'So'}`;
    const signal: Signal = node.place
      ? { id: `${node.place.id}/${name}`, name, kind: 'block', place: node.place.id, node, facing }
      : {
          id: `${node.id}/${name}`,
          name,
          kind: 'automatic',
          permissive,
          place: forwardEnd(line, facing),
          node,
          facing,
        };
    node.signals[facing] = signal;
    layout.signals.set(signal.id, signal);
  }
}
