import { farNode, inRunningOrder } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import { legFrom, mustStopAt, type Leg, type Timetable } from '../../railway/timetable.ts';
import type { Happening } from '../procedure.ts';

/** The train that will be the next to take an entry route. */
function nextToEnter({ edges, line, signal }: Route, { occupancy }: Railway): Train | undefined {
  for (const edge of inRunningOrder([...inRunningOrder(line.edges, signal.facing), ...edges], -1)) {
    const train = [...occupancy.on(edge)].find(
      ({ direction, head }) => direction === signal.facing && head.edge === edge,
    );
    if (train) return train;
  }
  return undefined;
}

/** The train that an exit route is for: the one on its track, or the one being let onto it. */
function trainFor(exit: Route, railway: Railway): Train | undefined {
  const { track, signal } = exit;
  const present = [...railway.occupancy.on(track)].find(
    ({ direction, head }) => direction === signal.facing && head.edge === track,
  );
  const entry = railway.interlocking.routeOver(track.section);
  const open = entry && entry.state !== 'cancelling' && entry.route.signal.facing === signal.facing;
  return present ?? (open ? nextToEnter(entry.route, railway) : undefined);
}

function legOver(exit: Route, train: Train | undefined, timetable: Timetable): Leg | undefined {
  return train && legFrom(timetable.services.get(train.number), exit.station);
}

/** The exit route that stands open beyond an entry route. */
function exitBeyond(entry: Route, { interlocking, lineside }: Railway): Route | undefined {
  const signal = farNode(entry.track, entry.signal.facing).signals[entry.signal.facing];
  const locked = signal && interlocking.routeFrom(signal);
  return locked && (locked.state === 'setting' || lineside.aspectOf(signal) === 'proceed')
    ? locked.route
    : undefined;
}

/**
 * What clearing the signal of a route permits. An exit signal is itself the order to leave, except to
 * a passenger train that stands or is booked to stop, which waits for the paddle (art. 502, 505, 508).
 */
export function permittedBy(route: Route, railway: Railway, timetable: Timetable): Happening | undefined {
  const exit = route.kind === 'exit' ? route : exitBeyond(route, railway);
  if (!exit) return undefined;
  const train = exit === route ? trainFor(exit, railway) : nextToEnter(route, railway);
  const leg = legOver(exit, train, timetable);
  const stands = train?.restingAt === exit.station;
  if (leg && !(stands ? leg.service.passenger : mustStopAt(leg.service, leg.from))) {
    return { type: 'authorised', leg, how: stands ? 'departure' : 'pass' };
  }
  return exit === route
    ? { type: 'exit-cleared', post: exit.station, line: exit.line, train: leg?.service.number }
    : undefined;
}

/** What putting the signal of a route back to stop takes away. */
export function withdrawnBy(route: Route, railway: Railway, timetable: Timetable): Happening | undefined {
  const exit = route.kind === 'exit' ? route : exitBeyond(route, railway);
  const train = exit === route ? trainFor(route, railway) : nextToEnter(route, railway);
  const leg = exit && legOver(exit, train, timetable);
  return leg && { type: 'authority-withdrawn', leg };
}
