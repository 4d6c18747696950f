import { MINUTE, type Seconds } from '../common/time.ts';
import { headwayEnds, spacingChecks } from '../procedures/dispatch/conditions.ts';
import { isEarly, trainsSureToWait, trainsWithPriority } from '../procedures/dispatch/early-running.ts';
import type { LineKnowledge, Movement } from '../procedures/knowledge.ts';
import { trainsAwaited } from '../procedures/offer/conditions.ts';
import { isRungOn } from '../procedures/pre-announcement/procedure.ts';
import { linesAt, otherEnd, stationOf } from '../railway/layout/graph.ts';
import { legFrom, legsBetween, legTo, mustStopAt, type Leg } from '../railway/timetable.ts';
import { trackOfLine } from './detours.ts';
import { needsOf } from './order-writing.ts';
import { inSight, type Situation, type TrainInSight } from './situation.ts';

const SHORTEST_STOP: Seconds = 30;
/** Kept clear before a train with priority, for its offer. */
const MARGIN: Seconds = 2 * MINUTE;
/** A train less late than this is still in its booked path. */
const IN_PATH: Seconds = 3 * MINUTE;
const TO_PLATFORM: Partial<Record<TrainInSight['state'], Seconds>> = {
  approaching: 40,
  'at-signal': 90,
  entering: 30,
};

/** When and how a train is expected to leave the station (art. 225). */
export interface Forecast {
  leg: Leg;
  time: Seconds;
  movement: Movement;
}

/** Whether there is word that an accepted train has left the neighbour. */
function isOnItsWay(situation: Situation, known: LineKnowledge, train: string, departure: Seconds): boolean {
  const { now, post, panel } = situation;
  const { line, working, announcements, preAnnouncements } = known;
  const announcement = announcements.find((other) => other.train === train);
  const block = panel.blocks[line.id];
  if (line.block === 'none')
    return situation.at(otherEnd(line, post.id))?.lines.some(({ sent }) => sent.includes(train)) ?? false;
  if (announcement?.reported !== undefined && !(working.offers && isRungOn(line, working))) return true;
  if (block && working.byTelephone.length === 0)
    return block.sections.includes(true) && now >= departure - MINUTE;
  const rungAt = preAnnouncements.find(({ forward }) => forward === post.id)?.rungAt ?? -Infinity;
  if (isRungOn(line, working)) return rungAt > (announcement?.since ?? Infinity);
  // No news is good news where a departure is reported only when it is off its time (art. 234).
  return (!working.offers || block !== undefined) && now >= departure + MINUTE / 2;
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
  const departure =
    announcement?.reported ?? announcement?.time ?? known.offers.find((offer) => offer.train === train)?.time;
  if (!leg || leg.turnBack || departure === undefined || !isOnItsWay(situation, known, train, departure))
    return undefined;
  return Math.max(departure + leg.arrival - leg.departure, now + 90);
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

const keepsBookedTime = ({ service, from }: Leg, passing: boolean) =>
  from.stop === 'passengers' || (service.carriesStaff && !(passing && from.passes));

/** Art. 197-201: the first moment from `time` at which the train may go without being in another's way. */
function firstPath(situation: Situation, leg: Leg, time: Seconds): Seconds {
  const { service, departure, arrival, line } = leg;
  if (keepsBookedTime(leg, false)) return Math.max(time, departure);
  const arrives = time + arrival - departure;
  // With block sections a follower is held up only if it would catch this train before the next station.
  const isHeldUp = (other: Leg) =>
    other.service.direction !== service.direction ||
    line.signalled.length === 1 ||
    other.arrival < arrives + MARGIN;
  const [first] = trainsWithPriority(situation.timetable, leg, time - MINUTE, arrives + MARGIN).filter(
    isHeldUp,
  );
  if (isEarly(leg, time)) return first || wouldBlockLoop(situation, leg, time) ? departure : time;
  return first && !service.passenger && time >= departure + IN_PATH ? first.departure + MINUTE + 1 : time;
}

/** An accepted train has its path; only the rules on running early still hold it back. */
export function mayStartAt(
  { now, layout, timetable }: Situation,
  leg: Leg,
  soonest: Seconds,
  passing: boolean,
): Seconds {
  if (keepsBookedTime(leg, passing)) return Math.max(soonest, leg.departure);
  const time = Math.max(now, soonest);
  const delays = isEarly(leg, time) && trainsSureToWait(layout, timetable, leg, time).length > 0;
  return delays ? leg.departure : soonest;
}

/** Art. 305, 353: the trains already out on the line leave room for this one. */
export function lineHasRoom(
  { layout, timetable, lines }: Situation,
  known: LineKnowledge,
  leg: Leg,
): boolean {
  const beside = lines.find(({ line }) => line.id === known.line.double?.other);
  return spacingChecks(layout, timetable, leg, known, beside).every(({ met }) => met);
}

function forecast(situation: Situation, known: LineKnowledge, leg: Leg, arrival: Seconds): Forecast {
  const { number } = leg.service;
  const seen = inSight(situation, number);
  const accepted = known.offers.some(({ train, state }) => train === number && state === 'accepted');
  const stops =
    seen?.state === 'standing' ||
    mustStopAt(leg.from) ||
    leg.from.stop === 'duty' ||
    needsOf(situation, known, leg).length > 0;
  const ready =
    seen?.state === 'standing' ? (seen.readyAt ?? situation.now) : arrival + (stops ? SHORTEST_STOP : 0);
  const soonest = Math.max(ready, headwayEnds(known));
  const time = accepted ? soonest : firstPath(situation, leg, soonest);
  return { leg, time, movement: stops || time > ready + MINUTE ? 'departure' : 'pass' };
}

/** The trains that are here or on their way here and go on over a line track, the first to leave first. */
export function departuresOnto(situation: Situation, known: LineKnowledge): Forecast[] {
  const { now, post, timetable, trains, lines } = situation;
  const goesOn = (train: string) => {
    const leg = legFrom(timetable.services.get(train), post.id);
    const agreedOn = lines.find(({ offers }) =>
      offers.some((offer) => offer.train === train && offer.from === post.id && offer.state === 'accepted'),
    );
    // A train that is shunted here is not planned for until it has been made up.
    if (leg?.from.shunts && inSight(situation, train)?.state !== 'standing') return undefined;
    return leg && (agreedOn?.line ?? trackOfLine(situation, leg)) === known.line
      ? { ...leg, line: known.line }
      : undefined;
  };
  const here = trains.flatMap(({ train, state, atSignalBy = now, line, track }, index) => {
    // A train behind another that has yet to be let in cannot be planned for.
    const queues =
      !track &&
      trains
        .slice(0, index)
        .some((other) => other.line === line && line !== undefined && other.state !== 'leaving');
    const leg = state === 'leaving' || state === 'terminated' || queues ? undefined : goesOn(train);
    return leg
      ? [forecast(situation, known, leg, Math.max(now, atSignalBy) + (TO_PLATFORM[state] ?? 0))]
      : [];
  });
  const coming = lines.flatMap((inward) => {
    const waiting = trains.some(
      ({ line, state }) => line === inward.line.id && (state === 'approaching' || state === 'at-signal'),
    );
    const train = trainsAwaited(inward, post.id).find((other) => !inSight(situation, other));
    const leg =
      train === undefined || (waiting && !known.offers.some((offer) => offer.train === train))
        ? undefined
        : goesOn(train);
    const arrival = leg && expectedArrival(situation, inward, leg.service.number);
    return leg && arrival !== undefined ? [forecast(situation, known, leg, arrival)] : [];
  });
  return [...here, ...coming].sort((a, b) => a.time - b.time || a.leg.service.rank - b.leg.service.rank);
}
