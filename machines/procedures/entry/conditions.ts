import { farNode } from '../../railway/layout/graph.ts';
import type { Edge, Route, Station } from '../../railway/layout/model.ts';
import { callAt, legFrom, suitsTrack, type Service, type Timetable } from '../../railway/timetable.ts';
import type { Check } from '../charting/actions.ts';
import type { Notice, StationKnowledge } from '../station-knowledge.ts';

/** A train about to be let in, as its dispatcher sees it. */
export interface Entry {
  route: Route;
  service: Service;
  /** Its exit signal is clear, and it has no stop to make. */
  passes: boolean;
  /** Vehicles are known to stand on the track. */
  occupied: boolean;
  /** It has been stopped at the entry signal. */
  stoppedAtSignal: boolean;
  /** The tracks that it could be given instead. */
  alternatives: Edge[];
}

const NOT_TOLD: Record<Notice, Pick<Check, 'rule'>> = {
  'occupied-track': { rule: 'occupied-track-not-told' },
  'dead-end-track': { rule: 'dead-end-track-not-told' },
  'unscheduled-stop': { rule: 'unscheduled-stop-not-told' },
};

/** Where a train would run if it failed to stop at the end of its entry route. */
function continuation({ track, signal }: Route): string[] {
  return farNode(track, signal.facing).edges[signal.facing].map(({ section }) => section);
}

const touches = (sections: string[], route: Route) =>
  sections.some((section) => route.sections.includes(section));

/** Art. 558, for a route that is about to be permitted while other trains are moving. */
function simultaneousCheck(
  { station, arriving, departing }: StationKnowledge,
  route: Route,
  train: string,
  stops: boolean,
): Check[] {
  if (station.simultaneousEntries) return [];
  const endangers = (other: { route: Route }) => stops && touches(continuation(route), other.route);
  const moving =
    arriving.find(
      (other) =>
        other.train !== train &&
        (endangers(other) || (!other.passes && touches(continuation(other.route), route))),
    ) ?? departing.find((other) => other.train !== train && endangers(other));
  return [{ rule: 'simultaneous-routes', post: station.id, train, met: !moving, actual: moving?.train }];
}

export const exitChecks = (known: StationKnowledge, route: Route, train: string): Check[] =>
  simultaneousCheck(known, route, train, false);

/** How many tracks further from the station building `track` lies than `other`. */
const furtherBy = ({ levelAccess }: Station, track: Edge, other: Edge) =>
  (track.from.row - other.from.row) * (levelAccess === 'top' ? 1 : -1);

/** Art. 514, 519, 520: nothing runs between the building and a train whose passengers cross on the level. */
function passengerChecks(
  known: StationKnowledge,
  timetable: Timetable,
  { route, service, passes, alternatives }: Entry,
): Check[] {
  const { station, arriving, atPlatform } = known;
  if (!station.levelAccess) return [];
  const about = { post: station.id, train: service.number };
  const takesPassengers = (train: string) =>
    callAt(timetable.services.get(train), station.id)?.stop === 'passengers';
  const beyond = (track: Edge | undefined) => (track ? furtherBy(station, track, route.track) : 0);
  const trackOf = (number: string) => station.tracks.find(({ track }) => track === number);
  const standing = atPlatform.filter(({ track }) => beyond(trackOf(track)) > 0);
  const unwarned = standing.find(({ warned }) => !warned);
  const dangerFrom = (other?: { train: string }): Check[] => [
    { rule: 'passengers-endangered', ...about, met: !other, actual: other?.train },
    { rule: 'passengers-not-warned', ...about, met: !unwarned || !!other, actual: unwarned?.train },
  ];
  // Art. 518: a second passenger train stops short of the first one's passengers, so a warning is enough.
  if (takesPassengers(service.number))
    return dangerFrom(
      arriving.find((other) => !takesPassengers(other.train) && beyond(other.route.track) < 0),
    );
  const crossing =
    arriving.find((other) => takesPassengers(other.train) && beyond(other.route.track) > 0) ??
    standing.find(({ boarding }) => boarding);
  const adjacent = standing.find(({ track }) => beyond(trackOf(track)) === 1);
  const avoidable =
    adjacent &&
    alternatives.some(
      (track) => ![1, 0].includes(furtherBy(station, trackOf(adjacent.track) ?? track, track)),
    );
  return [
    ...dangerFrom(crossing),
    {
      rule: 'pass-in-front-of-passengers',
      ...about,
      met: !(passes && avoidable) || !!crossing,
      actual: adjacent?.train,
    },
  ];
}

/** What the driver has to be told before this entry (art. 529-531, 548). */
export function noticesFor(
  { station }: StationKnowledge,
  { route, service, passes, occupied, stoppedAtSignal }: Entry,
): Notice[] {
  const call = callAt(service, station.id);
  // An independent entry signal does not tell him that the exit signal is at stop.
  const surprised = station.boxes.length > 0 && call?.passes && !passes && !stoppedAtSignal;
  return [
    ...(occupied && !call?.occupied ? (['occupied-track'] as const) : []),
    ...(route.deadEnd && !occupied && !call?.occupied ? (['dead-end-track'] as const) : []),
    ...(surprised ? (['unscheduled-stop'] as const) : []),
  ];
}

/** All that D2 asks before an entry signal is cleared, beyond the route itself. */
export function entryChecks(known: StationKnowledge, timetable: Timetable, entry: Entry): Check[] {
  const { route, service, passes, occupied } = entry;
  const about = { post: known.station.id, train: service.number };
  const leaving = [...known.departing, ...known.exitsSet].find(
    (other) => other.train !== service.number && other.route.track === route.track,
  );
  // Art. 469: having ordered a pass, he has not meant to stop the train but has cleared the wrong signal first.
  const orderedThrough = known.orders.some(({ train, through }) => train === service.number && through);
  const untold = (notice: Notice) =>
    notice === 'unscheduled-stop' && orderedThrough ? { rule: 'entry-before-exit-signal' } : NOT_TOLD[notice];
  return [
    ...noticesFor(known, entry).map((notice) => ({
      ...untold(notice),
      ...about,
      met: known.told.some((told) => told.train === service.number && told.notice === notice),
    })),
    ...(occupied
      ? [{ rule: 'entry-behind-departing-train', ...about, met: !leaving, actual: leaving?.train }]
      : []),
    ...simultaneousCheck(known, route, service.number, !passes),
    ...passengerChecks(known, timetable, entry),
  ];
}

/** Whether a train can come in on a track from `entry`'s line and go on from it as booked. */
export function servesTrain(
  station: Station,
  service: Service,
  track: Edge,
  line: Route['line'] | undefined,
): boolean {
  const call = callAt(service, station.id);
  const onward = legFrom(service, station.id)?.line;
  const has = (kind: Route['kind'], over: Route['line'] | undefined) =>
    !over ||
    station.routes.some((route) => route.kind === kind && route.track === track && route.line === over);
  return call !== undefined && suitsTrack(service, call, track) && has('entry', line) && has('exit', onward);
}
