import { MINUTE } from '../../common/time.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import { isOntoVehicles } from '../../procedures/route-preparation/conditions.ts';
import { hinders } from '../../procedures/shunting/conditions.ts';
import type { KnownRouteOrder } from '../../procedures/station-knowledge.ts';
import { holdsAt, inTheWay, setsPoints } from '../../railway/equipment/box-area.ts';
import { letsTrainPass } from '../../railway/events.ts';
import { stationCircuit } from '../../railway/layout/graph.ts';
import type { Box } from '../../railway/layout/model.ts';
import { giveUp, routeFrom, worksByHand } from '../routing.ts';
import { calling, tracksFields } from '../shunting/radio.ts';
import { setSignal, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

const paramsOf = ({ train, route }: KnownRouteOrder) => ({ train, track: route.track.track ?? '' });

/** Art. 468: one box repeats the order, and the other confirms it. */
function answer(box: Box, order: KnownRouteOrder): Intent {
  const { train, route, through, trackState, toRepeat, since } = order;
  const about = { rule: 'route-order-not-repeated', params: paramsOf(order) };
  const circuit = stationCircuit(box.station);
  if (toRepeat !== box.id) {
    return {
      ...about,
      code: 'confirm-order',
      act: speak(circuit, 'box-confirmation', { box: box.number }),
      dueAt: toRepeat ? since + TURN : undefined,
    };
  }
  const fields = {
    train,
    track: route.track.track,
    way: through ? 'through' : route.kind,
    trackState,
    box: box.number,
  };
  return { ...about, code: 'repeat-order', act: speak(circuit, 'route-order-repeat', fields) };
}

/** Art. 469 c: unlock, throw and lock, one set of points after another. `wait` while any is moving or spoken for. */
function pointsWork(
  { layout, panel, station }: Situation,
  box: Box,
  order: KnownRouteOrder,
): Intent | 'wait' | undefined {
  const spokenFor = (station?.orders ?? []).filter(
    (other) => other !== order && (other.since < order.since || !other.awaiting.includes(box.id)),
  );
  for (const { element, position } of holdsAt(layout, order.route, box)) {
    const state = panel.points[element.id];
    const params = { ...paramsOf(order), points: element.name };
    const lock = (locked: boolean) => ({ type: 'lockPoints', points: element.id, locked }) as const;
    if (state?.position === position && state.manualLock) continue;
    if (state?.position === position)
      return { code: 'lock-points', rule: 'route-reported-unlocked', params, act: lock(true) };
    const taken = spokenFor.some(({ route }) =>
      holdsAt(layout, route, box).some((hold) => hold.element === element),
    );
    if (taken || state?.position === 'moving') return 'wait';
    const rule = 'route-reported-points-wrong';
    if (state?.manualLock) return { code: 'unlock-points', rule, params, act: lock(false) };
    return {
      code: `throw-points-${position}`,
      rule,
      params,
      act: { type: 'throwPoints', points: element.id, position },
    };
  }
  return undefined;
}

/** Art. 469-475, 536: stop the shunting, look, set, lock and report. */
function preparation(situation: Situation, box: Box, order: KnownRouteOrder): Intent | undefined {
  const { shunting, surname } = situation;
  const { train, route, trackState, looks } = order;
  const params = paramsOf(order);
  const setter = setsPoints(box, route);
  if (shunting && setter) {
    return shunting === 'going'
      ? { code: 'stop-shunting', rule: 'shunting-not-stopped', params, act: { type: 'stopShunting' } }
      : undefined;
  }
  const job = setter
    ? situation.station?.shunting.find((known) => hinders(situation.layout, known))
    : undefined;
  if (job) {
    const fields = {
      ...tracksFields({ tracks: route.kind === 'entry' ? [params.track] : [] }, 'route'),
      surname,
    };
    return job.state === 'permitted'
      ? calling(
          job,
          { code: 'order-shunting-stop', rule: 'shunting-not-stopped' },
          'shunting-stop-order',
          fields,
        )
      : undefined;
  }
  const look = looks[box.id];
  const found = look && inTheWay(look, box, route, train);
  if (!found || found.some(({ what }) => what === 'shunting')) {
    return {
      code: 'look',
      rule: 'route-reported-without-looking',
      params,
      act: { type: 'look', track: params.track },
    };
  }
  const signature = { box: box.number, boxKind: box.boxKind, track: params.track, surname };
  const report = (kind: string, fields = {}) =>
    speak(stationCircuit(box.station), kind, { ...signature, ...fields });
  if (isOntoVehicles(order) ? !setter : found.length > 0) {
    const act = report('track-occupied-report');
    return order.state === 'obstructed'
      ? undefined
      : { code: 'report-track-occupied', rule: 'occupied-route-reported-clear', params, act };
  }
  const work = pointsWork(situation, box, order);
  if (work) return work === 'wait' ? undefined : work;
  const result = !setter ? 'clear' : found.length > 0 ? 'set' : 'set-and-clear';
  const act = report('route-report', {
    ...order.supplements,
    train,
    way: route.kind,
    result,
    trackState: route.kind === 'entry' ? trackState : undefined,
  });
  return { code: 'report-route', rule: 'route-not-reported', params, act };
}

export const switching: Behaviour = function* (situation) {
  const box = situation.layout.boxes.get(situation.post.id);
  const orders = situation.station?.orders ?? [];
  if (!box) return;
  for (const order of orders) if (order.unanswered.includes(box.id)) yield answer(box, order);
  for (const order of orders) {
    const intent =
      order.awaiting.includes(box.id) &&
      !order.unanswered.includes(box.id) &&
      preparation(situation, box, order);
    if (intent) yield intent;
  }
};

/** The dispatcher's part: signals go back to stop behind trains, and a route that cannot be had is recalled (art. 466, 482). */
export const supervisingBoxes: Behaviour = function* (situation) {
  const { layout, panel, station } = situation;
  if (!station || !worksByHand(situation)) return;
  for (const [id, { aspect }] of Object.entries(panel.signals)) {
    const signal = layout.signals.get(id);
    const set = signal && routeFrom(situation, signal);
    if (!signal || !letsTrainPass(aspect) || (set && set.progress !== 'spent')) continue;
    const params = { signal: signal.name, train: set?.train ?? '' };
    yield {
      code: set ? 'restore-signal' : 'signal-to-stop',
      rule: 'route-released-early',
      params,
      act: setSignal(signal, 'stop'),
    };
  }
  for (const { state, route, since } of station.orders) {
    const set = state === 'obstructed' ? routeFrom(situation, route.signal) : undefined;
    // An exit has no other way, so it is given time to come clear.
    if (set)
      yield { ...giveUp(situation, set), dueAt: route.kind === 'exit' ? since + 2 * MINUTE : undefined };
  }
};
