import type { Seconds } from '../../common/time.ts';
import { farNode, lineOf } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import type { Train } from '../../railway/motion/train.ts';
import { lastEdge, lineBeyond, pointsOn, type Way } from '../../railway/shunting/ways.ts';
import { legTo, type Timetable } from '../../railway/timetable.ts';
import type { LineKnowledge } from '../knowledge.ts';
import { trainsAwaited } from '../offer/conditions.ts';
import type { Office } from '../procedure.ts';
import type { KnownJob } from '../shunting/knowledge.ts';
import type { KnownRouteOrder } from '../station-knowledge.ts';

/** The trains that are coming to a station over a line, each with its time by the announcement and the timetable. */
export function trainsDue(
  timetable: Timetable,
  known: LineKnowledge,
  station: string,
): { train: string; at: Seconds }[] {
  return trainsAwaited(known, station).flatMap((train) => {
    const leg = legTo(timetable.services.get(train), station);
    const announcement = known.announcements.find((other) => other.train === train);
    const departure =
      announcement?.reported ??
      announcement?.time ??
      known.offers.find((offer) => offer.train === train)?.time;
    return leg && !leg.turnBack
      ? { train, at: departure === undefined ? -Infinity : departure + leg.arrival - leg.departure }
      : [];
  });
}

/** Art. 720, 723: the train that an outward move would run against, unless it has stopped at the entry signal. */
export function trainOpposed(
  office: Pick<Office, 'layout' | 'timetable' | 'knowledgeOf'>,
  { station, job }: KnownJob,
  way: Way,
  now: Seconds,
  isHeld: (train: string) => boolean,
): string | undefined {
  const { layout, timetable } = office;
  const line = lineBeyond(way);
  if (!line) return undefined;
  return trainsDue(timetable, office.knowledgeOf(station, lineOf(layout, line)), station).find(
    ({ train, at }) =>
      at - now <= layout.localRules.shuntingEndsBefore && train !== job.run?.fetch && !isHeld(train),
  )?.train;
}

/** Art. 666: the way runs over a train route, or needs its points otherwise. */
export const threatens = (way: Way, { edges, holds }: Route): boolean =>
  way.edges.slice(way.edges.length > 1 ? 1 : 0).some((edge) => edges.includes(edge)) ||
  pointsOn(way).some(([element, position]) =>
    holds.some((hold) => hold.element === element && hold.position !== position),
  );

/** A train counts as standing at a signal within this many metres of it. */
const AT_SIGNAL = 50;

export const standsAtEntry = (train: Train | undefined): boolean =>
  train?.moving === false &&
  farNode(train.head.edge, train.direction).signals[train.direction]?.kind === 'entry' &&
  train.headRoom < AT_SIGNAL;

/** Art. 721: until his box has reported an ordered route, a switchman may still let shunting out of its way. */
export const barsMove = ({ route, awaiting, trainClear }: KnownRouteOrder, way: Way, post: string): boolean =>
  !trainClear && (awaiting.includes(post) ? lastEdge(way) === route.track : threatens(way, route));
