import type { Seconds } from '../common/time.ts';
import { farNode, isHandWorked } from './layout/graph.ts';
import type { Route, Signal } from './layout/model.ts';
import type { Train } from './motion/train.ts';
import type { PanelState, SeenTrain, SignalState } from './panel-types.ts';
import type { Railway } from './railway.ts';
import type { Schematic } from './schematic.ts';
import type { Scope } from './scope.ts';
import { toKmh } from './units.ts';

export type Equipment = Omit<PanelState, 'trains'>;

/** The trains in a scope. Standing wagons show only as an occupied section, or to somebody who looks. */
export function trainsIn({ edges, posts }: Scope, railway: Railway): Train[] {
  const trains = new Set<Train>();
  const shows = ({ vehicles }: Train) =>
    !vehicles || posts.length === 0 || (vehicles === 'shunting' && railway.layout.boxes.has(posts[0] ?? ''));
  for (const edge of edges)
    for (const train of railway.occupancy.on(edge)) if (shows(train)) trains.add(train);
  return [...trains];
}

/** The speeds that a main signal can show, in km/h. */
const SIGNALLED_SPEEDS = [100, 80, 60, 50, 40, 30];

function reducedSpeed({ speed, line }: Route): number | undefined {
  const full = line.edges[0]?.speed ?? speed;
  return speed < full - 0.01
    ? (SIGNALLED_SPEEDS.find((step) => step <= toKmh(speed) + 0.01) ?? 30)
    : undefined;
}

/** The main signal after this one, where this one is also its distant. */
function nextSignal(signal: Signal, route: Route | undefined): Signal | undefined {
  const { facing } = signal;
  if (route ? route.kind === 'exit' && route.line.block !== 'automatic' : !signal.permissive)
    return undefined;
  const last = route?.edges.at(-1);
  let node = last ? farNode(last, facing) : signal.node;
  if (route?.kind === 'entry') return node.signals[facing];
  for (let [edge] = node.edges[facing]; edge; [edge] = node.edges[facing]) {
    node = farNode(edge, facing);
    if (node.signals[facing]) break;
  }
  return node.signals[facing];
}

function signalState(signal: Signal, railway: Railway): SignalState {
  const { interlocking, lineside, layout } = railway;
  const locked = interlocking.routeFrom(signal);
  const state: SignalState = { aspect: lineside.aspectOf(signal) };
  if (locked) state.route = { id: locked.route.id, state: locked.state };
  if (state.route && locked?.emergency) state.route.emergency = true;
  if (railway.faults.has('signal-dark', signal.id)) state.dark = true;
  if (lineside.isVoid(signal)) state.voided = true;
  if (lineside.isFlagged(signal)) state.byHand = true;
  // An independent signal says nothing of the way that the points give.
  const routeOf = (from: Signal) =>
    layout.stations.has(from.place) && !isHandWorked(layout, from.place)
      ? railway.routeFrom(from)
      : undefined;
  if (state.aspect !== 'proceed') return state;
  const route = routeOf(signal);
  const speed = route && reducedSpeed(route);
  const next = nextSignal(signal, route);
  const beyond = next && routeOf(next);
  if (speed) state.speed = speed;
  if (next ?? route?.deadEnd)
    state.next =
      !next || lineside.aspectOf(next) !== 'proceed'
        ? 'stop'
        : beyond && reducedSpeed(beyond)
          ? 'reduced'
          : 'proceed';
  return state;
}

/** The state of the equipment in a scope. */
export function equipmentIn(scope: Scope, railway: Railway): Equipment {
  const { interlocking, lineside, points, blocks, labels, faults } = railway;
  const panel: Equipment = {
    sections: {},
    signals: {},
    points: {},
    blocks: {},
    labels: {},
    barriers: {},
    faults: faults.knownAt(scope.posts),
    skids: [],
  };
  for (const edge of railway.skids) if (scope.edges.includes(edge)) panel.skids.push(edge.section);
  for (const edge of scope.detected) {
    const section = (panel.sections[edge.section] ??= {
      occupied: railway.showsOccupied(edge.section),
      routeEdges: [],
    });
    const locked = edge.station ? interlocking.routeOver(edge.section) : undefined;
    if (!locked?.route.edges.includes(edge)) continue;
    section.routeEdges.push(edge.id);
    if (locked.route.kind === 'shunt') section.shunting = true;
    if (locked.state === 'releasing' || locked.emergency) section.releasing = true;
  }
  for (const signal of scope.signals) panel.signals[signal.id] = signalState(signal, railway);
  for (const element of scope.movables) {
    const manualLock = points.isLocked(element);
    const state: Equipment['points'][string] = {
      position: lineside.positionOf(element),
      locked: manualLock || points.isHeld(element),
    };
    if (manualLock) state.manualLock = true;
    if (faults.has('points-undetected', element.id)) state.undetected = true;
    panel.points[element.id] = state;
  }
  for (const line of scope.blocks)
    panel.blocks[line.id] = blocks.stateOf(
      line,
      scope.posts.find((post) => !blocks.whyNotRelease(line, post)),
    );
  for (const [element, text] of labels) {
    if (scope.posts.length === 0 || scope.posts.some((post) => element.startsWith(`${post}/`)))
      panel.labels[element] = text;
  }
  for (const crossing of scope.crossings) panel.barriers[crossing] = lineside.barriersAt(crossing);
  for (const { end, endangered } of railway.exclusions.all)
    if (end.id in panel.signals) (panel.exclusions ??= {})[end.id] = endangered;
  return panel;
}

/** A post sees in which section a train is; the instructor sees where in it. */
export function seenTrain(
  train: Train,
  { posts }: Scope,
  schematic: Schematic,
  now: Seconds,
  shared: boolean,
): SeenTrain {
  const everything = posts.length === 0;
  const visible = train.covered
    .map(({ edge }) => edge)
    .filter(({ watchers }) => everything || watchers.some((post) => posts.includes(post)));
  const { edge: head } = train.head;
  const shownOn = visible.find((edge) => edge.track) ?? visible.at(-1) ?? head;
  const [low, high] = train.extentOn(shownOn, now);
  // Two on one track are drawn each in its own half.
  const fraction = shared ? (low + high < shownOn.length ? 0.25 : 0.75) : 0.5;
  const [x, y] =
    everything && !shownOn.track
      ? schematic.spotOn(head, train.headFraction(now))
      : schematic.spotOn(shownOn, fraction);
  return {
    train: train.number,
    direction: train.direction,
    at: [Math.round(x * 20) / 20, Math.round(y * 20) / 20],
    moving: train.moving,
    ...(train.vehicles && { vehicles: train.vehicles }),
    ...(head.track && visible.includes(head) && { track: head.track }),
  };
}
