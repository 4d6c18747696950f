import type { Direction } from '../drawing-types.ts';
import type { PointsPosition } from '../events.ts';
import { farNode, opposite } from './graph.ts';
import type { Edge, Hold, Points } from './model.ts';

export const otherPosition = (position: PointsPosition): PointsPosition =>
  position === 'normal' ? 'reverse' : 'normal';

/** The position in which `edge` is connected, if it is a leg of these points. */
export const positionFor = (points: Points | undefined, edge: Edge): PointsPosition | undefined =>
  (['normal', 'reverse'] as const).find((position) => points?.legs[position] === edge);

/**
 * What keeps vehicles from running into a route over the unused leg of its points: on each way out,
 * the first points that can turn them aside or a derailer. A signal against them ends the search.
 */
export function flankProtection(points: Points, used: PointsPosition): Hold[] {
  const leg = points.legs[otherPosition(used)];
  const away: Direction = leg.from === points.node ? 1 : -1;
  const holds: Hold[] = [];
  const search = (edge: Edge) => {
    const node = farNode(edge, away);
    const towards = positionFor(node.points, edge);
    const hold = { section: points.section, flank: true };
    if (node.derailer) holds.push({ ...hold, element: node.derailer, position: 'normal' });
    else if (node.points && towards)
      holds.push({ ...hold, element: node.points, position: otherPosition(towards) });
    else if (!node.signals[opposite(away)])
      for (const next of node.edges[away]) if (next.station) search(next);
  };
  search(leg);
  return holds;
}
