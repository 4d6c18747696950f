import { unique } from '../../common/collections.ts';
import { otherPosition, positionFor } from '../../railway/layout/flank.ts';
import { farNode, nearNode, opposite } from '../../railway/layout/graph.ts';
import type { Edge, Layout, Points, Route, Signal, TrackNode } from '../../railway/layout/model.ts';
import { type Metres, type MetresPerSecond, toKmh } from '../../railway/units.ts';
import type { Hazard } from '../list/schema.ts';
import { type Kmh, SLOW_ROUTE } from '../rules/finding.ts';
import { type Heading, toDecimetre, walk } from './walk.ts';

/** No layout puts a fouling point farther from its toe. */
const LONGEST_FOULING: Metres = 300;

export interface FoundHazard {
  hazard: Hazard;
  /** The train routes faster than 60 km/h that it endangers. */
  endangered: Route[];
}

export const fastest = (things: readonly { speed: MetresPerSecond }[]): Kmh =>
  toDecimetre(toKmh(Math.max(0, ...things.map(({ speed }) => speed))));

const isFast = (route: Route) => fastest([route]) > SLOW_ROUTE;

/** "24" is written V24, and "Vk1" or "V24" as they are. */
export const prefixed = (prefix: string, name: string): string => (/^\d/.test(name) ? prefix + name : name);

/** Whether the flank protection of `route` keeps a train that overruns `signal` from reaching `edge`. */
function turnsAside(route: Route, signal: Signal, edge: Edge, reach: Metres): boolean {
  const isOpen = (next: Edge) => {
    const node = nearNode(next, signal.facing);
    const hold = route.holds.find(({ element, flank }) => flank && element.node === node);
    if (!hold) return true;
    return node.points ? positionFor(node.points, next) !== otherPosition(hold.position) : false;
  };
  return !walk(signal.node, signal.facing, reach, isOpen).has(edge);
}

/** An overrun that comes up one leg of trailing points meets the routes over their other leg. */
function foulingPoints(
  layout: Layout,
  signal: Signal,
  points: Points,
  legs: Edge[],
  toe: Metres,
): FoundHazard[] {
  const behind = signal.node.edges[opposite(signal.facing)];
  // Nobody else can have a route from this signal, or onto the track on which the train is.
  const others = (layout.stations.get(points.station)?.routes ?? []).filter(
    (route) => route.signal !== signal && !route.edges.some((edge) => behind.includes(edge)),
  );
  const open: Route[] = [];
  const shielded: Route[] = [];
  for (const leg of legs) {
    const otherLeg = leg === points.legs.normal ? points.legs.reverse : points.legs.normal;
    for (const route of others.filter(({ edges }) => edges.includes(otherLeg)))
      (isFast(route) && turnsAside(route, signal, leg, toe) ? shielded : open).push(route);
  }
  const found = (group: Route[], protection?: 'flank'): FoundHazard => {
    const endangered = group.filter(isFast);
    const tracks = unique(endangered.flatMap(({ track }) => track.track ?? [])).sort();
    const hazard: Hazard = {
      type: 'fouling-point',
      name: prefixed('V', points.name),
      distance: Math.max(0, toDecimetre(toe - points.fouling)),
      routeSpeed: fastest(group),
      ...(protection && { protection }),
      ...(tracks.length > 0 && { track: tracks.join(', ') }),
    };
    return { hazard, endangered };
  };
  if (shielded.length === 0) return [found(open)];
  return [...(open.some(isFast) ? [found(open)] : []), found(shielded, 'flank')];
}

function hazardsAt(node: TrackNode, heading: Heading, distance: Metres): Hazard[] {
  const { points, derailer, place, edges } = node;
  const opposing = node.signals[opposite(heading)];
  const hazards: Hazard[] = [];
  const add = (type: Hazard['type'], name?: string, more?: Partial<Hazard>) =>
    hazards.push({ type, ...(name && { name }), distance, ...more });
  if (points && edges[heading].length > 1) add('facing-points', prefixed('V', points.name));
  // No train comes the other way to a block signal: the line is set for one direction at a time.
  if (opposing?.kind === 'entry' || opposing?.kind === 'exit') add('opposing-signal', opposing.name);
  const [against, along] = [node.shuntSignals[opposite(heading)], node.shuntSignals[heading]];
  if (against) add('shunting-signal', against.name);
  if (along) add('shunting-signal', along.name, { sameDirection: true });
  if (derailer) add('derailer', prefixed('Vk', derailer.name));
  if (place?.kind === 'crossing') add('level-crossing', place.name);
  if (edges[heading].length === 0) add('buffer-stop');
  return hazards;
}

/** A station's roads cross its tracks between their nodes. */
function roadsOver(layout: Layout, reached: Map<Edge, Metres>, heading: Heading): FoundHazard[] {
  const roads = new Map<string, Hazard>();
  for (const [edge, start] of reached) {
    for (const { id, name, km } of layout.stations.get(edge.station ?? '')?.crossings ?? []) {
      if (km < edge.from.km || km > edge.to.km) continue;
      const distance = toDecimetre(start + Math.abs(km - nearNode(edge, heading).km) * 1000);
      roads.set(id, { type: 'level-crossing', name, distance });
    }
  }
  return [...roads.values()].map((hazard) => ({ hazard, endangered: [] }));
}

/** What lies within `reach` beyond a signal, through both positions of facing points, nearest first. */
export function findHazards(layout: Layout, signal: Signal, reach: Metres): FoundHazard[] {
  const { facing } = signal;
  const nodes = new Map([[signal.node, 0]]);
  const reached = walk(signal.node, facing, reach + LONGEST_FOULING);
  for (const [edge, start] of reached) nodes.set(farNode(edge, facing), toDecimetre(start + edge.length));
  const found = [...nodes].flatMap(([node, distance]) => {
    const { points } = node;
    const legs = node.edges[opposite(facing)].filter(
      (edge) => reached.has(edge) && positionFor(points, edge),
    );
    return [
      ...(points && legs.length > 0 ? foulingPoints(layout, signal, points, legs, distance) : []),
      ...hazardsAt(node, facing, distance).map((hazard) => ({ hazard, endangered: [] })),
    ];
  });
  return [...found, ...roadsOver(layout, reached, facing)]
    .filter(({ hazard }) => hazard.distance <= reach)
    .sort((a, b) => a.hazard.distance - b.hazard.distance);
}
