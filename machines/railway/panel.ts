import { obtain } from '../common/collections.ts';
import type { Seconds } from '../common/time.ts';
import type { Schematic } from './drawing.ts';
import type { Edge, Layout, Points, Signal } from './layout/model.ts';
import type { Train } from './motion/train.ts';
import type { PanelState, SeenTrain } from './panel-types.ts';
import type { Railway } from './railway.ts';

/** The elements that one post works or sees. */
export interface Scope {
  /** Absent for the instructor, whose scope is the whole layout. */
  post?: string;
  edges: Edge[];
  signals: Signal[];
  points: Points[];
  crossings: string[];
}

/** Every post's scope, by post. */
export function scopesOf(layout: Layout): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  const scopeOf = (post: string) =>
    obtain(scopes, post, () => ({ post, edges: [], signals: [], points: [], crossings: [] }));
  for (const edge of layout.edges.values()) for (const post of edge.watchers) scopeOf(post).edges.push(edge);
  for (const signal of layout.signals.values()) scopeOf(signal.place).signals.push(signal);
  for (const points of layout.points.values()) scopeOf(points.station).points.push(points);
  for (const { id, kind } of layout.places.values()) if (kind === 'crossing') scopeOf(id).crossings.push(id);
  return scopes;
}

export function wholeScope(layout: Layout): Scope {
  return {
    edges: [...layout.edges.values()],
    signals: [...layout.signals.values()],
    points: [...layout.points.values()],
    crossings: [...layout.places.values()].filter(({ kind }) => kind === 'crossing').map(({ id }) => id),
  };
}

export function trainsIn(scope: Scope, railway: Railway): Train[] {
  const trains = new Set<Train>();
  for (const edge of scope.edges) for (const train of railway.occupancy.on(edge)) trains.add(train);
  return [...trains];
}

/** The state of the equipment in a scope. */
export function equipmentIn(
  scope: Scope,
  { occupancy, interlocking, lineside }: Railway,
): Omit<PanelState, 'trains'> {
  const panel: Omit<PanelState, 'trains'> = { sections: {}, signals: {}, points: {}, barriers: {} };
  for (const edge of scope.edges) {
    const section = (panel.sections[edge.section] ??= {
      occupied: occupancy.isOccupied(edge.section),
      routeEdges: [],
    });
    if (interlocking.routeOver(edge.section)?.route.edges.includes(edge)) section.routeEdges.push(edge.id);
  }
  for (const signal of scope.signals) {
    const locked = interlocking.routeFrom(signal);
    panel.signals[signal.id] = {
      aspect: lineside.aspectOf(signal),
      ...(locked && { route: { id: locked.route.id, state: locked.state } }),
    };
  }
  for (const points of scope.points) {
    const locked = interlocking.routeOver(points.section) !== undefined;
    panel.points[points.id] = { position: lineside.positionOf(points), locked };
  }
  for (const crossing of scope.crossings) panel.barriers[crossing] = lineside.barriersAt(crossing);
  return panel;
}

/** A post sees in which section a train is; the instructor sees where in it. */
export function seenTrain(train: Train, scope: Scope, schematic: Schematic, now: Seconds): SeenTrain {
  const { post } = scope;
  const visible = train.covered
    .map(({ edge }) => edge)
    .filter((edge) => !post || edge.watchers.includes(post));
  const { edge: head } = train.head;
  const shownOn = visible.find((edge) => edge.track) ?? visible.at(-1) ?? head;
  const exact = !post && !shownOn.track;
  const [x, y] = exact ? schematic.spotOn(head, train.headFraction(now)) : schematic.spotOn(shownOn, 0.5);
  return {
    train: train.number,
    direction: train.direction,
    at: [Math.round(x * 20) / 20, Math.round(y * 20) / 20],
    moving: train.moving,
    ...(head.track && visible.includes(head) && { track: head.track }),
  };
}
