import { farNode, inRunningOrder, isHandWorked, isSameLink, stationOf } from '../../railway/layout/graph.ts';
import type { Edge, Route, Signal } from '../../railway/layout/model.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import { legFrom, mustStopAt, needsPaddle, type Leg, type Timetable } from '../../railway/timetable.ts';
import type { Happening } from '../procedure.ts';

/** The foremost train whose head is on one of these edges, which are in running order. */
function foremost(edges: Edge[], { facing }: Signal, { occupancy }: Railway): Train | undefined {
  for (const edge of edges.toReversed()) {
    const trains = [...occupancy.on(edge)].filter(
      ({ direction, head, vehicles }) => !vehicles && direction === facing && head.edge === edge,
    );
    if (trains.length > 0) return trains.reduce((a, b) => (a.headRoom <= b.headRoom ? a : b));
  }
  return undefined;
}

/** The train that will be the next to pass an entry signal. */
export const nextToEnter = ({ line, signal }: Route, railway: Railway): Train | undefined =>
  railway.overranBy(signal) ?? foremost(inRunningOrder(line.edges, signal.facing), signal, railway);

/** The route that stands open from a signal, or will as soon as its points have moved. */
export function openRoute(signal: Signal | undefined, railway: Railway): Route | undefined {
  const open =
    signal &&
    (railway.lineside.isClear(signal) || railway.interlocking.routeFrom(signal)?.state === 'setting');
  return open ? railway.routeFrom(signal) : undefined;
}

export const signalAtEndOf = ({ track, signal }: Route): Signal | undefined =>
  farNode(track, signal.facing).signals[signal.facing];

/** The train that an exit route is for: the one on its track, or the one being let onto it. */
function trainFor({ track, signal, station }: Route, railway: Railway): Train | undefined {
  const present = foremost([track], signal, railway);
  if (present) return present;
  for (const entry of stationOf(railway.layout, station).routes) {
    if (entry.kind !== 'entry' || entry.track !== track || entry.signal.facing !== signal.facing) continue;
    const laid =
      railway.routeFrom(entry.signal) === entry ||
      railway.interlocking.routeOver(track.section)?.route === entry;
    const entering = laid ? foremost(entry.edges, signal, railway) : undefined;
    const next =
      entering ?? (openRoute(entry.signal, railway) === entry ? nextToEnter(entry, railway) : undefined);
    if (next) return next;
  }
  return undefined;
}

/** A train's next leg, on the line track that `exit` leads to; undefined if that is not its way at all. */
export function legOver(exit: Route, train: string | undefined, timetable: Timetable): Leg | undefined {
  const leg = legFrom(timetable.services.get(train ?? ''), exit.station);
  if (!leg || !isSameLink(leg.line, exit.line)) return undefined;
  return leg.line === exit.line ? leg : { ...leg, line: exit.line };
}

/**
 * What an open exit does to a train. It is itself the order to leave, except to a passenger train that
 * waits for the paddle, or one that has yet to make its stop (art. 502, 505, 508).
 */
function exitMeans(exit: Route, train: Train | undefined, railway: Railway, timetable: Timetable): Happening {
  const leg = legOver(exit, train?.number, timetable);
  if (train && !leg && legFrom(timetable.services.get(train.number), exit.station)) {
    return { type: 'route-to-wrong-line', route: exit, train: train.number };
  }
  const stands = train?.restingAt === exit.station;
  if (
    leg &&
    !(stands ? needsPaddle(leg.service, stationOf(railway.layout, exit.station)) : mustStopAt(leg.from))
  ) {
    return { type: 'authorised', leg, route: exit, how: stands ? 'departure' : 'pass' };
  }
  return {
    type: 'exit-cleared',
    post: exit.station,
    line: exit.line,
    route: exit,
    train: leg?.service.number,
  };
}

/** What clearing the signal of a route permits. `exit` is the route beyond an entry that is set together with it. */
export function permittedBy(route: Route, railway: Railway, timetable: Timetable, exit?: Route): Happening[] {
  const worked: Happening[] = isHandWorked(railway.layout, route.station)
    ? [{ type: 'signal-worked', signal: route.signal, cleared: true }]
    : [];
  if (route.kind === 'exit')
    return [...worked, exitMeans(route, trainFor(route, railway), railway, timetable)];
  const train = nextToEnter(route, railway);
  const beyond = exit ?? openRoute(signalAtEndOf(route), railway);
  const onward = beyond && exitMeans(beyond, train, railway, timetable);
  // An exit that was open already has been judged as such.
  const news = onward && (exit !== undefined || onward.type !== 'exit-cleared') ? [onward] : [];
  return [
    ...worked,
    { type: 'entry-cleared', route, train: train?.number, exitOpen: beyond !== undefined },
    ...news,
  ];
}

/** What putting the signal of a route back to stop takes away. */
export function withdrawnBy(route: Route, railway: Railway, timetable: Timetable): Happening[] {
  const exit = route.kind === 'exit' ? route : openRoute(signalAtEndOf(route), railway);
  const train = exit === route ? trainFor(route, railway) : nextToEnter(route, railway);
  const leg = exit && legOver(exit, train?.number, timetable);
  return [
    { type: 'signal-worked', signal: route.signal, cleared: false },
    ...(leg ? [{ type: 'authority-withdrawn', leg } as const] : []),
  ];
}

/** What an order to leave, by paddle or by word, means for a standing train. */
export function orderedOff(
  train: Train,
  station: string,
  railway: Railway,
  timetable: Timetable,
): Happening | undefined {
  const signal = farNode(train.head.edge, train.direction).signals[train.direction];
  const route = signal && railway.traffic.admits(signal, train) ? railway.routeFrom(signal) : undefined;
  const leg = route
    ? legOver(route, train.number, timetable)
    : legFrom(timetable.services.get(train.number), station);
  return (
    leg &&
    (route ? { type: 'authorised', leg, route, how: 'departure' } : { type: 'paddle-at-stop-signal', leg })
  );
}
