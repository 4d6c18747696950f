import { farNode } from '../../railway/layout/graph.ts';
import type { Edge, Signal, TrackNode } from '../../railway/layout/model.ts';
import type { Metres } from '../../railway/units.ts';

export type Heading = Signal['facing'];

/** Layouts are exact to a decimetre. */
export const toDecimetre = (metres: Metres): Metres => Math.round(metres * 10) / 10;

/**
 * Every edge that begins within `reach` of a node, through both positions of facing points, with the
 * metres to its near end. Kilometres only rise or only fall along a way, so all ways to an edge are as long.
 */
export function walk(
  start: TrackNode,
  heading: Heading,
  reach: Metres,
  isOpen: (edge: Edge) => boolean = () => true,
): Map<Edge, Metres> {
  const reached = new Map<Edge, Metres>();
  const leave = (node: TrackNode, distance: Metres) => {
    if (distance > reach) return;
    for (const edge of node.edges[heading])
      if (!reached.has(edge) && isOpen(edge)) reached.set(edge, distance);
  };
  leave(start, 0);
  // A map's iterator also visits the entries that are added on the way.
  for (const [edge, distance] of reached) leave(farNode(edge, heading), toDecimetre(distance + edge.length));
  return reached;
}
