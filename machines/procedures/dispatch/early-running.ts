import { MINUTE, type Seconds } from '../../common/time.ts';
import { otherEnd, placeOf, sectionAt } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { shortestRun } from '../../railway/motion/running-time.ts';
import { legsBetween, type Leg, type Timetable } from '../../railway/timetable.ts';

/** Times are kept in minutes, so less than one is no head start. */
export const isEarly = (leg: Leg, time: Seconds): boolean => time <= leg.departure - MINUTE;

/** The passenger trains and more important trains booked onto the leg's line within a span of time (art. 199 a). */
export function trainsWithPriority(timetable: Timetable, leg: Leg, from: Seconds, until: Seconds): Leg[] {
  return legsBetween(timetable, leg.line, from, until).filter(
    ({ service }) => service !== leg.service && (service.passenger || service.rank < leg.service.rank),
  );
}

/** Those of them that a train leaving `now` would hold up even if it ran at full speed throughout. */
export function trainsSureToWait(layout: Layout, timetable: Timetable, leg: Leg, now: Seconds): Leg[] {
  const { line, service, from, to } = leg;
  const reaches = (place: string) =>
    now + shortestRun(line, service.vehicle, placeOf(layout, from.place).km, placeOf(layout, place).km);
  const firstSectionFree = reaches(otherEnd(sectionAt(line, from.place), from.place));
  return trainsWithPriority(timetable, leg, now, reaches(to.place)).filter(
    (other) => other.service.direction !== service.direction || other.departure < firstSectionFree,
  );
}
