import { drawingUp } from '../etcs/authority.ts';
import { designedEnd, exclusionFor } from '../etcs/layout/equipped-line.ts';
import type { Route } from '../railway/layout/model.ts';
import { STOPPING_MARGIN } from '../railway/motion/look-ahead.ts';
import { shortfallOn } from '../railway/motion/shortfall.ts';
import { callAt, type Service } from '../railway/timetable.ts';
import type { Situation } from './situation.ts';

/** An exclusion holds other trains up, so it is only for one that would otherwise foul the points or miss the platform. */
export function needsExclusion({ layout }: Situation, service: Service, route: Route): boolean {
  const { brakes, length } = service.vehicle;
  const call = callAt(service, route.station);
  const signal = brakes && call && !call.passes && exclusionFor(layout, route)?.end;
  const end = signal && designedEnd(layout, signal, false);
  if (!end) return false;
  const { stopsAt } = drawingUp({ ...brakes, length }, end, STOPPING_MARGIN);
  const { offTrack, offPlatform } = shortfallOn(route.track, signal, length, -stopsAt);
  return offTrack > 0 || (service.passenger && offPlatform > 0);
}

/** None of the routes that it would lock out is locked now. */
export function canExclude({ layout, panel }: Situation, route: Route): boolean {
  const endangered = exclusionFor(layout, route)?.endangered ?? [];
  return !Object.values(panel.signals).some(({ route: locked }) => locked && endangered.includes(locked.id));
}

export const isLockedOut = ({ panel }: Situation, { id }: Route): boolean =>
  Object.values(panel.exclusions ?? {}).some((routes) => routes.includes(id));
