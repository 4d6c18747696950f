import { barsMove, trainOpposed } from '../../procedures/shunting-move/conditions.ts';
import { wayFields } from '../../procedures/shunting-move/naming.ts';
import { isClear, trackNotPermitted } from '../../procedures/shunting/conditions.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { required } from '../../common/collections.ts';
import { operatorOf } from '../../railway/equipment/points-control.ts';
import { opposite, stationOf } from '../../railway/layout/graph.ts';
import type { AnyRoute } from '../../railway/layout/model.ts';
import { lastEdge, lineBeyond, pointsOn, signalsOn, type Way } from '../../railway/shunting/ways.ts';
import { worksByHand } from '../routing.ts';
import { inSight, setSignal, type Behaviour, type Intent, type Situation } from '../situation.ts';
import { isReadyToLeave } from './arranging-pmd.ts';
import { calling } from './radio.ts';

const RULE = { rule: 'consent-before-route-set' };

/** The routes of the panel that make up a way; undefined if some of it has none. */
function routesFor({ layout }: Situation, { station }: KnownJob, way: Way): AnyRoute[] | undefined {
  const { routes, shuntRoutes } = stationOf(layout, station);
  const signals = signalsOn(way, layout);
  const needed = signals[0]?.kind === 'entry' ? signals.slice(0, 1) : signals;
  const found = needed.flatMap(
    (signal) =>
      (signal.kind === 'entry' ? routes : shuntRoutes).find(
        (route) => route.signal === signal && route.edges.every((edge) => way.edges.includes(edge)),
      ) ?? [],
  );
  const covered = pointsOn(way).every(([element]) =>
    found.some(({ holds }) => holds.some((hold) => hold.element === element)),
  );
  return found.length > 0 && found.length === needed.length && covered ? found : undefined;
}

function inWords({ layout, surname, panel }: Situation, known: KnownJob, way: Way): Intent | undefined {
  const signal = signalsOn(way, layout).find(
    ({ id, kind }) => kind !== 'entry' && panel.signals[id]?.aspect !== 'shunt',
  )?.name;
  const fields = known.cut && { ...wayFields(layout, known.cut, way), signal, surname };
  return fields && calling(known, { ...RULE, code: 'consent-to-move' }, 'shunting-consent', fields);
}

/** Art. 665, 678: by its signal, or in words where that will not clear. */
function bySignals(situation: Situation, known: KnownJob, way: Way, routes: AnyRoute[]): Intent | undefined {
  const { panel, station } = situation;
  for (const route of routes.toReversed()) {
    const { signal } = route;
    const { aspect, route: locked, dark } = panel.signals[signal.id] ?? {};
    const params = { signal: signal.name };
    if (locked?.id === route.id && locked.state === 'set') {
      if (aspect !== 'stop') continue;
      if (dark ?? station?.failedSignals.includes(signal.name)) return inWords(situation, known, way);
      return { ...RULE, code: 'clear-shunting-signal', params, act: setSignal(signal, 'proceed') };
    }
    const other = Object.entries(panel.signals).find(([, { route: set }]) => {
      const stray = set?.state === 'set' ? situation.layout.routes.get(set.id) : undefined;
      return (
        stray?.kind === 'shunt' &&
        !routes.includes(stray) &&
        stray.sections.some((id) => route.sections.includes(id))
      );
    });
    if (other)
      return {
        code: 'cancel-route',
        rule: 'shunting-route-taken-away',
        params: { signal: situation.layout.signals.get(other[0])?.name ?? '' },
        act: { type: 'cancelRoute', signal: other[0] },
      };
    const ontoVehicles = (id: string) =>
      route.kind === 'shunt' && id === lastEdge(way).section && (lastEdge(way).track ?? lastEdge(way).siding);
    const taken = route.sections.some(
      (id) => panel.sections[id]?.routeEdges.length || (panel.sections[id]?.occupied && !ontoVehicles(id)),
    );
    const held = route.holds.some(
      ({ element, position }) =>
        panel.points[element.id]?.locked && panel.points[element.id]?.position !== position,
    );
    if (taken || held || (locked && locked.state !== 'used')) return undefined;
    const act = {
      type: 'setRoute',
      route: route.id,
      ...(Object.keys(panel.labels).length > 0 && { confirmed: true }),
    } as const;
    return { ...RULE, code: route.kind === 'shunt' ? 'set-shunting-route' : 'let-pmd-in', params, act };
  }
  return undefined;
}

/** The next of its points to be unlocked or thrown; `wait` while one is moving. */
function pointsWork({ panel }: Situation, way: Way): Intent | 'wait' | undefined {
  for (const [{ id, name }, position] of pointsOn(way)) {
    const state = panel.points[id];
    const params = { points: name };
    if (state?.position === position) continue;
    if (state?.position === 'moving' || (state?.locked && !state.manualLock)) return 'wait';
    if (state?.manualLock)
      return {
        ...RULE,
        code: 'unlock-points',
        params,
        act: { type: 'lockPoints', points: id, locked: false },
      };
    return {
      ...RULE,
      code: `throw-for-shunting-${position}`,
      params,
      act: { type: 'throwPoints', points: id, position },
    };
  }
  return undefined;
}

/** It falls to whoever works the way's points, or without any, the end of the station that the cut stands at. */
function isOwn({ layout, post }: Situation, { station }: KnownJob, way: Way): boolean {
  const [first] = pointsOn(way);
  const box = stationOf(layout, station).boxes.find(({ side }) => side === opposite(way.direction));
  return post.id === (first ? operatorOf(layout, first[0]) : (box?.id ?? station));
}

function mayConsent(situation: Situation, known: KnownJob, way: Way): boolean {
  const { now, post, layout, timetable, lines, station } = situation;
  const { state, pmd } = known;
  const byEntrySignal = signalsOn(way, layout)[0]?.kind === 'entry' && !worksByHand(situation);
  const permitted =
    state !== 'waiting' &&
    !trackNotPermitted(known, way.edges) &&
    !(state === 'stopping' && isClear(known, known.toFree));
  if (!byEntrySignal && !permitted) return false;
  // Points stay locked behind a train until its signal is back at stop.
  if (station?.orders.some((order) => barsMove({ ...order, trainClear: false }, way, post.id))) return false;
  if (post.id !== known.station) return true;
  const leaving = pmd && pmd.departedAt === undefined && lineBeyond(way) === pmd.run.line.id;
  const knowledgeOf = (_: string, wanted: { id: string }) =>
    required(
      lines.find(({ line }) => line.id === wanted.id),
      'a line of the station',
    );
  const isHeld = (train: string) => inSight(situation, train)?.state === 'at-signal';
  return (
    !trainOpposed({ layout, timetable, knowledgeOf }, known, way, now, isHeld) &&
    (!leaving || isReadyToLeave(situation, pmd))
  );
}

/** Art. 665, 666: the switchman, or the dispatcher at his panel, sets the route that a leader asks for and gives the consent. */
export const consenting: Behaviour = function* (situation) {
  for (const known of situation.station?.shunting ?? []) {
    const { request, consent, cut, pmd } = known;
    const way = request ?? (consent?.spoken ? consent.way : undefined);
    if (!way || !cut || cut.move || (request && consent?.spoken) || !isOwn(situation, known, way)) continue;
    if (request && !mayConsent(situation, known, way)) continue;
    const routes = request && !worksByHand(situation) ? routesFor(situation, known, way) : undefined;
    const work = routes ? bySignals(situation, known, way, routes) : pointsWork(situation, way);
    const intent = work ?? (request && !routes ? inWords(situation, known, way) : undefined);
    // Art. 826: a PMD is not let go before its time.
    if (intent && intent !== 'wait')
      yield { ...intent, dueAt: pmd && pmd.departedAt === undefined ? pmd.from : undefined };
  }
};
