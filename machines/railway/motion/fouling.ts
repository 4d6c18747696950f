import type { Seconds } from '../../common/time.ts';
import type { Occupancy } from '../equipment/occupancy.ts';
import { positionFor } from '../layout/flank.ts';
import { along, farNode } from '../layout/graph.ts';
import type { Edge, TrackNode } from '../layout/model.ts';
import type { Train } from './train.ts';

/** The vehicles that stand inside the fouling point of the points at `node`, on the other leg than `leg`. */
export function foulingAt(
  node: TrackNode,
  leg: Edge,
  occupancy: Occupancy<Train>,
  now: Seconds,
  counts = (other: Train) => other.vehicles !== undefined || other.tripped !== undefined,
): Train | undefined {
  const { points } = node;
  const position = positionFor(points, leg);
  if (!points || !position) return undefined;
  const outward = leg.from === node ? 1 : -1;
  const within = (edge: Edge, room: number): Train | undefined =>
    [...occupancy.on(edge)].find(
      (other) => counts(other) && other.extentOn(edge, now).some((end) => along(edge, end, outward) < room),
    ) ??
    (edge.length < room ? farNode(edge, outward).edges[outward] : [])
      .map((next) => within(next, room - edge.length))
      .find(Boolean);
  return within(points.legs[position === 'normal' ? 'reverse' : 'normal'], points.fouling);
}
