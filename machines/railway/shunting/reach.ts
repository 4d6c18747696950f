import { farNode, opposite } from '../layout/graph.ts';
import type { Train } from '../motion/train.ts';
import type { Edge } from '../layout/model.ts';
import type { Direction } from '../drawing-types.ts';
import type { Metres } from '../units.ts';
import { endOf, leadingEdge, type Cut, type Move } from './cut.ts';
import { letsShuntingPass, signalAt, type Yard } from './outlook.ts';
import type { Way } from './ways.ts';

/** The nearest vehicles ahead of a cut on these edges, and the gap before them. */
export function vehiclesAhead(
  cut: Cut,
  direction: Direction,
  edges: Edge[],
  { occupancy }: Pick<Yard, 'occupancy'>,
): { vehicles: Train; gap: Metres } | undefined {
  return edges
    .flatMap((edge) => [...occupancy.on(edge)])
    .map((vehicles) => ({
      vehicles,
      gap: (endOf(vehicles, opposite(direction)) - endOf(cut, direction)) * direction,
    }))
    .filter(({ gap }) => gap > -1)
    .sort((a, b) => a.gap - b.gap)[0];
}

/** What a move will come to, as far as can be told before it begins. */
export interface Reach {
  /** It takes the cut off the edge that its leading end stands on. */
  leavesEdge: boolean;
  /** The stretch that the leading end passes over, lower end first. */
  sweeps: [Metres, Metres];
}

export function reachOf(
  cut: Cut,
  { direction, distance = Infinity, past, ontoLine }: Move,
  way: Way | undefined,
  yard: Yard,
): Reach {
  const edge = leadingEdge(cut, direction);
  const node = farNode(edge, direction);
  const start = endOf(cut, direction);
  const room = (node.km * 1000 - start) * direction;
  const signal = signalAt(node, direction, yard.layout);
  const held =
    (signal && !letsShuntingPass(signal, yard.lineside) && !past?.includes(signal.id)) ??
    node.edges[direction].every(({ line }) => line && edge.station && !ontoLine);
  const gap = vehiclesAhead(cut, direction, way?.edges ?? [edge], yard)?.gap ?? Infinity;
  const length = Math.min(distance, gap, held ? room : Infinity);
  const end = start + length * direction;
  return { leavesEdge: length > room, sweeps: [Math.min(start, end), Math.max(start, end)] };
}
