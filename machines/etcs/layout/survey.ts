import { unique } from '../../common/collections.ts';
import { along, farNode, forwardEnd, lineOf, opposite, placeOf } from '../../railway/layout/graph.ts';
import type { Edge, Layout, Line, Route, Signal } from '../../railway/layout/model.ts';
import type { Metres } from '../../railway/units.ts';
import type { ListedSignal } from '../list/schema.ts';
import { lengthened } from '../rules/gradient.ts';
import { PROTECTIVE_LENGTH } from '../rules/ztp8.ts';
import { fastest, findHazards, type FoundHazard } from './find-hazards.ts';
import { type Heading, toDecimetre, walk } from './walk.ts';

/** Enough for a fall of up to 35 ‰, so that a list stays complete when its gradient is changed. */
export const USUAL_REACH: Metres = 500;
/** ZTP 8, point 10. */
const APPROACH: Metres = 200;

/** A main signal of a layout, as a signal list would state it. */
export interface Survey {
  listed: ListedSignal;
  found: FoundHazard[];
  /** The train routes that end at it. */
  routes: Route[];
}

const steepest = (edges: Map<Edge, Metres>, heading: Heading, within: Metres): number | undefined => {
  const near = [...edges].filter(([, distance]) => distance < within);
  // Adding 0 turns -0 into 0.
  return near.length === 0 ? undefined : Math.min(...near.map(([edge]) => edge.gradient * heading)) + 0;
};

/** A fall lengthens the protective length, which may then reach a steeper fall. */
function gradientBeyond({ node, facing }: Signal, approach: number): number {
  for (let worst = approach; ;) {
    const length = lengthened(PROTECTIVE_LENGTH, worst);
    const gradient = steepest(walk(node, facing, length), facing, length) ?? approach;
    if (gradient >= worst) return gradient;
    worst = gradient;
  }
}

function platformEnd(behind: Map<Edge, Metres>, heading: Heading): Metres | undefined {
  const ends = [...behind].flatMap(([edge, distance]) => {
    if (!edge.platform) return [];
    const end = along(edge, heading === 1 ? edge.platform.end : edge.platform.start, heading);
    return [Math.max(0, toDecimetre(distance + edge.length - end))];
  });
  return ends.length === 0 ? undefined : Math.min(...ends);
}

function whereabouts(layout: Layout, signal: Signal, onward: Route[]): Partial<ListedSignal> {
  const { node, facing } = signal;
  const nameOf = (id: string) => placeOf(layout, id).name;
  const own = node.edges[facing][0]?.line;
  const line = own === undefined ? undefined : lineOf(layout, own);
  const routes = layout.stations.get(signal.place)?.routes ?? [];
  const leaving = routes.filter((route) => route.kind === 'exit' && route.signal.facing === facing);
  const ahead: Line[] = line ? [line] : leaving.map((route) => route.line);
  const direction = unique(ahead.map((one) => nameOf(forwardEnd(one, facing)))).join(', ');
  const lineSpeed = fastest(
    (line ? [line] : onward.map((route) => route.line)).flatMap(({ edges }) => edges),
  );
  const speedBeyond = line ? lineSpeed : fastest(onward);
  return {
    station: line ? line.ends.map(nameOf).join(' – ') : nameOf(signal.place),
    ...(direction && { direction }),
    ...(speedBeyond > 0 && { speedBeyond, lineSpeed }),
  };
}

/** Two block posts of one line both have a signal Lo, so it takes the post's name too. */
const nameIn = (layout: Layout, { kind, name, place }: Signal) =>
  kind === 'block' ? `${name} ${placeOf(layout, place).name}` : name;

export function survey(layout: Layout, signal: Signal, longestTrain?: Metres): Survey {
  const { node, facing, kind } = signal;
  const behind = walk(node, opposite(facing), APPROACH);
  const approach = steepest(behind, facing, APPROACH) ?? 0;
  const gradient = gradientBeyond(signal, approach);
  const reach = Math.max(USUAL_REACH, lengthened(PROTECTIVE_LENGTH, Math.min(approach, gradient)));
  const found = findHazards(layout, signal, reach);
  const all = layout.stations.get(signal.place)?.routes ?? [];
  const routes = all.filter(
    (route) =>
      route.kind === 'entry' &&
      farNode(route.track, route.signal.facing).signals[route.signal.facing] === signal,
  );
  const track = kind === 'exit' ? node.edges[opposite(facing)][0] : undefined;
  const platform = platformEnd(behind, facing);
  const listed: ListedSignal = {
    name: nameIn(layout, signal),
    ...whereabouts(
      layout,
      signal,
      all.filter((route) => route.signal === signal),
    ),
    kind: kind === 'entry' || kind === 'exit' ? kind : 'block',
    gradient,
    ...(approach < gradient && { approachGradient: approach }),
    ...(platform !== undefined && { platformEnd: platform }),
    ...(track && longestTrain && { trackLength: track.length, longestTrain }),
    ...(track && routes.length === 0 && { departureOnly: true }),
    hazards: found.map(({ hazard }) => hazard),
  };
  return { listed, found, routes };
}
