import { required } from '../common/collections.ts';
import type { Direction, Drawing, DrawnTrack, Spot } from './drawing-types.ts';
import { farNode, forwardEnd, lineOf, nearNode, opposite, placeOf } from './layout/graph.ts';
import type { Edge, Layout, TrackNode } from './layout/model.ts';

const STATION_TRACK_WIDTH = 10;
const SHORT_TRACK_WIDTH = 2;
const COLUMNS_PER_ROW = 1.5;
const PLATFORM_OFFSET = 0.35;

function widthOf(edge: Edge): number {
  const slant = Math.abs(edge.to.row - edge.from.row) * COLUMNS_PER_ROW;
  if (edge.track) return STATION_TRACK_WIDTH + slant;
  const beforeSignal = edge.to.signals[1] ?? edge.from.signals[-1];
  if (edge.line)
    return beforeSignal || edge.from.place || edge.to.place ? 5 : edge.platform ? 3 : SHORT_TRACK_WIDTH;
  return Math.max(SHORT_TRACK_WIDTH, slant + 1);
}

/** Lays a track graph out on a grid, as a panel shows it: order is kept, distance is not. */
export class Schematic {
  private readonly layout: Layout;
  private readonly columns = new Map<TrackNode, number>();

  constructor(layout: Layout) {
    this.layout = layout;
    const nodes = [...layout.nodes.values()].sort((a, b) => a.km - b.km);
    for (const node of nodes) {
      this.columns.set(node, Math.max(0, ...node.edges[-1].map((edge) => this.x(edge.from) + widthOf(edge))));
    }
    // Pull the upper half of each station against its throat, so that the station tracks take up the slack.
    for (const node of nodes.toReversed()) {
      const free = node.edges[-1].length === 0 || (node.place?.kind === 'station' && node.km > node.place.km);
      if (!free || node.edges[1].length === 0) continue;
      this.columns.set(node, Math.min(...node.edges[1].map((edge) => this.x(edge.to) - widthOf(edge))));
    }
  }

  /** The point `fraction` of the way along an edge. */
  spotOn(edge: Edge, fraction: number): Spot {
    const x = this.x(edge.from) + (this.x(edge.to) - this.x(edge.from)) * fraction;
    const path = this.pathOf(edge);
    const index = Math.max(
      1,
      path.findIndex(([column]) => column >= x),
    );
    const [[x1, y1], [x2, y2]] = [required(path[index - 1], 'a spot'), required(path[index], 'a spot')];
    return [x, y1 + ((y2 - y1) * (x - x1)) / (x2 - x1)];
  }

  /** What `post` sees, with a stub of the unseen line beyond; without a post, everything. */
  draw(post?: string): Drawing {
    const all = [...this.layout.edges.values()];
    const seen = new Set(all.filter((edge) => !post || edge.watchers.includes(post)));
    const stubs = [...seen].flatMap((edge) =>
      ([1, -1] as const).flatMap((facing) =>
        farNode(edge, facing).edges[facing].flatMap((next) =>
          seen.has(next) ? [] : [{ edge: next, facing }],
        ),
      ),
    );
    const edges = [...seen, ...stubs.map((stub) => stub.edge)];
    const nodes = [...new Set([...seen].flatMap((edge) => [edge.from, edge.to]))];
    const own = nodes.filter((node) => !post || node.place?.id === post);
    const spots = edges.flatMap((edge) => this.pathOf(edge));
    const extreme = (pick: (a: number, b: number) => number, axis: 0 | 1) =>
      spots.map((spot) => spot[axis]).reduce((a, b) => pick(a, b));
    return {
      bounds: {
        left: extreme(Math.min, 0),
        right: extreme(Math.max, 0),
        top: extreme(Math.min, 1),
        bottom: extreme(Math.max, 1),
      },
      tracks: edges.map((edge) => this.drawTrack(edge, !seen.has(edge) || edge.watchers.length === 0)),
      signals: own.flatMap((node) =>
        Object.values(node.signals).map(({ id, name, kind, facing }) => ({
          id,
          name,
          kind,
          facing,
          at: this.spot(node),
        })),
      ),
      points: own.flatMap(({ points }) =>
        points ? [{ id: points.id, name: points.name, at: this.spot(points.node) }] : [],
      ),
      platforms: [...seen].flatMap((edge) => this.drawPlatform(edge)),
      bufferStops: own.flatMap((node) =>
        ([1, -1] as const).flatMap((facing) =>
          node.edges[facing].length ? [] : [{ at: this.spot(node), facing }],
        ),
      ),
      places: this.drawPlaces([...seen], own),
      exits: stubs.map(({ edge, facing }) => ({
        at: this.spot(farNode(edge, facing)),
        facing,
        name: this.stationBeyond(edge, facing),
      })),
    };
  }

  private x(node: TrackNode): number {
    return this.columns.get(node) ?? 0;
  }

  private spot(node: TrackNode): Spot {
    return [this.x(node), node.row];
  }

  /** A track that changes row slants away from its points and runs level for the rest. */
  private pathOf(edge: Edge): Spot[] {
    const [from, to] = [this.spot(edge.from), this.spot(edge.to)];
    const slant = Math.abs(to[1] - from[1]) * COLUMNS_PER_ROW;
    if (slant === 0 || (edge.from.points && edge.to.points)) return [from, to];
    return [from, edge.to.points ? [to[0] - slant, from[1]] : [from[0] + slant, to[1]], to];
  }

  private drawTrack(edge: Edge, unseen: boolean): DrawnTrack {
    const legOf = [edge.from.points, edge.to.points].flatMap((points) =>
      (['normal', 'reverse'] as const).flatMap((position) =>
        points?.legs[position] === edge ? [{ points: points.id, position }] : [],
      ),
    );
    return {
      id: edge.id,
      section: edge.section,
      path: this.pathOf(edge),
      ...(edge.track && { label: edge.track }),
      ...(unseen && { unseen }),
      ...(legOf.length > 0 && { legOf }),
    };
  }

  private drawPlatform(edge: Edge): Drawing['platforms'] {
    if (!edge.platform) return [];
    const { place, start, end } = edge.platform;
    const column = (offset: number) => this.spotOn(edge, Math.min(1, Math.max(0, offset / edge.length)))[0];
    return [{ place, from: column(start), to: column(end), y: edge.from.row + PLATFORM_OFFSET }];
  }

  private drawPlaces(edges: Edge[], nodes: TrackNode[]): Drawing['places'] {
    const columns = new Map<string, number>();
    for (const node of nodes) if (node.place) columns.set(node.place.id, this.x(node));
    for (const edge of edges.toReversed()) {
      const place = edge.track ? edge.station : edge.platform?.place;
      if (place) columns.set(place, this.spotOn(edge, 0.5)[0]);
    }
    return [...columns].map(([id, x]) => {
      const { name, kind, km } = placeOf(this.layout, id);
      return { id, name, kind, km, x };
    });
  }

  private stationBeyond(edge: Edge, facing: Direction): string {
    const line = edge.line ?? nearNode(edge, facing).edges[opposite(facing)][0]?.line;
    return placeOf(this.layout, forwardEnd(lineOf(this.layout, required(line, 'an open line')), facing)).name;
  }
}
