import { servesTrain } from '../procedures/entry/conditions.ts';
import { trainsAwaited } from '../procedures/offer/conditions.ts';
import { stationOf } from '../railway/layout/graph.ts';
import type { Edge, Line, Station } from '../railway/layout/model.ts';
import { callAt, legFrom, type Service } from '../railway/timetable.ts';
import { trackFor, type Situation } from './situation.ts';

/** The longest train that a dispatcher would squeeze in behind standing wagons unbidden. */
const SHORT_TRAIN = 100;

/** A train that needs a track, and the line that it comes from. */
export interface Claim {
  service: Service;
  line?: Line;
}

/** Who holds the tracks of a station, and who has been promised one. */
export interface Yard {
  station: Station;
  free: Edge[];
  holders: Service[];
  promised: Claim[];
}

export function yardOf(situation: Situation): Yard {
  const { post, layout, timetable, panel, trains, lines } = situation;
  const { orders = [], obstructed = [] } = situation.station ?? {};
  const station = stationOf(layout, post.id);
  const known = lines.flatMap((line) =>
    trainsAwaited(line, post.id).map((train) => ({ train, line: line.line })),
  );
  const placed = new Map<string, string>();
  for (const { train } of [...trains.filter(({ state }) => state !== 'leaving'), ...known]) {
    const track = trackFor(situation, train);
    if (track) placed.set(train, track);
  }
  const inUse = [
    ...placed.values(),
    ...obstructed,
    ...orders.map(({ route }) => route.track.track),
    ...trains.map(({ track }) => track),
  ];
  const isFree = ({ track, section }: Edge) =>
    !inUse.includes(track) &&
    !panel.sections[section]?.occupied &&
    !panel.sections[section]?.routeEdges.length;
  const gone = (train: string) =>
    placed.has(train) || trains.some((seen) => seen.train === train && seen.state === 'leaving');
  // What comes back from the line bars it until it is in, so it is owed a track before any other train.
  const returning = lines
    .flatMap(({ uses }) => uses)
    .filter(
      ({ booked, destination, back, service: { number } }) =>
        booked &&
        destination === post.id &&
        !back &&
        !gone(number) &&
        !known.some(({ train }) => train === number),
    )
    .map(({ service, line }): Claim => ({ service, line }));
  return {
    station,
    free: station.tracks.filter(isFree),
    holders: [...placed.keys()].flatMap((train) => timetable.services.get(train) ?? []),
    // A train on a double line can wait at the signal without standing in anybody's way, so it is promised nothing.
    promised: returning.concat(
      known.flatMap(({ train, line }) => {
        const service = timetable.services.get(train);
        return service &&
          !gone(train) &&
          !line.double &&
          callAt(service, post.id) &&
          !callAt(service, post.id)?.occupied
          ? [{ service, line }]
          : [];
      }),
    ),
  };
}

/** Each claim can have a track of its own that serves it. */
function canHouse(station: Station, free: Edge[], [claim, ...rest]: Claim[]): boolean {
  return (
    !claim ||
    free.some(
      (track) =>
        servesTrain(station, claim.service, track, claim.line) &&
        canHouse(
          station,
          free.filter((other) => other !== track),
          rest,
        ),
    )
  );
}

/**
 * A station always keeps one track that trains of the other direction can use. Then the foremost
 * train of each direction can always move on, and a single line cannot lock up.
 */
function keepsWayOpen({ station, free, holders, promised }: Yard, newcomer: Service): boolean {
  const goesOn = (service: Service) => service !== newcomer && legFrom(service, station.id) !== undefined;
  const sameWay = [...holders, ...promised.map(({ service }) => service)].filter(
    (service) => goesOn(service) && service.direction === newcomer.direction,
  );
  return (
    legFrom(newcomer, station.id) === undefined ||
    sameWay.length < Math.max(1, free.length + holders.length - 1)
  );
}

/** The free tracks that a train can have without taking what another has been promised. */
export function tracksFor(yard: Yard, claim: Claim): Edge[] {
  const { station, free, promised } = yard;
  const others = promised.filter(({ service }) => service !== claim.service);
  const serving = free.filter((track) => servesTrain(station, claim.service, track, claim.line));
  const fair = serving.filter((track) =>
    canHouse(
      station,
      free.filter((other) => other !== track),
      others,
    ),
  );
  // A promise is kept even where something unforeseen has made it impossible to keep them all.
  if (others.length < promised.length) return fair.length > 0 ? fair : serving;
  return keepsWayOpen(yard, claim.service) ? fair : [];
}

/** The occupied track that a train is to enter: as booked, or when it ends here and wagons leave it no other (art. 530, 531). */
export function occupiedTrackFor(situation: Situation, yard: Yard, claim: Claim): Edge | undefined {
  const { service, line } = claim;
  const call = callAt(service, yard.station.id);
  const track = call?.track;
  if (!track || yard.free.includes(track)) return undefined;
  if (call.occupied) return track;
  const isHeld = ({ track: number }: Edge) =>
    yard.holders.some((holder) => trackFor(situation, holder.number) === number);
  const hopeless = yard.station.tracks.every(
    (other) =>
      !servesTrain(yard.station, service, other, line) || (!yard.free.includes(other) && !isHeld(other)),
  );
  return hopeless && call.departure === undefined && service.vehicle.length <= SHORT_TRAIN
    ? track
    : undefined;
}

export function hasRoomFor(situation: Situation, service: Service, line: Line): boolean {
  if (line.double) return true;
  const yard = yardOf(situation);
  return (
    tracksFor(yard, { service, line }).length > 0 ||
    occupiedTrackFor(situation, yard, { service, line }) !== undefined
  );
}
