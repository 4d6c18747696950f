import type { View } from '../../machines/exercise/view.ts';

/** What is going on while the post has nothing to do, most immediate first. Worded by `coach.lull`. */
export function lullOf({ lines, trains, panel, routeOrders, notices, cab, yard }: View): {
  reason: string;
  train?: string;
} {
  if (cab) return { reason: cab.state === 'moving' ? 'driving' : 'inCab' };
  const onLine = (wanted: string) => lines.find(({ state }) => state === wanted);
  if (Object.values(panel.signals).some(({ route }) => route?.state === 'setting'))
    return { reason: 'setting' };
  if (Object.values(panel.points).some(({ position }) => position === 'moving'))
    return { reason: 'throwing' };
  if (panel.trains.some(({ vehicles }) => vehicles === 'shunting') && routeOrders.length > 0)
    return { reason: 'shunting' };
  const candidates = {
    offered: onLine('offered'),
    preparing: routeOrders.find(({ state }) => state === 'ordered' || state === 'preparing'),
    moving: trains.find(({ state }) => ['approaching', 'entering', 'leaving'].includes(state)),
    running: onLine('running'),
    accepted: onLine('accepted'),
    agreed: onLine('agreed'),
    announced: onLine('announced'),
  };
  if (yard?.jobs.length && !Object.values(candidates).some(Boolean)) return { reason: 'jobInHand' };
  if (yard && Object.keys(panel.signals).length === 0) return { reason: 'noJob' };
  const troubled = notices.length + panel.faults.length > 0;
  const [reason = troubled ? 'troubled' : 'quiet', subject] =
    Object.entries(candidates).find(([, found]) => found) ?? [];
  return { reason, train: subject?.train };
}
