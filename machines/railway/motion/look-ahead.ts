import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../drawing-types.ts';
import { along, farNode } from '../layout/graph.ts';
import type { Edge, Route, Signal, TrackNode } from '../layout/model.ts';
import type { Lineside } from '../equipment/lineside.ts';
import type { Occupancy } from '../equipment/occupancy.ts';
import { fromKmh, type Metres, type MetresPerSecond } from '../units.ts';
import { limitingBy, type Approach } from './approach.ts';
import type { Limiting } from './limits.ts';
import type { Target } from './phase.ts';
import type { Stop, Train, Vehicle } from './train.ts';

/** Drivers stop this far short of a signal or a buffer stop. */
export const STOPPING_MARGIN: Metres = 10;
/** How far a driver sees another train on his track: less than he needs to stop from line speed. */
export const SIGHTING_DISTANCE: Metres = 150;

/** A driver draws up this close behind other vehicles. */
export const FOLLOWING_GAP: Metres = 20;

/** How far an inattentive driver slides past a signal. */
const OVERRUN: Metres = 12;

/** No supervised approach begins farther than this before its signal. */
const LONGEST_APPROACH: Metres = 400;

/** The railway as a driver meets it. */
export interface Track {
  lineside: Lineside;
  occupancy: Occupancy<Train>;
  speedOn: (edge: Edge) => MetresPerSecond;
  routeFrom: (signal: Signal) => Route | undefined;
  /** Undefined for a train that its driver alone stops. */
  approachOf: (train: Train, signal: Signal) => Approach | undefined;
}

export interface Outlook {
  targets: Target[];
  /** The signals on the way; the plan holds until one of them changes. */
  signals: Signal[];
  /** The first of them that is at stop. */
  stopSignal?: { signal: Signal; distance: Metres };
  /** What ETCS asks on the way to it. */
  supervised?: Limiting;
  /** The distance to the booked stop. */
  bookedStop?: Metres;
  obstacle?: { train: Train; gap: Metres };
  /** The open lines that it runs over. */
  lines: (string | undefined)[];
}

/** Undefined at a buffer stop and at points that are moving. */
export function edgeAfter(node: TrackNode, direction: Direction, lineside: Lineside): Edge | undefined {
  const onward = node.edges[direction];
  if (onward.length < 2 || !node.points) return onward[0];
  const position = lineside.positionOf(node.points);
  return position === 'moving' ? undefined : node.points.legs[position];
}

/** Where along `edge` the head stops for `stop`, if it does so on this edge (art. 516). */
export function stoppingPoint(
  edge: Edge,
  direction: Direction,
  vehicle: Vehicle,
  stop: Stop,
): Metres | undefined {
  const inStation = edge.track !== undefined && edge.station === stop.place;
  const { platform } = edge;
  if (!inStation && platform?.place !== stop.place) return undefined;
  const last = inStation ? edge.length - STOPPING_MARGIN : Infinity;
  if (!platform || !stop.atPlatform) return last;
  const middle = along(edge, (platform.start + platform.end) / 2, direction);
  const centred = middle + vehicle.length / 2;
  if (inStation) return Math.min(last, Math.max(centred, vehicle.length + STOPPING_MARGIN));
  const point = Math.min(centred, middle + (platform.end - platform.start) / 2 - 1);
  return point > 0 && point <= edge.length ? point : undefined;
}

/** Slow enough to stop within sight, and no more than 40 km/h (art. 21). */
export const onSightSpeed = ({ braking }: Vehicle): MetresPerSecond =>
  Math.min(fromKmh(40), Math.sqrt(2 * braking * (SIGHTING_DISTANCE - 2 * FOLLOWING_GAP)));

/** A written order takes him past this signal; an exit signal only from a stand before it (art. 566). */
export const isOrderedPast = ({ id, kind, place }: Signal, train: Train): boolean =>
  train.instructions.passes.has(id) && (kind !== 'exit' || place === (train.restingAt ?? train.leaving));

/** Whether the driver stops at this signal: because it tells him to, or would send him the wrong way. */
export function holdsTrain(signal: Signal, train: Train, { lineside, routeFrom }: Track): boolean {
  if (train.rolling || lineside.isVoid(signal) || train.instructions.disregards(signal)) return false;
  if (!lineside.isClear(signal) && !isOrderedPast(signal, train)) return train.passing !== signal;
  const line = signal.kind === 'exit' ? routeFrom(signal)?.line : undefined;
  return line !== undefined && train.links?.has(line.circuit) === false;
}

/** Follows the points from the head until the train could stop even from the end of its present edge. */
export function lookAhead(train: Train, now: Seconds, track: Track): Outlook {
  const { direction, vehicle, nextStop } = train;
  const { lineside, occupancy } = track;
  const margin = vehicle.brakes ? LONGEST_APPROACH : SIGHTING_DISTANCE;
  const horizon = train.headRoom + vehicle.speed ** 2 / (2 * vehicle.braking) + margin;
  const outlook: Outlook = { targets: [], signals: [], lines: [train.tail.edge.line] };
  let edge: Edge | undefined = train.head.edge;
  let start = train.head.start - train.odometer;
  while (edge && start < horizon) {
    if (start > 0) outlook.targets.push({ distance: start, speed: track.speedOn(edge) });
    if (edge.line !== outlook.lines.at(-1)) outlook.lines.push(edge.line);
    outlook.obstacle ??= obstacleOn(edge, start, train, now, occupancy);
    const point = nextStop && stoppingPoint(edge, direction, vehicle, nextStop);
    const booked = point !== undefined && start + point > -STOPPING_MARGIN ? start + point : undefined;

    start += edge.length;
    const node = farNode(edge, direction);
    const signal = node.signals[direction];
    if (signal) outlook.signals.push(signal);
    const held = signal && holdsTrain(signal, train, track) ? signal : undefined;
    const approach = held && track.approachOf(train, held);
    if (held)
      outlook.stopSignal = { signal: held, distance: start + (approach?.stopsAt ?? -STOPPING_MARGIN) };
    if (approach) outlook.supervised = limitingBy(approach, start);
    if (!approach?.trips) outlook.bookedStop ??= booked;
    if (signal && (lineside.aspectOf(signal) === 'call-on' || isOrderedPast(signal, train)))
      outlook.targets.push({ distance: start, speed: onSightSpeed(vehicle) });
    edge = held ? undefined : edgeAfter(node, direction, lineside);
    const unaided = train.inattentive && held?.kind === 'entry' ? OVERRUN : -STOPPING_MARGIN;
    if (!edge) outlook.targets.push({ distance: start + (approach?.stopsAt ?? unaided), speed: 0 });
  }
  if (outlook.bookedStop !== undefined) outlook.targets.push({ distance: outlook.bookedStop, speed: 0 });
  return outlook;
}

/** The nearest other vehicles on an edge that begins `start` ahead of the train's head. */
export function obstacleOn(
  edge: Edge,
  start: Metres,
  train: Train,
  now: Seconds,
  occupancy: Occupancy<Train>,
) {
  let nearest: Outlook['obstacle'];
  for (const other of occupancy.on(edge)) {
    if (other === train) continue;
    const ends = other.extentOn(edge, now).map((offset) => start + along(edge, offset, train.direction));
    const behind = Math.max(...ends) < -train.vehicle.length / 2;
    const gap = Math.min(...ends);
    if (!behind && gap < (nearest?.gap ?? Infinity)) nearest = { train: other, gap };
  }
  return nearest;
}
