import { formatMinute, formatRailwayTime, MINUTE, type Seconds } from '../../common/time.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import { earliestStart } from '../../procedures/crossing/chart.ts';
import type { KnownAnnouncement, KnownOffer, LineKnowledge } from '../../procedures/knowledge.ts';
import { crossingsOf, hasBlockPosts, otherEnd, sectionAt, stationOf } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import { mustStopAt } from '../../railway/timetable.ts';
import { departuresOnto, mayStartAt, type Forecast } from '../forecast.ts';
import {
  inSight,
  nameOf,
  speak,
  type Behaviour,
  type Intent,
  type Situation,
  type TrainInSight,
} from '../situation.ts';
import { canSet } from '../tracks.ts';

/** A crossing keeper who has not confirmed is called again after this long. */
const CALL_AGAIN: Seconds = MINUTE;

/** An accepted train that is still to leave. */
interface Departure {
  known: LineKnowledge;
  offer: KnownOffer;
  announcement: KnownAnnouncement;
  forecast?: Forecast;
  seen?: TrainInSight;
  /** The exit route that is locked for it. */
  exit?: Route;
}

const exitsOnto = ({ layout, post }: Situation, { line }: LineKnowledge) =>
  stationOf(layout, post.id).routes.filter((route) => route.kind === 'exit' && route.line === line);

const stateOf = ({ panel }: Situation, route: Route) => {
  const locked = panel.signals[route.signal.id]?.route;
  return locked?.id === route.id ? locked.state : undefined;
};

/** Art. 231, 248: a train that will not make its time is cancelled, and offered anew. */
function cancellation(
  situation: Situation,
  { known, offer, announcement, forecast, seen, exit }: Departure,
): Intent | undefined {
  const { now, post, surname, layout } = situation;
  const { train } = offer;
  const latest = announcement.time + Math.max(MINUTE, layout.localRules.announcementLapsesAfter - MINUTE);
  const underWay = exit && seen && seen.state !== 'standing' && seen.state !== 'at-signal';
  if (underWay || Math.max(now, forecast?.time ?? 0) <= latest) return undefined;
  if (exit) return routeCancellation(exit);
  const reason = seen?.readyAt
    ? 'není připraven k odjezdu'
    : seen?.state === 'standing'
      ? 'nelze dovolit odjezd'
      : 'je opožděn';
  const act = speak(known.line.circuit, 'acceptance-cancel', { train, place: post.name, reason, surname });
  return {
    code: 'cancel-acceptance',
    rule: 'announcement-not-cancelled',
    params: { train, time: formatRailwayTime(announcement.time) },
    act,
  };
}

const routeCancellation = ({ signal }: Route): Intent => ({
  code: 'cancel-route',
  rule: 'train-route',
  params: { signal: signal.name },
  act: { type: 'cancelRoute', signal: signal.id },
});

/** Art. 228, 437: without the crossing keeper's word the train does not go, so he is called again. */
function reminder(situation: Situation, { known, announcement }: Departure): Intent | undefined {
  const { train, movement, time, since, confirmed } = announcement;
  const silent = crossingsOf(known.line).find(({ id }) => !confirmed.includes(id));
  if (!silent) return undefined;
  const act = speak(known.line.circuit, 'announcement', {
    train,
    movement,
    place: situation.post.name,
    time: formatMinute(time),
  });
  const params = { train, other: silent.name };
  return {
    code: 'announce-again',
    rule: 'crossing-keeper-not-confirmed',
    params,
    act,
    dueAt: since + CALL_AGAIN,
  };
}

/** Rings, clears the signal and gives the paddle, each as soon as it is allowed. */
function nextMove(
  situation: Situation,
  { known, offer, announcement, forecast, seen, exit }: Departure,
): Intent | undefined {
  const { post, panel } = situation;
  const { line } = known;
  const route = exit ?? exitsOnto(situation, known).find(({ track }) => track.track === seen?.track);
  if (!forecast || !seen || !route || known.hold) return undefined;
  const { leg } = forecast;
  const { train } = offer;
  const params = {
    train,
    track: seen.track ?? '',
    signal: route.signal.name,
    other: nameOf(situation, offer.to),
  };
  const stands = seen.state === 'standing';
  const needsPaddle = stands ? leg.service.passenger : mustStopAt(leg.service, leg.from);
  const passing = !stands && announcement.movement === 'pass';
  const soonest = passing
    ? crossingsOf(line).length > 0
      ? earliestStart(announcement)
      : 0
    : announcement.time;
  const goAt = Math.max(mayStartAt(situation, leg, soonest, passing), seen.readyAt ?? 0);
  const talkOver = announcement.awaiting.length > 0 ? announcement.since + 2 * TURN : 0;

  if (exit && panel.signals[exit.signal.id]?.aspect === 'proceed') {
    if (!seen.awaitsDispatch || (seen.readyAt ?? 0) > goAt) return undefined;
    const time = formatRailwayTime(goAt);
    return {
      code: 'dispatch',
      rule: 'dispatch-before-route',
      params: { ...params, time },
      act: { type: 'dispatch', train },
      dueAt: goAt,
    };
  }
  if (exit ? stateOf(situation, exit) !== 'set' : !canSet(situation, route)) return undefined;
  const dueAt = Math.max(talkOver, needsPaddle ? 0 : goAt);
  const section = sectionAt(line, post.id);
  const rung = known.preAnnouncements.some(({ rear, state }) => rear === post.id && state !== 'none');
  if (hasBlockPosts(line) && !rung) {
    const act = { type: 'ring', circuit: section.circuit, pattern: 'long' } as const;
    return {
      code: 'pre-announce',
      rule: 'no-pre-announcement',
      params: { train, other: nameOf(situation, otherEnd(section, post.id)) },
      act,
      dueAt,
    };
  }
  const rule = needsPaddle ? 'train-route' : 'dispatch-before-announced-time';
  if (exit)
    return {
      code: 'clear-signal',
      rule,
      params,
      act: { type: 'setSignal', signal: exit.signal.id, aspect: 'proceed' },
      dueAt,
    };
  const code = needsPaddle ? 'set-exit-route' : stands ? 'dispatch-by-signal' : 'let-pass';
  return { code, rule, params, act: { type: 'setRoute', route: route.id }, dueAt };
}

/** Takes an accepted train out of the station, or takes its acceptance back. */
export const sending: Behaviour = function* (situation) {
  const { post } = situation;
  for (const known of situation.lines) {
    const offer = known.offers.find(({ from, state }) => from === post.id && state === 'accepted');
    const announcement = known.announcements.find(
      ({ from, train }) => from === post.id && train === offer?.train,
    );
    const exit = exitsOnto(situation, known).find((route) =>
      ['setting', 'set'].includes(stateOf(situation, route) ?? ''),
    );
    const onItsTrack = situation.trains.find(
      ({ track, direction }) => track === exit?.track.track && direction === exit?.signal.facing,
    );
    if (exit && onItsTrack?.state !== 'leaving' && (!offer || onItsTrack?.train !== offer.train)) {
      yield routeCancellation(exit);
    } else if (offer && announcement) {
      const forecast = departuresOnto(situation, known.line).find(
        ({ leg }) => leg.service.number === offer.train,
      );
      const departure = { known, offer, announcement, forecast, exit, seen: inSight(situation, offer.train) };
      const intent =
        cancellation(situation, departure) ??
        reminder(situation, departure) ??
        nextMove(situation, departure);
      if (intent) yield intent;
    }
  }
};

/** Art. 508: a train that could not stop short of a signal goes on only when it is dispatched. */
export const restarting: Behaviour = function* ({ trains, lines }) {
  if (lines.some(({ hold }) => hold)) return;
  for (const { train, state, awaitsDispatch } of trains) {
    if (!awaitsDispatch || state === 'standing') continue;
    yield {
      code: 'restart',
      rule: 'dispatch-before-route',
      params: { train },
      act: { type: 'dispatch', train },
    };
  }
};
