import type { Briefing, RouteOrder } from '../../machines/exercise/view.ts';

/** The positions that an ordered route needs of this post's points, such as `1+` and `2−`. */
export function pointsNeeded(
  { routes, timetable, places }: Briefing,
  { train, track, way }: RouteOrder,
): string[] {
  const calls = timetable.find((listed) => listed.train === train)?.calls ?? [];
  const route = routes.find(({ kind, variant, station, neighbour, ...route }) => {
    const here = calls.findIndex(({ place }) => place === station);
    const beyond = way === 'entry' ? calls.slice(0, here) : calls.slice(here + 1);
    const leadsThere = beyond.some(({ place }) =>
      places.some(({ id, name }) => id === place && name === neighbour),
    );
    return kind === way && route.track === track && !variant && leadsThere;
  });
  return route ? [...route.locking.points, ...route.locking.flank] : [];
}
