import { pairs, required } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import type { PointsPosition } from '../events.ts';
import { positionFor } from '../layout/flank.ts';
import { farNode, nearNode, opposite, trackName } from '../layout/graph.ts';
import type { Edge, Layout, Movable, Signal } from '../layout/model.ts';
import type { Metres } from '../units.ts';
import { endOf, extentOf, leadingEdge, trackUnder, type Cut } from './cut.ts';
import { letsShuntingPass, signalAt, type Yard } from './outlook.ts';

/** A cut draws this far clear of the points that are to be thrown behind it. */
export const CLEAR_OF_POINTS: Metres = 5;

/** A shunting route (art. 623): from the edge under a cut's leading end to a track, or out beyond the points. */
export interface Way {
  direction: Direction;
  edges: Edge[];
}

export const lastEdge = ({ edges }: Way): Edge => required(edges.at(-1), 'a way of at least one edge');

/** The track or siding that it ends on. */
export const trackAtEnd = (way: Way): Edge | undefined =>
  trackName(lastEdge(way)) ? lastEdge(way) : undefined;

/** The line track that lies beyond its end. */
export const lineBeyond = (way: Way): string | undefined =>
  farNode(lastEdge(way), way.direction).edges[way.direction][0]?.line;

export const isSameWay = (a: Way, b: Way): boolean =>
  a.direction === b.direction && lastEdge(a) === lastEdge(b);

/** Every way from an edge as far as the next track, a buffer stop or the station's border. */
export function waysBeyond(start: Edge, direction: Direction): Way[] {
  const follow = (edge: Edge): Edge[][] => {
    const onward = farNode(edge, direction).edges[direction].filter(({ line }) => edge.line ?? !line);
    const ends = onward.length === 0 || (edge !== start && trackName(edge));
    return ends ? [[edge]] : onward.flatMap(follow).map((rest) => [edge, ...rest]);
  };
  return follow(start).map((edges) => ({ direction, edges }));
}

/** The ways that a standing cut could take, the straightest first. */
export function waysOf(cut: Cut): Way[] {
  const turns = (way: Way) => pointsOn(way).filter(([, position]) => position === 'reverse').length;
  return ([1, -1] as const)
    .flatMap((direction) => {
      const edge = leadingEdge(cut, direction);
      const drawsIn = trackName(edge) && !trackUnder(cut);
      return drawsIn ? [{ direction, edges: [edge] }] : waysBeyond(edge, direction);
    })
    .filter((way) => !hasArrived(cut, way))
    .sort((a, b) => turns(a) - turns(b));
}

/** The points and derailers on a way, as they have to lie. */
export const pointsOn = ({ edges, direction }: Way): [Movable, PointsPosition][] =>
  pairs(edges).flatMap(([edge, next]): [Movable, PointsPosition][] => {
    const { points, derailer } = farNode(edge, direction);
    const position = positionFor(points, edge) ?? positionFor(points, next);
    if (derailer) return [[derailer, 'reverse']];
    return points && position ? [[points, position]] : [];
  });

/** The signals on a way that apply to shunting. */
export const signalsOn = ({ edges, direction }: Way, layout: Layout): Signal[] =>
  edges.slice(0, -1).flatMap((edge) => signalAt(farNode(edge, direction), direction, layout) ?? []);

/** The záhlaví: the plain track at the end of an outward way, beyond its last points and the signal that leads back. */
export function neckOf({ edges, direction }: Way): Edge[] {
  const first = edges.findLastIndex((edge) => {
    const { points, derailer, shuntSignals } = nearNode(edge, direction);
    return points ?? derailer ?? shuntSignals[opposite(direction)];
  });
  return edges.slice(Math.max(first, 0));
}

export function hasArrived({ covered }: Cut, way: Way): boolean {
  const goal = trackAtEnd(way) ? [lastEdge(way)] : neckOf(way);
  return covered.every(({ edge }) => goal.includes(edge));
}

/** How far a cut has to go: to the middle of a track, or until it is clear of the points. */
export function distanceOver(cut: Cut, way: Way): Metres {
  const { direction } = way;
  const track = trackAtEnd(way);
  const [low, high] = extentOf(cut);
  if (track) return ((track.from.km + track.to.km) * 500 - (low + high) / 2) * direction;
  const start = nearNode(neckOf(way)[0] ?? lastEdge(way), direction).km * 1000;
  return (start - endOf(cut, opposite(direction))) * direction + CLEAR_OF_POINTS;
}

export const isLaid = (way: Way, { lineside }: Pick<Yard, 'lineside'>): boolean =>
  pointsOn(way).every(([element, position]) => lineside.positionOf(element) === position);

/** The way that a station's signals give a cut (art. 665, 816 a), as far as the first that is at stop. */
export function signalledWay(cut: Cut, station: string, yard: Yard): Way | undefined {
  const { layout, lineside, occupancy } = yard;
  for (const { direction, edges } of waysOf(cut)) {
    const [first, ...others] = signalsOn({ direction, edges }, layout);
    if (first?.place !== station || !letsShuntingPass(first, lineside)) continue;
    const end =
      first.kind === 'entry' ? undefined : others.find((signal) => !letsShuntingPass(signal, lineside));
    const before = (signal: Signal) =>
      edges.slice(0, edges.findIndex((edge) => farNode(edge, direction) === signal.node) + 1);
    const way = { direction, edges: end ? before(end) : edges };
    // A signal speaks only to the vehicles that are nearest to it.
    const isNearest = before(first).every((edge) =>
      [...occupancy.on(edge)].every(
        (other) => (endOf(other, direction) - endOf(cut, direction)) * direction <= 0,
      ),
    );
    if (isNearest && isLaid(way, yard)) return way;
  }
  return undefined;
}
