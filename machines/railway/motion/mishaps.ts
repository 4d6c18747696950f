import type { Seconds } from '../../common/time.ts';
import type { Lineside } from '../equipment/lineside.ts';
import type { Accident } from '../events.ts';
import { positionFor } from '../layout/flank.ts';
import { farNode } from '../layout/graph.ts';
import type { Edge, TrackNode } from '../layout/model.ts';
import type { Metres, MetresPerSecond } from '../units.ts';
import { foulingAt } from './fouling.ts';
import { SIGHTING_DISTANCE, type Track } from './look-ahead.ts';
import type { Train } from './train.ts';

export interface Mishap {
  kind: Accident['kind'];
  trains: [Train, ...Train[]];
  speed: MetresPerSecond;
}

/** Vehicles at rest are only in the way, whichever way they face. */
export const isOpposing = (train: Train, other: Train) =>
  other.direction !== train.direction && other.restingAt === undefined;

/** What befalls a train that runs over a node from one edge onto another, if anything does. */
export function mishapAt(
  node: TrackNode,
  from: Edge,
  onto: Edge | undefined,
  lineside: Lineside,
): Accident['kind'] | undefined {
  if (!onto) return node.points ? 'derailment' : 'buffer-stop-collision';
  if (node.derailer && lineside.positionOf(node.derailer) !== 'reverse') return 'derailment';
  const trailed = positionFor(node.points, from);
  return node.points && trailed && lineside.positionOf(node.points) !== trailed
    ? 'points-run-through'
    : undefined;
}

/** The same for a head that leaves its edge now, with vehicles that foul the points as well. */
export function mishapPassing(
  train: Train,
  onto: Edge | undefined,
  { lineside, occupancy }: Pick<Track, 'lineside' | 'occupancy'>,
  now: Seconds,
): Accident['kind'] | undefined {
  const { edge } = train.head;
  const node = farNode(edge, train.direction);
  const fouled = [edge, onto ?? edge].some(
    (leg) => (foulingAt(node, leg, occupancy, now) ?? train) !== train,
  );
  return mishapAt(node, edge, onto, lineside) ?? (fouled ? 'collision-with-vehicles' : undefined);
}

/** Two that have collided, or have stopped face to face with no way past. */
export function mishapBetween(train: Train, other: Train, gap: Metres, now: Seconds): Mishap | undefined {
  const opposing = isOpposing(train, other);
  const otherSpeed = other.speedAt(now);
  if (gap > 0) {
    const stuck = opposing && gap <= SIGHTING_DISTANCE && train.speed === 0 && otherSpeed === 0;
    return stuck ? { kind: 'head-on-standoff', trains: [train, other], speed: 0 } : undefined;
  }
  const speed = train.speed + (opposing ? otherSpeed : -otherSpeed);
  if (other.vehicles) return { kind: 'collision-with-vehicles', trains: [train], speed };
  return {
    kind: other.direction === train.direction ? 'rear-end-collision' : 'head-on-collision',
    trains: [train, other],
    speed,
  };
}

/** A head that has come inside the fouling point of trailing points runs into the side of whatever is passing there. */
export function mishapBeside(train: Train, occupancy: Track['occupancy'], now: Seconds): Mishap | undefined {
  const { edge } = train.head;
  const node = farNode(edge, train.direction);
  const fouls = train.headRoom < (node.points?.fouling ?? 0);
  const other = fouls ? foulingAt(node, edge, occupancy, now, (passing) => passing !== train) : undefined;
  return (
    other && {
      kind: 'side-collision',
      trains: [train, other],
      speed: Math.max(train.speed, other.speedAt(now)),
    }
  );
}
