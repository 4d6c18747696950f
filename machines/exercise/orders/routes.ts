import { refuse, type Refused } from '../../common/refusal.ts';
import { exclusionFor } from '../../etcs/layout/equipped-line.ts';
import { permittedBy, signalAtEndOf, withdrawnBy } from '../../procedures/dispatch/permits.ts';
import { stationNames } from '../../procedures/working/line-notices.ts';
import type { Exclusion } from '../../railway/equipment/exclusions.ts';
import { sectionName } from '../../railway/equipment/interlocking.ts';
import { conflict } from '../../railway/layout/derive-routes.ts';
import { isHandWorked, lineLabel, lineOf, lineWithSignal, opposite } from '../../railway/layout/graph.ts';
import type { AnyRoute, Signal } from '../../railway/layout/model.ts';
import { telling, type Handlers, type Order, type Workplace } from './order.ts';

/** A risky command lists what is amiss, and is carried out only when it is given again as confirmed. */
export const confirmation = (conditions: Refused[], confirmed: boolean | undefined): Refused | undefined =>
  conditions.length > 0 && !confirmed ? { code: 'confirm', conditions } : undefined;

export function labelsOn(elements: string[], { railway }: Workplace): Refused[] {
  return elements.flatMap((element) => {
    const text = railway.labels.get(element);
    const line = railway.layout.lines.get(element.split('/line/')[1] ?? '');
    const name = line
      ? stationNames(railway, line).join(' – ')
      : (railway.layout.movables.get(element)?.name ?? sectionName(element));
    return text === undefined ? [] : [refuse('labelled', { element: name, text })];
  });
}

const elementsOf = (route: AnyRoute) => [
  route.signal.id,
  ...route.sections,
  ...route.holds.map(({ element }) => element.id),
  ...(route.kind === 'exit' ? [lineLabel(route.station, route.line.id)] : []),
];

function panelRoute(id: string, post: string, { railway: { layout } }: Workplace): AnyRoute | Refused {
  const route = layout.routes.get(id);
  if (route?.station !== post) return refuse('not-your-equipment');
  return isHandWorked(layout, post) ? refuse('no-panel') : route;
}

function signalAt(post: string, id: string, { railway }: Workplace): Signal | undefined {
  const signal = railway.layout.signals.get(id);
  return signal?.place === post && signal.kind !== 'automatic' ? signal : undefined;
}

const permits = (route: AnyRoute | undefined, at: Workplace) =>
  route && route.kind !== 'shunt' ? permittedBy(route, at.railway, at.timetable) : [];

/** `givenUp`: its route is cancelled or released as well. */
function withdrawing(signal: Signal, at: Workplace, givenUp = false) {
  const route = at.railway.routeFrom(signal);
  return telling(
    at,
    givenUp ? { type: 'route-given-up', signal } : undefined,
    ...(route
      ? withdrawnBy(route, at.railway, at.timetable)
      : [{ type: 'signal-worked', signal, cleared: false } as const]),
  );
}

function clearBlockSignal(signal: Signal, at: Workplace): Order | Refused {
  const { layout, blocks, lineside } = at.railway;
  const line = lineOf(layout, signal.node.edges[opposite(signal.facing)][0]?.line ?? '');
  const judge = telling(at, { type: 'block-signal-cleared', post: signal.place, line, signal });
  return (
    blocks.whyNotEnter(line, signal.place, signal.facing) ?? {
      judge,
      carryOut: () => lineside.show(signal, 'proceed'),
    }
  );
}

function exclusionOf(
  route: AnyRoute,
  emergency: boolean | undefined,
  { railway }: Workplace,
): Exclusion | Refused {
  const designed = route.kind === 'entry' && !emergency && exclusionFor(railway.layout, route);
  if (!designed) return refuse('no-exclusion');
  const locked = railway.interlocking.lockedAmong(designed.endangered);
  return locked ? refuse('endangered-route-set', { signal: locked.signal.name }) : { route, ...designed };
}

/** Locks a route whose signal cannot clear. It lets no train go by itself, so nothing is judged yet. */
function emergencyRoute(
  route: AnyRoute,
  onSight = false,
  confirmed: boolean | undefined,
  at: Workplace,
): Order | Refused {
  const { interlocking, faults } = at.railway;
  const { signal } = route;
  const dark = faults.has('signal-dark', signal.id)
    ? refuse('signal-dark', { signal: signal.name })
    : undefined;
  const obstacle = interlocking.whyNotFree(route, onSight) ?? dark;
  if (route.kind === 'shunt' || !obstacle) return refuse('emergency-needless');
  return (
    interlocking.whyNotSet(route, onSight, true) ??
    confirmation([obstacle, ...labelsOn(elementsOf(route), at)], confirmed) ?? {
      // Art. 563: a train in the way is no fault, whatever it does to the signal.
      judge: telling(at, {
        type: at.railway.isBarredByFault(route) ? 'signal-failed' : 'signal-cleared',
        signal,
      }),
      carryOut: () => interlocking.set(route, onSight, true),
    }
  );
}

/** The hand call-on signal at a block post, or at a station whose signals do not depend on its points. */
function flagByHand(signal: Signal, confirmed: boolean | undefined, at: Workplace): Order | Refused {
  const { layout, blocks, lineside } = at.railway;
  const line = layout.lines.get(signal.kind === 'block' ? (signal.node.edges[1][0]?.line ?? '') : '');
  const route = line ? undefined : at.railway.routeFrom(signal);
  if (!line && !route) return refuse('signal-leads-nowhere', { signal: signal.name });
  const refusal = line && blocks.whyNotEnter(line, signal.place, signal.facing)?.code;
  const byFault =
    refusal === 'block-failed' ||
    (refusal === 'no-consent' && at.railway.faults.has('consent-failed', line?.id ?? ''));
  const judge = telling(
    at,
    byFault ? { type: 'signal-failed', signal } : undefined,
    { type: 'call-on-asked', signal, how: 'hand' },
    ...(line
      ? [{ type: 'block-signal-cleared', post: signal.place, line, signal } as const]
      : permits(route, at)),
  );
  return (
    confirmation([refuse('signal-at-stop', { signal: signal.name })], confirmed) ?? {
      judge,
      carryOut: () => lineside.flag(signal),
    }
  );
}

/** Art. 298, 299: the station ahead works it, and it goes out behind the train. */
function callOnAtBlockPost(signal: Signal, at: Workplace): Order | Refused {
  const { lineside, blocks, faults, layout } = at.railway;
  const line = lineWithSignal(layout, signal);
  const params = { signal: signal.name };
  if (faults.has('signal-dark', signal.id)) return refuse('signal-dark', params);
  if (faults.has('block-failed', line.id)) return refuse('block-failed');
  if (blocks.directionOf(line) !== signal.facing) return refuse('no-consent');
  if (lineside.isClear(signal)) return refuse('signal-already-proceed', params);
  return {
    judge: telling(at, { type: 'call-on-asked', signal, how: 'light' }),
    carryOut: () => lineside.show(signal, 'call-on'),
  };
}

export const routeOrders: Handlers<
  'setRoute' | 'setThroughRoute' | 'cancelRoute' | 'releaseRoute' | 'callOn' | 'setSignal'
> = {
  setRoute({ route: id, onSight, emergency, exclusion: excluding, confirmed }, post, at) {
    const { interlocking } = at.railway;
    const route = panelRoute(id, post, at);
    if ('code' in route) return route;
    const occupied = route.kind === 'entry' && at.railway.showsOccupied(route.track.section);
    if (onSight && route.kind === 'entry' && !occupied)
      return refuse('call-on-needless', { track: route.track.track ?? '' });
    const exclusion = excluding ? exclusionOf(route, emergency, at) : undefined;
    if (exclusion && 'code' in exclusion) return exclusion;
    if (emergency) return emergencyRoute(route, onSight, confirmed, at);
    const risks = [
      ...(occupied ? [refuse('track-occupied', { track: route.track.track ?? '' })] : []),
      ...labelsOn(elementsOf(route), at),
    ];
    return (
      interlocking.whyNotSet(route, onSight) ??
      confirmation(risks, confirmed) ?? {
        judge: telling(at, { type: 'route-asked', route }, ...permits(route, at)),
        carryOut: () => {
          if (exclusion) at.railway.exclusions.impose(exclusion);
          interlocking.set(route, onSight);
        },
      }
    );
  },
  setThroughRoute({ entry: entryId, exit: exitId, confirmed }, post, at) {
    const { interlocking } = at.railway;
    const [entry, exit] = [panelRoute(entryId, post, at), panelRoute(exitId, post, at)];
    if ('code' in entry) return entry;
    if ('code' in exit) return exit;
    if (
      entry.kind !== 'entry' ||
      exit.kind !== 'exit' ||
      signalAtEndOf(entry) !== exit.signal ||
      conflict(entry, exit)
    )
      return refuse('routes-do-not-join');
    const asked = [entry, exit].map((route) => ({ type: 'route-asked', route }) as const);
    const judge = telling(at, ...asked, ...permittedBy(entry, at.railway, at.timetable, exit));
    const carryOut = () => [exit, entry].forEach((route) => interlocking.set(route));
    return (
      interlocking.whyNotSet(exit) ??
      interlocking.whyNotSet(entry) ??
      confirmation(labelsOn([entry, exit].flatMap(elementsOf), at), confirmed) ?? { judge, carryOut }
    );
  },
  cancelRoute({ signal: id }, post, at) {
    const { interlocking } = at.railway;
    const signal = signalAt(post, id, at);
    if (!signal) return refuse('not-your-equipment');
    return (
      interlocking.whyNotCancel(signal) ?? {
        judge: withdrawing(signal, at, true),
        carryOut: () => interlocking.cancel(signal),
      }
    );
  },
  releaseRoute({ signal: id, confirmed }, post, at) {
    const { interlocking, occupancy } = at.railway;
    const signal = signalAt(post, id, at);
    if (!signal) return refuse('not-your-equipment');
    const risks = (interlocking.routeFrom(signal)?.held ?? []).map((section) =>
      refuse(occupancy.isOccupied(section) ? 'section-occupied' : 'section-locked', {
        section: sectionName(section),
      }),
    );
    return (
      interlocking.whyNotRelease(signal) ??
      confirmation(risks, confirmed) ?? {
        judge: withdrawing(signal, at, true),
        carryOut: () => interlocking.releaseInEmergency(signal),
      }
    );
  },
  callOn({ signal: id, byHand, confirmed }, post, at) {
    const { lineside, interlocking, layout, faults } = at.railway;
    const onLine = layout.signals.get(id);
    if (onLine?.kind === 'automatic' && !onLine.permissive && onLine.place === post && !byHand)
      return callOnAtBlockPost(onLine, at);
    const signal = signalAt(post, id, at);
    if (!signal) return refuse('not-your-equipment');
    const params = { signal: signal.name };
    const independent = signal.kind === 'block' || isHandWorked(layout, post);
    if (independent && !byHand) return refuse('no-panel');
    if (lineside.isClear(signal)) return refuse('signal-already-proceed', params);
    if (independent) return flagByHand(signal, confirmed, at);
    if (byHand && layout.stations.get(post)?.workedFrom) return refuse('nobody-there');
    if (!byHand && faults.has('signal-dark', id)) return refuse('signal-dark', params);
    const [route, locked] = [at.railway.routeFrom(signal), interlocking.routeFrom(signal)];
    if (!route || !locked) return refuse('no-route', params);
    const usual = locked.onSight && !locked.emergency && !byHand;
    const asked = { type: 'call-on-asked', signal, how: byHand ? 'hand' : 'light' } as const;
    return (
      (locked.emergency && locked.state === 'set' ? undefined : interlocking.whyNotClear(signal)) ??
      confirmation([refuse('signal-at-stop', params), ...labelsOn(elementsOf(route), at)], confirmed) ?? {
        judge: telling(at, usual ? undefined : asked, ...permits(route, at)),
        carryOut: () => (byHand ? lineside.flag(signal) : lineside.show(signal, 'call-on')),
      }
    );
  },
  setSignal({ signal: id, aspect }, post, at) {
    const { lineside, interlocking, layout } = at.railway;
    const signal = signalAt(post, id, at);
    if (!signal) return refuse('not-your-equipment');
    const independent = isHandWorked(layout, post);
    const interlocked = signal.kind !== 'block' && !independent;
    const refused = !interlocked
      ? undefined
      : aspect === 'stop'
        ? interlocking.whyNotStop(signal)
        : interlocking.whyNotClear(signal);
    if (refused) return refused;
    if ((lineside.aspectOf(signal) === 'stop') === (aspect === 'stop'))
      return refuse(`signal-already-${aspect}`, { signal: signal.name });
    if (aspect === 'stop')
      return { judge: withdrawing(signal, at), carryOut: () => lineside.show(signal, 'stop') };
    if (signal.kind === 'block') return clearBlockSignal(signal, at);
    const route = at.railway.routeFrom(signal);
    if (independent && !route) return refuse('signal-leads-nowhere', { signal: signal.name });
    return {
      judge: telling(at, ...permits(route, at)),
      carryOut: () => (independent ? lineside.show(signal, 'proceed') : interlocking.clear(signal)),
    };
  },
};
