import { hinders } from '../procedures/shunting/conditions.ts';
import { setsPoints } from '../railway/equipment/box-area.ts';
import { letsTrainPass } from '../railway/events.ts';
import { conflict } from '../railway/layout/derive-routes.ts';
import { inRunningOrder, stationCircuit } from '../railway/layout/graph.ts';
import type { Route, Signal } from '../railway/layout/model.ts';
import type { TrackState } from '../procedures/station-knowledge.ts';
import { blockRefuses, firstSectionMisleads, isOrderedPast, needsEmergency } from './detours.ts';
import { isLockedOut } from './exclusions.ts';
import { hasFault, setSignal, speak, type Intent, type Situation } from './situation.ts';

/** How far a route has got, in the same terms at a panel and in a hand-worked station. */
export type Progress = 'unset' | 'preparing' | 'ready' | 'open' | 'spent';

export const worksByHand = ({ station }: Situation) => (station?.station.boxes.length ?? 0) > 0;

/** The route that is locked or ordered from a signal. */
export function routeFrom(
  situation: Situation,
  signal: Signal,
): { route: Route; progress: Progress; train?: string } | undefined {
  const { panel, layout, station } = situation;
  const { aspect, route: locked } = panel.signals[signal.id] ?? {};
  const open = letsTrainPass(aspect) || isOrderedPast(situation, signal);
  const order = station?.orders.find(({ route }) => route.signal === signal);
  if (order) {
    const { route, train, state, trainClear } = order;
    const ready = state === 'ready' || state === 'in-use';
    return { route, train, progress: trainClear ? 'spent' : open ? 'open' : ready ? 'ready' : 'preparing' };
  }
  const route = locked && layout.routes.get(locked.id);
  if (!route || route.kind === 'shunt') return undefined;
  return {
    route,
    progress:
      locked.state === 'setting' ? 'preparing' : locked.state !== 'set' ? 'spent' : open ? 'open' : 'ready',
  };
}

/** The block equipment would let a train onto the route's line, or has no say in it. */
export function lineIsOpen(situation: Situation, { line, signal: { facing } }: Route): boolean {
  const block = situation.panel.blocks[line.id];
  if (!block || blockRefuses(situation, line, facing)) return true;
  return (
    block.direction === facing &&
    (!inRunningOrder(block.sections, facing)[0] || firstSectionMisleads(situation, line, facing))
  );
}

/** Nothing that the dispatcher can see is in the route's way. */
export function canPrepare(situation: Situation, route: Route, ontoVehicles = false): boolean {
  const { panel, station, layout } = situation;
  if (station?.shunting.some((job) => hinders(layout, job, route))) return false;
  if (isLockedOut(situation, route)) return false;
  if (worksByHand(situation)) {
    const box = station?.station.boxes.find((candidate) => setsPoints(candidate, route));
    // Art. 471: nothing more is ordered until the last order has been answered.
    return !station?.orders.some(
      (order) => order.unanswered.length > 0 || (box && setsPoints(box, order.route)),
    );
  }
  const misleads = (id: string) =>
    hasFault(situation, 'false-occupancy', id) ||
    (route.kind === 'entry' &&
      id === route.sections[0] &&
      situation.trains.some(({ overran }) => overran === id));
  const isTaken = (id: string) =>
    (panel.sections[id]?.occupied === true &&
      !(ontoVehicles && id === route.track.section) &&
      !misleads(id)) ||
    !!panel.sections[id]?.routeEdges.length;
  const isStuck = ({ element, position }: Route['holds'][number]) =>
    panel.points[element.id]?.position !== position &&
    (panel.points[element.id]?.locked === true || isTaken(element.section));
  return (
    !route.sections.some(isTaken) &&
    !route.holds.some(isStuck) &&
    (route.kind === 'entry' || lineIsOpen(situation, route))
  );
}

/** Takes away a shunting route or a lock on points that somebody has left in a route's way. */
export function clearingTheWay({ panel, layout, station }: Situation, route: Route): Intent | undefined {
  if (station?.shunting.some(({ consent, pastFouling }) => consent ?? pastFouling)) return undefined;
  for (const [id, { route: locked }] of Object.entries(panel.signals)) {
    const other = locked?.state === 'set' ? layout.routes.get(locked.id) : undefined;
    if (other?.kind !== 'shunt' || !conflict(route, other)) continue;
    return {
      code: 'cancel-route',
      rule: 'train-route',
      params: { signal: other.signal.name },
      act: { type: 'cancelRoute', signal: id },
    };
  }
  const held = route.holds.find(
    ({ element, position }) =>
      panel.points[element.id]?.manualLock && panel.points[element.id]?.position !== position,
  );
  const act = held && ({ type: 'lockPoints', points: held.element.id, locked: false } as const);
  return act && { code: 'unlock-points', rule: 'train-route', params: { points: held.element.name }, act };
}

/** Sets a route on the panel, or orders it from the switchmen (art. 470). */
export function prepare(
  situation: Situation,
  route: Route,
  train: string,
  trackState?: TrackState,
): Intent['act'] {
  if (worksByHand(situation)) {
    return speak(stationCircuit(route.station), 'route-order', {
      train,
      track: route.track.track,
      way: route.kind,
      trackState,
    });
  }
  const onSight = trackState === 'occupied' || trackState === 'extra-occupied';
  const labelled = Object.keys(situation.panel.labels).length > 0;
  const emergency = needsEmergency(situation, route);
  return {
    type: 'setRoute',
    route: route.id,
    ...(onSight && { onSight }),
    ...(emergency && { emergency }),
    ...((onSight || labelled || emergency) && { confirmed: true }),
  };
}

/** Art. 563: the step that stands in for clearing a signal that has failed to. */
export function callingOn(situation: Situation, signal: Signal): Omit<Intent, 'params'> | undefined {
  const byHand = worksByHand(situation);
  // A hand-worked signal is not tried afresh for each train, so it counts as failed until it is reported mended.
  const failed = byHand
    ? hasFault(situation, 'signal-stuck', signal.id) || hasFault(situation, 'signal-dark', signal.id)
    : situation.station?.failedSignals.includes(signal.name);
  const act = { type: 'callOn', signal: signal.id, confirmed: true, ...(byHand && { byHand }) } as const;
  return failed
    ? { code: byHand ? 'give-hand-call-on' : 'give-call-on', rule: 'call-on-without-fault', act }
    : undefined;
}

/** Gives up a route that no train will use: on the panel, or signal first and then by recalling the order (art. 482, 522). */
export function giveUp(
  situation: Situation,
  { route, train }: NonNullable<ReturnType<typeof routeFrom>>,
): Intent {
  const { signal } = route;
  const params = { signal: signal.name, train: train ?? '' };
  if (!train)
    return {
      code: 'cancel-route',
      rule: 'train-route',
      params,
      act: { type: 'cancelRoute', signal: signal.id },
    };
  // A recall takes back the train's entry and exit together, so neither signal may be clear.
  const clear = situation.station?.orders
    .filter((order) => order.train === train && !order.trainClear)
    .map((order) => order.route.signal)
    .find(({ id }) => letsTrainPass(situation.panel.signals[id]?.aspect));
  if (clear) {
    return {
      code: 'signal-to-stop',
      rule: 'track-changed-under-signal',
      params: { signal: clear.name },
      act: setSignal(clear, 'stop'),
    };
  }
  const act = speak(stationCircuit(route.station), 'route-recall', { train, surname: situation.surname });
  return { code: 'recall-route', rule: 'track-changed-under-signal', params, act };
}
