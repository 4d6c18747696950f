import type { Seconds } from '../../common/time.ts';
import { holdsAt, inTheWay, lookAlong } from '../../railway/equipment/box-area.ts';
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

/** Art. 469: what a switchman vouches for when he reports. `clear` is whether he says "volno". */
export function reportChecks(
  railway: Railway,
  box: Box,
  order: Pick<KnownRouteOrder, 'train' | 'route' | 'looks' | 'unanswered'>,
  clear: boolean,
  now: Seconds,
): Check[] {
  const { layout, lineside, points, occupancy } = railway;
  const { train, route } = order;
  const about = { post: box.id, train };
  const looked = box.id in order.looks;
  const found = inTheWay(lookAlong(layout, box, route.track, occupancy, now), box, route, train);
  const holds = holdsAt(layout, route, box);
  const wrong = holds.find(({ element, position }) => lineside.positionOf(element) !== position);
  const open = holds.find((hold) => needsLock(hold, route) && !points.isLocked(hold.element));
  return [
    { rule: 'route-order-not-repeated', ...about, met: !order.unanswered.includes(box.id) },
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
