import { required, unique } from '../../common/collections.ts';
import { farNode, lineOf, opposite, stationOf } from './graph.ts';
import type { Edge, Layout, Route, Signal, TrackNode } from './model.ts';

/** More ways than this from one signal are beyond any real station, and are not followed. */
const MAX_WAYS = 200;

/** Every way from a signal to the next signal of its direction or to the station's border. */
function waysFrom(signal: Signal): Edge[][] {
  const ways: Edge[][] = [];
  const follow = (node: TrackNode, behind: Edge[]) => {
    const onward = node.edges[signal.facing];
    if (behind.length > 0 && (node.signals[signal.facing] || onward.every((edge) => edge.line))) {
      ways.push(behind);
      return;
    }
    for (const edge of onward) {
      if (ways.length < MAX_WAYS) follow(farNode(edge, signal.facing), [...behind, edge]);
    }
  };
  follow(signal.node, []);
  return ways;
}

function pointsOn(edges: Edge[]): Route['points'] {
  return edges.flatMap((edge) =>
    [edge.from.points, edge.to.points].flatMap((points) => {
      const position = (['normal', 'reverse'] as const).find((side) => points?.legs[side] === edge);
      return points && position ? [{ points, position }] : [];
    }),
  );
}

/** Entry routes end at an exit signal, and exit routes at the open line (art. 447, 448). */
export function deriveRoutes(layout: Layout): void {
  for (const signal of layout.signals.values()) {
    if (signal.kind === 'block') continue;
    const behind = signal.node.edges[opposite(signal.facing)][0];
    for (const edges of waysFrom(signal)) {
      const last = required(edges.at(-1), 'a route of at least one edge');
      const end = farNode(last, signal.facing);
      const entering = signal.kind === 'entry';
      const [track, openLine] = entering ? [last, behind] : [behind, end.edges[signal.facing][0]];
      if (!track?.track || !openLine?.line || (entering && !end.signals[signal.facing])) continue;
      const id = `${signal.id}>${entering ? track.track : openLine.line}`;
      if (layout.routes.has(id)) continue;
      const route: Route = {
        id,
        kind: signal.kind,
        station: signal.place,
        signal,
        edges,
        sections: unique(edges.map((edge) => edge.section)),
        points: pointsOn(edges),
        track,
        line: lineOf(layout, openLine.line),
      };
      layout.routes.set(id, route);
      stationOf(layout, signal.place).routes.push(route);
    }
  }
}
