import { obtain, required } from '../common/collections.ts';
import type { Spot } from './drawing-types.ts';
import { lineOf } from './layout/graph.ts';
import type { Edge, Layout, TrackNode } from './layout/model.ts';

const STATION_TRACK_WIDTH = 9;
const SIDING_WIDTH = 4;
const SHORT_TRACK_WIDTH = 2;
const APPROACH_WIDTH = 5.5;
const COLUMNS_PER_ROW = 1.5;

const slantOf = (edge: Edge) => Math.abs(edge.to.row - edge.from.row) * COLUMNS_PER_ROW;

/** The middle of a track between two points, where the section changes and nothing is drawn. */
const isJoint = (node: TrackNode) =>
  node.edges[-1][0]?.from.points !== undefined &&
  node.edges[1][0]?.to.points !== undefined &&
  !node.points &&
  Object.keys({ ...node.signals, ...node.shuntSignals }).length === 0;

function widthOf(edge: Edge): number {
  const slant = slantOf(edge);
  if (edge.track ?? edge.siding) return (edge.track ? STATION_TRACK_WIDTH : SIDING_WIDTH) + slant;
  if (edge.line)
    return Math.max(
      slant,
      (edge.from.place ?? edge.to.place) ? APPROACH_WIDTH : edge.platform ? 3 : SHORT_TRACK_WIDTH,
    );
  if (isJoint(edge.from) || isJoint(edge.to)) return slant || COLUMNS_PER_ROW / 2;
  return Math.max(SHORT_TRACK_WIDTH, slant + 1);
}

/** Groups the nodes that stand side by side on the tracks of a line, so that they share a column. */
function abreast(layout: Layout, nodes: TrackNode[]): TrackNode[][] {
  const groups = new Map<string, TrackNode[]>();
  for (const node of nodes) {
    const line = [...node.edges[1], ...node.edges[-1]].find((edge) => edge.line)?.line;
    const key = line ? `${node.km} ${node.place?.id ?? lineOf(layout, line).circuit}` : node.id;
    obtain(groups, key, () => []).push(node);
  }
  return [...groups.values()];
}

/** Lays a track graph out on a grid, as a panel shows it: order is kept, distance is not. */
export class Schematic {
  private readonly columns = new Map<TrackNode, number>();

  constructor(layout: Layout) {
    const nodes = [...layout.nodes.values()].sort((a, b) => a.km - b.km);
    const earliest = (node: TrackNode) =>
      Math.max(0, ...node.edges[-1].map((edge) => this.x(edge.from) + widthOf(edge)));
    const latest = (node: TrackNode) =>
      Math.min(...node.edges[1].map((edge) => this.x(edge.to) - widthOf(edge)));
    for (const group of abreast(layout, nodes)) {
      const column = Math.max(...group.map(earliest));
      for (const node of group) this.columns.set(node, column);
    }
    // Pull the upper half of each station against its throat, so that the station tracks take up the slack.
    for (const node of nodes.toReversed()) {
      const upper = node.place?.kind === 'station' && node.km > node.place.km && !node.edges[1][0]?.line;
      if ((upper || node.edges[-1].length === 0) && node.edges[1].length > 0)
        this.columns.set(node, latest(node));
    }
    for (const node of nodes.filter(isJoint)) {
      const [before, after] = [node.edges[-1][0]?.from ?? node, node.edges[1][0]?.to ?? node];
      this.columns.set(node, (this.x(before) + this.x(after)) / 2);
    }
  }

  spot(node: TrackNode): Spot {
    return [this.x(node), node.row];
  }

  /** A track that changes row slants away from its points and runs level for the rest. */
  pathOf(edge: Edge): Spot[] {
    const [from, to] = [this.spot(edge.from), this.spot(edge.to)];
    const slant = slantOf(edge);
    if (
      slant === 0 ||
      isJoint(edge.from) ||
      isJoint(edge.to) ||
      (edge.from.points && edge.to.points) ||
      slant >= to[0] - from[0]
    )
      return [from, to];
    return [from, edge.to.points ? [to[0] - slant, from[1]] : [from[0] + slant, to[1]], to];
  }

  /** The point `fraction` of the way along an edge. */
  spotOn(edge: Edge, fraction: number): Spot {
    const x = this.x(edge.from) + (this.x(edge.to) - this.x(edge.from)) * Math.min(1, Math.max(0, fraction));
    const path = this.pathOf(edge);
    const index = Math.max(
      1,
      path.findIndex(([column]) => column >= x),
    );
    const [[x1, y1], [x2, y2]] = [required(path[index - 1], 'a spot'), required(path[index], 'a spot')];
    return [x, y1 + ((y2 - y1) * (x - x1)) / (x2 - x1)];
  }

  private x(node: TrackNode): number {
    return this.columns.get(node) ?? 0;
  }
}
