import { obtain, required, unique } from '../../common/collections.ts';
import { flankProtection, positionFor } from './flank.ts';
import { carries, farNode, isHandWorked, lineOf, opposite, stationOf } from './graph.ts';
import type { AnyRoute, Edge, Hold, Layout, Route, ShuntRoute, Signal, TrackNode } from './model.ts';

/** More ways than this from one signal are beyond any real station, and are not followed. */
const MAX_WAYS = 200;
/** The usual way between two ends, and one variant. */
const MAX_VARIANTS = 2;

/** Every way from a signal to where `ends` holds, to a buffer stop or to the station's border. */
function waysFrom(signal: Signal, ends: (node: TrackNode) => boolean): Edge[][] {
  const ways: Edge[][] = [];
  const follow = (node: TrackNode, behind: Edge[]) => {
    const onward = node.edges[signal.facing];
    if (behind.length > 0 && (ends(node) || onward.every((edge) => edge.line))) {
      ways.push(behind);
      return;
    }
    for (const edge of onward) {
      if (ways.length < MAX_WAYS && edge.station) follow(farNode(edge, signal.facing), [...behind, edge]);
    }
  };
  follow(signal.node, []);
  return ways;
}

function runOver(edges: Edge[]): Hold[] {
  const holds = edges.flatMap((edge) =>
    [edge.from, edge.to].flatMap(({ points, derailer }): Hold[] => {
      const position = derailer ? 'reverse' : positionFor(points, edge);
      const element = derailer ?? points;
      return element && position ? [{ element, position, section: edge.section, flank: false }] : [];
    }),
  );
  return holds.filter(
    (hold, index) => holds.findLastIndex(({ element }) => element === hold.element) === index,
  );
}

function withFlankProtection(holds: Hold[]): Hold[] {
  const all = [
    ...holds,
    ...holds.flatMap(({ element, position }) =>
      'legs' in element ? flankProtection(element, position) : [],
    ),
  ];
  // Points that the route runs over, or already needs one way, cannot also be turned the other.
  return all.filter((hold, index) => all.findIndex(({ element }) => element === hold.element) === index);
}

const wayOver = (signal: Signal, edges: Edge[], id: string) => ({
  id,
  station: signal.place,
  signal,
  edges,
  sections: unique(edges.map((edge) => edge.section)),
  holds: runOver(edges),
});

/** Entry routes end at an exit signal or a buffer stop, and exit routes at the open line (art. 447, 448). */
function trainRoutesFrom(layout: Layout, signal: Signal): Route[] {
  const { facing } = signal;
  const entering = signal.kind === 'entry';
  const behind = signal.node.edges[opposite(facing)][0];
  return waysFrom(signal, (node) => node.signals[facing] !== undefined).flatMap((edges) => {
    const last = required(edges.at(-1), 'a route of at least one edge');
    const end = farNode(last, facing);
    const [track, openLine] = entering ? [last, behind] : [behind, end.edges[facing][0]];
    if (!track?.track || !openLine?.line || edges.some((edge) => edge.siding)) return [];
    const line = lineOf(layout, openLine.line);
    if (!carries(line, facing) && !line.wrongLine) return [];
    const way = wayOver(signal, edges, `${signal.id}>${entering ? track.track : line.id}`);
    return {
      ...way,
      kind: entering ? 'entry' : 'exit',
      holds: withFlankProtection(way.holds),
      speed: Math.min(...edges.map((edge) => edge.speed)),
      deadEnd: entering && !end.signals[facing],
      track,
      line,
    };
  });
}

function shuntRoutesFrom(signal: Signal): ShuntRoute[] {
  const { facing } = signal;
  return waysFrom(signal, (node) => (node.signals[facing] ?? node.shuntSignals[facing]) !== undefined).map(
    (edges) => {
      const { id } = required(edges.at(-1), 'a route of at least one edge');
      return {
        ...wayOver(signal, edges, `${signal.id}>shunt-${id.slice(id.indexOf('/') + 1)}`),
        kind: 'shunt',
      };
    },
  );
}

const turns = (route: AnyRoute) =>
  route.holds.filter(({ flank, position }) => !flank && position === 'reverse');

/** Of several ways between the same ends, the straightest is the usual one; another is named by points that only it takes. */
function nameVariants<R extends AnyRoute>(routes: R[], most: number): R[] {
  const groups = new Map<string, R[]>();
  for (const route of routes) obtain(groups, route.id, () => []).push(route);
  return [...groups.values()].flatMap((group) => {
    const [usual, ...others] = group.sort((a, b) => turns(a).length - turns(b).length).slice(0, most);
    const variants = others.map((route, index) => {
      const own = turns(route).find(
        ({ element }) => !turns(usual ?? route).some((hold) => hold.element === element),
      );
      return { ...route, id: `${route.id}~${index + 1}`, variant: own?.element.name ?? String(index + 1) };
    });
    return usual ? [usual, ...variants] : [];
  });
}

export function deriveRoutes(layout: Layout): void {
  const withShuntSignals = new Set(
    [...layout.signals.values()].filter(({ kind }) => kind === 'shunt').map(({ place }) => place),
  );
  for (const signal of layout.signals.values()) {
    if (signal.kind === 'block' || signal.kind === 'automatic') continue;
    const station = stationOf(layout, signal.place);
    const shunts =
      signal.kind !== 'entry' && withShuntSignals.has(station.id) && !isHandWorked(layout, station.id);
    const routes = signal.kind === 'shunt' ? [] : nameVariants(trainRoutesFrom(layout, signal), MAX_VARIANTS);
    const shuntRoutes = shunts ? nameVariants(shuntRoutesFrom(signal), 1) : [];
    station.routes.push(...routes);
    station.shuntRoutes.push(...shuntRoutes);
    for (const route of [...routes, ...shuntRoutes]) layout.routes.set(route.id, route);
  }
}

/** Two routes exclude each other if they share a section or need the same points in different positions. */
export function conflict(a: AnyRoute, b: AnyRoute): boolean {
  return (
    a.sections.some((section) => b.sections.includes(section)) ||
    a.holds.some(({ element, position }) =>
      b.holds.some((hold) => hold.element === element && hold.position !== position),
    )
  );
}
