import { MINUTE, type Seconds } from '../../common/time.ts';
import { isPastLimit } from '../../procedures/past-limit/procedure.ts';
import { stationBeyond } from '../../procedures/shunting-move/naming.ts';
import { isClear, tracksToFree } from '../../procedures/shunting/conditions.ts';
import { briefings } from '../../procedures/shunting/crewless.ts';
import { isOn, liesWithin } from '../../procedures/station-crossing/procedure.ts';
import { lineOf, stationOf } from '../../railway/layout/graph.ts';
import { trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import { lastEdge } from '../../railway/shunting/ways.ts';
import type { Behaviour, Intent } from '../situation.ts';
import { nextOnRun } from './leading-pmd.ts';
import { askingPermission, reportingStop, taking, type Leading } from './moving.ts';
import { courseFor, goesPastLimit, type Course } from './planning.ts';
import { calling } from './radio.ts';
import { nextStep } from './steps.ts';

/** He does not set out from a track with less time than this left. */
const ONE_TRANSFER: Seconds = 3 * MINUTE;

/** Art. 750: he says so as soon as he has no more need of the track beyond the limit. */
function leavingLimit(
  { layout, yard: { known } }: Leading,
  cut: Cut,
  { transfers }: Course,
): Intent | undefined {
  const { limit } = known;
  const done =
    limit &&
    trackUnder(cut) &&
    !transfers.some(goesPastLimit) &&
    !isPastLimit(known, lineOf(layout, limit.line));
  return done
    ? calling(known, { code: 'report-limit-clear', rule: 'past-limit-end-misreported' }, 'limit-ended')
    : undefined;
}

function nextInStation(situation: Leading, cut: Cut): Intent | undefined {
  const { layout, now, yard } = situation;
  const { known } = yard;
  const { job, cuts, state, permission, limit } = known;
  const sight = { layout, job, cut, cuts, tracks: yard.tracks };
  const permitted = yard.tracks.filter(({ track }) => !track || permission?.tracks.includes(track));
  const allowed = state === 'waiting' ? undefined : courseFor({ ...sight, tracks: permitted });
  const course = allowed ?? courseFor(sight);
  const step = course && nextStep(sight, course);
  const first = course && leavingLimit(situation, cut, course);
  if (first) return first;
  if (course && !step)
    return calling(
      known,
      { code: 'report-shunting-finished', rule: 'shunting-task-not-done' },
      'shunting-finished',
    );
  const mayRest = state !== 'waiting' && isClear(known, tracksToFree(known));
  const outOfTime = now + ONE_TRANSFER > (permission?.until ?? Infinity) && step?.type === 'move' && step.way;
  if (mayRest && (state === 'stopping' || outOfTime)) return reportingStop(known);
  if (!course || !step) return undefined;
  if (!allowed && (step.type === 'move' || course.transfers.length > 0)) {
    const { inward, transfers } = course;
    const used = [
      ...cut.covered.map(({ edge }) => edge),
      ...(inward ? [lastEdge(inward)] : []),
      ...transfers.map(({ to }) => to),
    ];
    return askingPermission(known, used, Object.values(job.goals));
  }
  if (step.type === 'move' && step.way && step.pastLimit && limit?.state !== 'permitted') {
    const place = stationBeyond(layout, step.way) ?? '';
    return limit
      ? undefined
      : calling(
          known,
          { code: 'ask-past-limit', rule: 'past-limit-without-permission' },
          'limit-request',
          { place, minutes: String((course.transfers.length * ONE_TRANSFER) / MINUTE) },
          { other: place },
        );
  }
  return taking(situation, step);
}

/** Art. 735, 736: a crossing is closed for each move over it, and opened in between. */
function atCrossings({ layout, yard }: Leading, cut: Cut, next: Intent | undefined): Intent | undefined {
  const { station, consent } = yard.known;
  const byEntryRoute = consent?.way.edges[0]?.line && !consent.spoken;
  const sweep = next?.act.type === 'shunt' && !byEntryRoute ? yard.sweepOf(next.act) : undefined;
  for (const crossing of stationOf(layout, station).crossings) {
    const closed = sweep !== undefined && liesWithin(crossing, sweep);
    if (closed === yard.closedCrossings.has(crossing.id) || (!closed && isOn(crossing, cut))) continue;
    const act = { type: 'workCrossing', crossing: crossing.id, closed } as const;
    const params = { crossing: crossing.name };
    return closed
      ? { code: 'close-crossing', rule: 'shunting-over-open-crossing', params, act }
      : { code: 'open-crossing', rule: 'crossing-kept-closed', params, act };
  }
  return undefined;
}

/** The shunt leader, or in a job without a crew the driver (art. 632, 645-649). */
export const leading: Behaviour = function* (situation) {
  const { yard, timetable } = situation;
  if (!yard) return;
  const { known } = yard;
  const { job, cut, briefing, pastFouling } = known;
  if (job.crew && briefing === 'none')
    yield { code: 'brief-crew', rule: 'crew-not-briefed', params: {}, act: { type: 'briefCrew' } };
  if (briefing === 'to-repeat')
    yield calling(
      known,
      { code: 'repeat-briefing', rule: 'driver-not-briefed' },
      'crewless-repeat',
      briefings(situation.layout, known)[0],
    );
  if (pastFouling === 'signalled') {
    const { direction = 1, number: train = '' } = timetable.services.get(job.pastFouling ?? '') ?? {};
    yield {
      code: 'wave-train-on',
      rule: 'past-fouling-without-route',
      params: { train },
      act: { type: 'shunt', direction },
    };
  }
  if (cut?.move ?? (!job.crew && briefing !== 'done')) return;
  const leading = { ...situation, yard };
  const next = job.run ? nextOnRun(leading) : cut && nextInStation(leading, cut);
  const intent = (cut && atCrossings(leading, cut, next)) ?? next;
  if (intent) yield intent;
};
