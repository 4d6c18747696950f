import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../drawing-types.ts';
import type { Lineside } from '../equipment/lineside.ts';
import type { Occupancy } from '../equipment/occupancy.ts';
import { positionFor } from '../layout/flank.ts';
import { farNode } from '../layout/graph.ts';
import type { Edge, Layout, Signal, TrackNode } from '../layout/model.ts';
import { foulingAt } from '../motion/fouling.ts';
import { edgeAfter, obstacleOn } from '../motion/look-ahead.ts';
import { mishapAt } from '../motion/mishaps.ts';
import type { Target } from '../motion/phase.ts';
import type { Train } from '../motion/train.ts';
import { type Metres } from '../units.ts';
import type { Cut } from './cut.ts';

/** The shunting limit (označník) stands this far inside the entry signal. */
export const LIMIT: Metres = 50;
/** A driver stops this far short of whatever is in his way. */
export const MARGIN: Metres = 3;
const HORIZON: Metres = 250;

export type Halt =
  'arrived' | 'signal' | 'points' | 'fouled' | 'buffer-stop' | 'limit' | 'border' | 'vehicles';

export interface Yard {
  layout: Layout;
  lineside: Lineside;
  occupancy: Occupancy<Train>;
}

export interface Outlook {
  /** The speeds of the tracks ahead. */
  targets: Target[];
  halts: { distance: Metres; why: Halt }[];
  obstacle?: { train: Train; gap: Metres };
}

/** Exit signals apply to shunting only where the interlocking has shunting routes, and block signals never (art. 815). */
export function signalAt(node: TrackNode, direction: Direction, layout: Layout): Signal | undefined {
  const main = node.signals[direction];
  const applies =
    main?.kind === 'exit' ? layout.stations.get(main.place)?.shuntRoutes.length : main?.kind === 'entry';
  return node.shuntSignals[direction] ?? (applies ? main : undefined);
}

/** An entry signal lets a PMD in with the aspects that it shows a train (art. 816). */
export const letsShuntingPass = (signal: Signal, lineside: Lineside): boolean =>
  signal.kind === 'entry' ? lineside.isClear(signal) : lineside.aspectOf(signal) === 'shunt';

/** What stops a driver on sight at the far node of an edge, and how far before it (art. 636, 637, 655). */
function haltAt(edge: Edge, cut: Cut, yard: Yard, now: Seconds): [Halt, Metres] | undefined {
  const { layout, lineside, occupancy } = yard;
  const node = farNode(edge, cut.direction);
  const onto = edgeAfter(node, cut.direction, lineside);
  const signal = signalAt(node, cut.direction, layout);
  const trailed = positionFor(node.points, edge) ? node.points : undefined;
  const clearance = trailed?.fouling ?? 0;
  if (edge.station && onto?.line && !cut.move?.ontoLine)
    return cut.move?.pastLimit ? ['border', 0] : ['limit', LIMIT];
  if (signal && !letsShuntingPass(signal, lineside) && !cut.move?.past?.includes(signal.id))
    return ['signal', 0];
  const mishap = mishapAt(node, edge, onto, lineside);
  if (mishap) return [mishap === 'buffer-stop-collision' ? 'buffer-stop' : 'points', clearance];
  const fouling = onto && foulingAt(node, trailed ? edge : onto, occupancy, now);
  return fouling && fouling !== cut ? ['fouled', clearance] : undefined;
}

/** Follows the points from the head of a cut. Wagons that roll by themselves heed only what they hit. */
export function lookOut(cut: Cut, yard: Yard, now: Seconds): Outlook {
  const outlook: Outlook = { targets: [], halts: [] };
  let edge: Edge | undefined = cut.head.edge;
  let start = cut.head.start - cut.odometer;
  while (edge && start < HORIZON) {
    if (start > 0) outlook.targets.push({ distance: start, speed: edge.speed });
    outlook.obstacle ??= obstacleOn(edge, start, cut, now, yard.occupancy);
    start += edge.length;
    const halt: ReturnType<typeof haltAt> = cut.rolling ? undefined : haltAt(edge, cut, yard, now);
    if (halt) outlook.halts.push({ why: halt[0], distance: start - halt[1] - MARGIN });
    edge = halt ? undefined : edgeAfter(farNode(edge, cut.direction), cut.direction, yard.lineside);
  }
  return outlook;
}
