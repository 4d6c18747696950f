import type { Seconds } from '../../common/time.ts';
import { holdsAt, inTheWay, lookAlong, setsPoints } from '../../railway/equipment/box-area.ts';
import type { Box, Hold, Route } from '../../railway/layout/model.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Check } from '../charting/actions.ts';
import type { KnownRouteOrder } from '../station-knowledge.ts';

export const isOntoVehicles = ({ trackState }: Pick<KnownRouteOrder, 'trackState'>): boolean =>
  trackState === 'occupied' || trackState === 'extra-occupied';

/** Art. 464, 465: points run over in the trailing direction need no lock while they are guarded. */
function needsLock({ element, flank }: Hold, { signal }: Route): boolean {
  return flank || !('legs' in element) || element.node.edges[signal.facing].length === 2;
}

/** Art. 466: its tail is beyond the last points of the route. */
export function hasClearedPoints(
  { traffic }: Railway,
  { train: number, route }: Pick<KnownRouteOrder, 'train' | 'route'>,
  now: Seconds,
): boolean {
  const train = traffic.trains.get(number);
  if (train?.head.edge.station !== route.station && train?.head.edge.line !== route.line.id) return false;
  const tail = train.kmAt(now) * train.direction - train.vehicle.length / 1000;
  // The signal counts too, for a route that has no points.
  const marks = [route.signal, ...route.holds.flatMap(({ element, flank }) => (flank ? [] : element))];
  return marks.every(({ node }) => tail > node.km * train.direction);
}

/** Art. 474, 475, 536: whether `result` is what this box has to say of the route. */
export function isCompleteReport(
  { layout, occupancy }: Railway,
  box: Box,
  order: Pick<KnownRouteOrder, 'route' | 'trackState'>,
  result: string | undefined,
  now: Seconds,
): boolean {
  const { route } = order;
  if (setsPoints(box, route))
    return result === 'set-and-clear' || (result === 'set' && isOntoVehicles(order));
  // Beyond the vehicles he reports the track occupied even if his own part is free.
  const beyondVehicles =
    isOntoVehicles(order) &&
    occupancy.isOccupied(route.track.section) &&
    !lookAlong(layout, box, route.track, occupancy, now).some(({ where }) => where === 'track');
  return result !== 'set' && !beyondVehicles;
}

/** Art. 469: what a switchman vouches for when he reports. `clear` is whether he says "volno". */
export function reportChecks(
  railway: Railway,
  box: Box,
  order: Pick<KnownRouteOrder, 'train' | 'route' | 'looks'>,
  clear: boolean,
  now: Seconds,
): Check[] {
  const { layout, lineside, points, occupancy } = railway;
  const { train, route } = order;
  const about = { post: box.id, train };
  const found = inTheWay(lookAlong(layout, box, route.track, occupancy, now), box, route, train);
  const seen = order.looks[box.id];
  // Wagons that he saw may have been taken away since, but only another look tells him so.
  const wagonsGone =
    seen?.some(({ what }) => what === 'wagons') && !found.some(({ what }) => what === 'wagons');
  const looked = seen !== undefined && !(wagonsGone && route.kind === 'entry');
  const holds = holdsAt(layout, route, box);
  const wrong = holds.find(({ element, position }) => lineside.positionOf(element) !== position);
  const open = holds.find((hold) => needsLock(hold, route) && !points.isLocked(hold.element));
  return [
    { rule: 'shunting-not-stopped', ...about, met: !found.some(({ what }) => what === 'shunting') },
    { rule: 'route-reported-without-looking', ...about, met: looked },
    {
      rule: 'occupied-route-reported-clear',
      ...about,
      met: !looked || !clear || found.every(({ what }) => what === 'shunting'),
    },
    { rule: 'route-reported-points-wrong', ...about, met: !wrong, actual: wrong?.element.name },
    {
      rule: 'route-reported-unlocked',
      ...about,
      met: !open || wrong !== undefined,
      actual: open?.element.name,
    },
  ];
}
