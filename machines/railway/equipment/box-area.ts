import type { Seconds } from '../../common/time.ts';
import type { Sighting } from '../events.ts';
import { along, opposite, stationOf } from '../layout/graph.ts';
import type { Box, Edge, Hold, Layout, Route } from '../layout/model.ts';
import type { Train } from '../motion/train.ts';
import type { Occupancy } from './occupancy.ts';
import { operatorOf } from './points-control.ts';

/** The points and derailers of a route that one box has to set. */
export const holdsAt = (layout: Layout, route: Route, box: Box): Hold[] =>
  route.holds.filter(({ element }) => operatorOf(layout, element) === box.id);

/** The vehicles in a box's throat and in its half of a track, from the outer end inwards (art. 456, 457). */
export function lookAlong(
  layout: Layout,
  box: Box,
  track: Edge,
  occupancy: Occupancy<Train>,
  now: Seconds,
): Sighting[] {
  const inward = opposite(box.side);
  const entry = stationOf(layout, box.station).routes.find(
    (route) => route.track === track && route.kind === 'entry' && route.signal.facing === inward,
  );
  const throat = entry?.edges.filter((edge) => edge !== track) ?? [];
  const nearest = (train: Train) =>
    Math.min(...train.extentOn(track, now).map((offset) => along(track, offset, inward)));
  const onTrack = [...occupancy.on(track)]
    .filter((train) => nearest(train) < track.length / 2)
    .sort((a, b) => nearest(a) - nearest(b));
  const found = new Set([...throat.flatMap((edge) => [...occupancy.on(edge)]), ...onTrack]);
  return [...found].map((train) => {
    const where = onTrack.includes(train) ? 'track' : 'throat';
    // An engine that stands on a track is only one more vehicle there.
    const atRest = where === 'track' && !train.moving;
    return train.vehicles
      ? { what: atRest ? 'wagons' : train.vehicles, where }
      : { what: 'train', train: train.number, where };
  });
}

/** The box whose points a route runs over: an entry's first, an exit's last. The other only looks along the track. */
export const setsPoints = (box: Box, { kind, signal }: Route): boolean =>
  box.side === (kind === 'entry' ? opposite(signal.facing) : signal.facing);

/** What of a look stands in a route: for a train that leaves, only what lies ahead of it. */
export function inTheWay(found: Sighting[], box: Box, route: Route, train: string): Sighting[] {
  const own = found.findIndex((sighting) => sighting.train === train);
  return (own < 0 ? found : found.slice(0, own)).filter(
    ({ where }) => where === 'track' || setsPoints(box, route),
  );
}
