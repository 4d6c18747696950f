import { trainsComing } from '../procedures/offer/conditions.ts';
import { stationOf } from '../railway/layout/graph.ts';
import type { Route } from '../railway/layout/model.ts';
import { callAt, legFrom, suitsTrack, type Service } from '../railway/timetable.ts';
import type { Situation } from './situation.ts';

/** The panel shows nothing in the route's way. */
export function canSet({ panel }: Situation, route: Route): boolean {
  return route.sections.every(
    (id) => !panel.sections[id]?.occupied && !panel.sections[id]?.routeEdges.length,
  );
}

/** The trains that hold a track of the station or have been promised one. */
function trainsWithTrack({ trains, lines, post }: Situation): string[] {
  const leaving = trains.filter(({ state }) => state === 'leaving').map(({ train }) => train);
  const all = new Set([
    ...trains.map(({ train }) => train),
    ...lines.flatMap((known) => trainsComing(known, post.id)),
  ]);
  return [...all].filter((train) => !leaving.includes(train));
}

/**
 * A station always keeps one track that trains of the other direction can use. Then the foremost
 * train of each direction can always move on, and a single line cannot lock up.
 */
export function leavesRoom(
  station: string,
  tracks: number,
  present: (Service | undefined)[],
  newcomer: Service,
): boolean {
  const goesOn = (service: Service | undefined) => legFrom(service, station) !== undefined;
  const sameWay = present.filter((service) => goesOn(service) && service?.direction === newcomer.direction);
  return present.length < tracks && (!goesOn(newcomer) || sameWay.length < Math.max(1, tracks - 1));
}

export function hasRoomFor(situation: Situation, service: Service): boolean {
  const { post, layout, timetable, trains } = situation;
  const { tracks } = stationOf(layout, post.id);
  const present = trainsWithTrack(situation).filter((train) => train !== service.number);
  const call = callAt(service, post.id);
  const taken = trains.filter(({ train }) => present.includes(train)).map(({ track }) => track);
  const suitable = tracks.filter(
    (track) => call && suitsTrack(service, call, track) && !taken.includes(track.track),
  );
  const services = present.map((train) => timetable.services.get(train));
  return suitable.length > 0 && leavesRoom(post.id, tracks.length, services, service);
}

/** The booked track if it can be had, or else one that suits the train and is booked for nobody who is coming. */
export function chooseEntry(situation: Situation, entries: Route[], train: string): Route | undefined {
  const { post, timetable } = situation;
  const service = timetable.services.get(train);
  const call = callAt(service, post.id);
  const wanted = trainsWithTrack(situation).map(
    (other) => callAt(timetable.services.get(other), post.id)?.track,
  );
  const drawback = ({ track }: Route) => {
    if (service && call && !suitsTrack(service, call, track))
      return service.vehicle.length < track.length ? 3 : 4;
    return track === call?.track ? 0 : wanted.includes(track) ? 2 : 1;
  };
  return entries
    .filter((route) => canSet(situation, route) && drawback(route) < 4)
    .sort((a, b) => drawback(a) - drawback(b))[0];
}
