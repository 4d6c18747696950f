import { obtain } from '../common/collections.ts';
import type { Direction, Drawing, DrawnPlace, DrawnTrack, Spot } from './drawing-types.ts';
import { positionFor } from './layout/flank.ts';
import {
  farNode,
  forwardEnd,
  hasBlockEquipment,
  isHandWorked,
  leaving,
  lineOf,
  linesAt,
  nearNode,
  placeOf,
} from './layout/graph.ts';
import type { Edge, Layout, TrackNode } from './layout/model.ts';
import type { Schematic } from './schematic.ts';
import type { Scope } from './scope.ts';

const PLATFORM_OFFSET = 0.35;
const STUB_WIDTH = 2;
const DIRECTIONS: Direction[] = [1, -1];

/** What a scope shows, with a stub of the unseen line beyond it. */
export function draw(layout: Layout, schematic: Schematic, scope: Scope): Drawing {
  const seen = new Set(scope.edges);
  const stubs = stubsOf(layout, schematic, scope);
  // A seat that works both ends of a line gets all of it.
  const between = [...layout.lines.values()]
    .filter(({ ends }) => ends.every((end) => scope.posts.includes(end)))
    .flatMap(({ edges }) => edges.filter((edge) => !seen.has(edge)));
  const nodes = [...new Set(scope.edges.flatMap((edge) => [edge.from, edge.to]))];
  const movables = (kind: 'points' | 'derailer') =>
    nodes.flatMap((node) => {
      const element = node[kind];
      return element ? [{ id: element.id, name: element.name, at: schematic.spot(node) }] : [];
    });
  const blind = (edge: Edge) =>
    !seen.has(edge) || edge.watchers.length === 0 || isHandWorked(layout, edge.station ?? '');
  const tracks = [
    ...[...scope.edges, ...between].map((edge) => drawTrack(edge, schematic.pathOf(edge), blind(edge))),
    ...stubs.map(({ edge, from, at, facing }) =>
      drawTrack(edge, facing === 1 ? [from, at] : [at, from], true),
    ),
  ];
  // A driver has no panel, and so no track.
  const spots: Spot[] = tracks.length > 0 ? tracks.flatMap(({ path }) => path) : [[0, 0]];
  const extreme = (pick: (a: number, b: number) => number, axis: 0 | 1) =>
    spots.map((spot) => spot[axis]).reduce((a, b) => pick(a, b));

  return {
    bounds: {
      left: extreme(Math.min, 0),
      right: extreme(Math.max, 0),
      top: extreme(Math.min, 1),
      bottom: extreme(Math.max, 1),
    },
    tracks,
    signals: scope.signals.map(({ id, name, kind, facing, node, place }) => {
      return {
        id,
        name,
        kind,
        facing,
        at: schematic.spot(node),
        ...(kind !== 'automatic' && { post: place }),
      };
    }),
    points: movables('points'),
    derailers: movables('derailer'),
    consents: drawConsents(layout, schematic, scope),
    platforms: scope.edges.flatMap((edge) => drawPlatform(edge, schematic)),
    bufferStops: nodes.flatMap((node) =>
      DIRECTIONS.flatMap((facing) =>
        node.edges[facing].length > 0 ? [] : [{ at: schematic.spot(node), facing }],
      ),
    ),
    places: drawPlaces(layout, schematic, scope, nodes),
    exits: stubs.map(({ at, facing, to }) => ({ at, facing, name: placeOf(layout, to).name })),
  };
}

/** The lines that leave a scope. They run level to the edge of the picture, wherever they really turn. */
function stubsOf(layout: Layout, schematic: Schematic, { edges, posts }: Scope) {
  const seen = new Set(edges);
  return DIRECTIONS.flatMap((facing) => {
    const ends = edges.map((edge) => farNode(edge, facing));
    const rim = ends.reduce((far, node) => Math.max(far, facing * schematic.spot(node)[0]), -Infinity);
    return ends.flatMap((node) =>
      node.edges[facing].flatMap((edge) => {
        const to = edge.line && !seen.has(edge) && forwardEnd(lineOf(layout, edge.line), facing);
        const both = edge.line && lineOf(layout, edge.line).ends.every((end) => posts.includes(end));
        const at: Spot = [facing * (rim + STUB_WIDTH), node.row];
        return to && !both ? [{ edge, facing, to, from: schematic.spot(node), at }] : [];
      }),
    );
  });
}

function drawTrack(edge: Edge, path: Spot[], unseen: boolean): DrawnTrack {
  const legOf = [edge.from.points, edge.to.points].flatMap((points) => {
    const position = positionFor(points, edge);
    return points && position ? [{ points: points.id, position }] : [];
  });
  return {
    id: edge.id,
    section: edge.section,
    path,
    ...(edge.track && { label: edge.track }),
    ...(edge.siding && { siding: edge.siding }),
    ...(unseen && { unseen }),
    ...(legOf.length > 0 && { legOf }),
  };
}

function drawPlatform(edge: Edge, schematic: Schematic): Drawing['platforms'] {
  if (!edge.platform) return [];
  const { place, start, end } = edge.platform;
  const [[from, row], [to]] = [
    schematic.spotOn(edge, start / edge.length),
    schematic.spotOn(edge, end / edge.length),
  ];
  return [{ place, from, to, y: row + PLATFORM_OFFSET }];
}

function drawConsents(layout: Layout, schematic: Schematic, { posts }: Scope): Drawing['consents'] {
  const stations =
    posts.length > 0 ? posts.filter((post) => layout.stations.has(post)) : [...layout.stations.keys()];
  return stations.flatMap((post) =>
    linesAt(layout, post)
      .filter(hasBlockEquipment)
      .flatMap((line) => {
        const facing = leaving(line, post);
        const first = facing === 1 ? line.edges[0] : line.edges.at(-1);
        return first ? [{ line: line.id, post, facing, at: schematic.spot(nearNode(first, facing)) }] : [];
      }),
  );
}

function drawPlaces(
  layout: Layout,
  schematic: Schematic,
  { edges, posts }: Scope,
  nodes: TrackNode[],
): DrawnPlace[] {
  const spots = new Map<string, { x: number[]; rows: number[] }>();
  const note = (place: string, row: number, x?: number) => {
    const entry = obtain(spots, place, () => ({ x: [], rows: [] }));
    entry.rows.push(row);
    if (x !== undefined) entry.x.push(x);
  };
  for (const node of nodes) {
    if (node.place)
      note(node.place.id, node.row, node.place.kind === 'station' ? undefined : schematic.spot(node)[0]);
    const box = layout.stations
      .get(node.place?.id ?? '')
      ?.boxes.find(({ km }) => Math.abs(km - node.km) < 0.001);
    if (box && node.points) note(box.id, node.row, schematic.spot(node)[0]);
  }
  for (const edge of edges) {
    const place = edge.track ? edge.station : edge.platform?.place;
    if (place) note(place, edge.from.row, schematic.spotOn(edge, 0.5)[0]);
  }
  return [...spots].flatMap(([id, { x, rows }]) => {
    const { name, kind, km } = placeOf(layout, id);
    // A neighbouring post may lie at the very edge of what is seen.
    const foreign = posts.length > 0 && (kind === 'block-post' || kind === 'crossing') && !posts.includes(id);
    if (x.length === 0 || foreign || kind === 'leader') return [];
    const middle = x.reduce((sum, column) => sum + column) / x.length;
    return [{ id, name, kind, km, x: middle, rows: [Math.min(...rows), Math.max(...rows)] }];
  });
}
