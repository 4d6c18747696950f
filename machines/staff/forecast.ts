import { MINUTE, type Seconds } from '../common/time.ts';
import { isEarly, trainsSureToWait, trainsWithPriority } from '../procedures/dispatch/early-running.ts';
import type { LineKnowledge, Movement } from '../procedures/knowledge.ts';
import { trainsComing } from '../procedures/offer/conditions.ts';
import { hasBlockPosts, linesAt, stationOf } from '../railway/layout/graph.ts';
import type { Line } from '../railway/layout/model.ts';
import { legFrom, legsBetween, legTo, mustStopAt, type Leg } from '../railway/timetable.ts';
import { inSight, type Situation, type TrainInSight } from './situation.ts';

const SHORTEST_STOP: Seconds = 30;
/** Kept clear before a train with priority, for its offer. */
const HEADWAY: Seconds = 2 * MINUTE;
/** A train less late than this is still in its booked path. */
const IN_PATH: Seconds = 3 * MINUTE;
const TO_PLATFORM: Partial<Record<TrainInSight['state'], Seconds>> = {
  approaching: 75,
  'at-signal': 90,
  entering: 30,
};

/** When and how a train is expected to leave the station (art. 225). */
export interface Forecast {
  leg: Leg;
  time: Seconds;
  movement: Movement;
}

/** Undefined until there is word that the train has left the neighbour. */
export function expectedArrival(
  situation: Situation,
  known: LineKnowledge,
  train: string,
): Seconds | undefined {
  const { now, post, timetable } = situation;
  const leg = legTo(timetable.services.get(train), post.id);
  const announcement = known.announcements.find((other) => other.train === train && other.to === post.id);
  if (!leg || !announcement) return undefined;
  const rungAt = known.preAnnouncements.find(({ forward }) => forward === post.id)?.rungAt ?? -Infinity;
  const onItsWay = hasBlockPosts(known.line)
    ? rungAt > announcement.since
    : announcement.reported !== undefined;
  const booked = (announcement.reported ?? announcement.time) + leg.arrival - leg.departure;
  return onItsWay ? Math.max(booked, now + 90) : undefined;
}

/** A train ahead of its time must not take the loop that others are booked to cross in. */
function wouldBlockLoop({ layout, timetable }: Situation, leg: Leg, time: Seconds): boolean {
  const next = stationOf(layout, leg.to.place);
  const until = leg.to.departure;
  if (until === undefined || next.tracks.length > 2) return false;
  return linesAt(layout, next.id).some((line) =>
    legsBetween(timetable, line, time, until).some(
      ({ service, from }) => service !== leg.service && from.place === next.id,
    ),
  );
}

/** Art. 197-201: the first moment from `time` at which the train may go without being in another's way. */
function firstPath(situation: Situation, leg: Leg, time: Seconds): Seconds {
  const { service, from, departure, arrival } = leg;
  if ((service.passenger && !from.passes) || service.carriesStaff) return Math.max(time, departure);
  const inTheWay = (at: Seconds) =>
    trainsWithPriority(situation.timetable, leg, at - MINUTE, at + arrival - departure + HEADWAY);
  if (isEarly(leg, time))
    return inTheWay(time).length > 0 || wouldBlockLoop(situation, leg, time) ? departure : time;
  const [first] = service.passenger || time < departure + IN_PATH ? [] : inTheWay(time);
  return first ? first.departure + MINUTE + 1 : time;
}

/** An accepted train has its path; only the rules on running early still hold it back. */
export function mayStartAt(
  { now, layout, timetable }: Situation,
  leg: Leg,
  soonest: Seconds,
  passing: boolean,
): Seconds {
  const { service, from, departure } = leg;
  if ((service.passenger && !from.passes) || (service.carriesStaff && !passing))
    return Math.max(soonest, departure);
  const time = Math.max(now, soonest);
  const delays = isEarly(leg, time) && trainsSureToWait(layout, timetable, leg, time).length > 0;
  return delays ? departure : soonest;
}

function forecast(
  situation: Situation,
  leg: Leg,
  arrival: Seconds,
  seen: TrainInSight | undefined,
  accepted: boolean,
): Forecast {
  const stops = seen?.state === 'standing' || mustStopAt(leg.service, leg.from);
  const ready =
    seen?.state === 'standing' ? (seen.readyAt ?? situation.now) : arrival + (stops ? SHORTEST_STOP : 0);
  const time = accepted ? ready : firstPath(situation, leg, ready);
  return { leg, time, movement: stops || time > ready ? 'departure' : 'pass' };
}

/** The trains that are here or on their way here and go on over `line`, the first to leave first. */
export function departuresOnto(situation: Situation, line: Line): Forecast[] {
  const { now, post, timetable, trains, lines } = situation;
  const arrivals = [
    ...trains.flatMap(({ train, state }) =>
      state === 'leaving' || state === 'terminated' ? [] : [{ train, at: now + (TO_PLATFORM[state] ?? 0) }],
    ),
    ...lines.flatMap((known) => {
      const train = trainsComing(known, post.id).find((other) => !inSight(situation, other));
      const at = train === undefined ? undefined : expectedArrival(situation, known, train);
      return train === undefined || at === undefined ? [] : [{ train, at }];
    }),
  ];
  const offers = lines.find((known) => known.line === line)?.offers ?? [];
  return arrivals
    .flatMap(({ train, at }) => {
      const leg = legFrom(timetable.services.get(train), post.id);
      const accepted = offers.some((offer) => offer.train === train && offer.state === 'accepted');
      return leg?.line === line ? [forecast(situation, leg, at, inSight(situation, train), accepted)] : [];
    })
    .sort((a, b) => a.time - b.time || a.leg.service.rank - b.leg.service.rank);
}
