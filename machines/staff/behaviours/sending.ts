import { formatMinute, formatRailwayTime, MINUTE, type Seconds } from '../../common/time.ts';
import type { KnownAnnouncement, LineKnowledge } from '../../procedures/knowledge.ts';
import { crossingsOf, leaving, otherEnd } from '../../railway/layout/graph.ts';
import { blockRefuses } from '../detours.ts';
import { departuresOnto, type Forecast } from '../forecast.ts';
import { CALLS_TO_A_KEEPER } from '../order-writing.ts';
import { giveUp, routeFrom } from '../routing.ts';
import {
  inSight,
  nameOf,
  speak,
  trackFor,
  type Behaviour,
  type Intent,
  type Situation,
} from '../situation.ts';
import { hasRoomFor } from '../tracks.ts';
import { runFields } from './confirming.ts';
import { exitsOnto, nextMove, type Departure } from './letting-go.ts';

/** A crossing keeper who has not confirmed is called again after this long. */
const CALL_AGAIN: Seconds = MINUTE;
/** On its own track of a double line, a train does not wait longer for a neighbour who says nothing (art. 234). */
const SILENCE: Seconds = 90;

/** Art. 231, 233, 248: a train that will not make its time is cancelled, and offered or announced anew. */
function cancellation({
  situation,
  known,
  train,
  announcement,
  forecast,
  exit,
}: Departure): Intent | undefined {
  const { now, post, surname, layout } = situation;
  const seen = inSight(situation, train);
  const latest =
    (announcement?.time ?? Infinity) + Math.max(MINUTE, layout.localRules.announcementLapsesAfter - MINUTE);
  const underWay =
    exit?.progress === 'open' && seen && seen.state !== 'standing' && seen.state !== 'at-signal';
  if (!announcement || underWay || Math.max(now, forecast?.time ?? 0) <= latest) return undefined;
  if (exit) return giveUp(situation, exit);
  const reason = seen?.readyAt
    ? 'není připraven k odjezdu'
    : seen?.state === 'standing'
      ? 'nelze dovolit odjezd'
      : 'je opožděn';
  return known.working.offers
    ? {
        ...withdrawal(situation, known, announcement),
        code: 'cancel-acceptance',
        act: speak(known.line.circuit, 'acceptance-cancel', { train, place: post.name, reason, surname }),
      }
    : withdrawal(situation, known, announcement);
}

const withdrawal = (
  { post, surname }: Situation,
  { line }: LineKnowledge,
  { train, time }: KnownAnnouncement,
): Intent => ({
  code: 'cancel-announcement',
  rule: 'announcement-not-cancelled',
  params: { train, time: formatRailwayTime(time) },
  act: speak(line.circuit, 'announcement-cancel', { train, place: post.name, surname }),
});

/** Art. 228: a crossing keeper who has not confirmed is called again, before the train is given order Op. */
function reminder({ situation, known: { line, unreached }, announcement }: Departure): Intent | undefined {
  const silent =
    announcement &&
    crossingsOf(line).find(({ id }) => !announcement.confirmed.includes(id) && !unreached.includes(id));
  if (!silent || announcement.calls >= CALLS_TO_A_KEEPER) return undefined;
  const { train, movement, time, since } = announcement;
  const fields = {
    train,
    movement,
    place: situation.post.name,
    time: formatMinute(time),
    ...runFields(situation, line, announcement, 'announcement'),
  };
  const act = speak(line.circuit, 'announcement', fields);
  return {
    code: 'announce-again',
    rule: 'crossing-keeper-not-confirmed',
    params: { train, other: silent.name },
    act,
    dueAt: since + CALL_AGAIN,
  };
}

/** Art. 273: the station without the consent asks for it. */
function consentRequest({ situation, known: { line }, train }: Departure): Intent | undefined {
  const block = situation.panel.blocks[line.id];
  const outward = leaving(line, situation.post.id);
  if (!block || block.direction === outward || block.requested || blockRefuses(situation, line, outward))
    return undefined;
  const params = { train, other: nameOf(situation, otherEnd(line, situation.post.id)) };
  return {
    code: 'request-consent',
    rule: 'line-consent',
    params,
    act: { type: 'consent', line: line.id, action: 'request' },
  };
}

/** The train that is next to go onto the line, if the station at its other end is willing. */
function agreedTrain(
  situation: Situation,
  known: LineKnowledge,
  forecasts: () => Forecast[],
): string | undefined {
  const { now, post } = situation;
  const { line, offers, sent, permit, working } = known;
  if (permit) {
    // Art. 319: the permit takes the place of the neighbour's word.
    if (permit.inContact || permit.awaited.length > 0) return undefined;
    const ready = forecasts().map(({ leg }) => leg.service.number);
    return permit.held
      ? ready.find((train) => inSight(situation, train)?.state === 'standing')
      : ready.find((train) => train === permit.carrier);
  }
  const regular = !working.offers && line.double?.right === leaving(line, post.id);
  const agreed = offers.find(
    ({ from, state, since }) =>
      from === post.id &&
      (state === 'accepted' || (state === 'offered' && regular && now >= since + SILENCE)),
  );
  if (agreed ?? line.block !== 'none') return agreed?.train;
  // Art. 236: he looks for himself that the section is free and that the other station has room.
  const there = offers.length + sent.length === 0 ? situation.at(otherEnd(line, post.id)) : undefined;
  const service = there && forecasts()[0]?.leg.service;
  return service && hasRoomFor(there, service, line) ? service.number : undefined;
}

/** Takes an accepted train out of the station, or takes back what was agreed for it. */
export const sending: Behaviour = function* (situation) {
  const { post } = situation;
  for (const known of situation.lines) {
    const forecasts = () => departuresOnto(situation, known);
    const train = agreedTrain(situation, known, forecasts);
    const own = known.announcements.filter(({ from, departed }) => from === post.id && !departed);
    const exit = exitsOnto(situation, known)
      .map((route) => ({ route, set: routeFrom(situation, route.signal) }))
      .find(({ route, set }) => set?.route === route && set.progress !== 'spent')?.set;
    const inUse = situation.station?.departing.some(
      (other) => other.route === exit?.route && inSight(situation, other.train)?.state === 'leaving',
    );
    // Recalling an exit would take back the entry that its train is just being let in over.
    const comingIn =
      exit?.train !== train && situation.station?.arriving.some((other) => other.train === exit?.train);
    if (inUse || comingIn) continue;
    if (
      exit &&
      (!train || (exit.train ?? train) !== train || trackFor(situation, train) !== exit.route.track.track)
    ) {
      yield giveUp(situation, exit);
    } else if (train) {
      const forecast = forecasts().find(({ leg }) => leg.service.number === train);
      const departure = {
        situation,
        known,
        train,
        forecast,
        exit,
        announcement: own.find((other) => other.train === train),
      };
      const intent =
        cancellation(departure) ?? reminder(departure) ?? consentRequest(departure) ?? nextMove(departure);
      if (intent) yield intent;
    }
    // Art. 233: an announcement that the neighbour has objected to, or has never answered, does not stand.
    for (const announcement of known.working.offers ? [] : own.filter((other) => other.train !== train)) {
      const unanswered = known.offers.some(
        (offer) => offer.train === announcement.train && offer.state === 'offered',
      );
      yield {
        ...withdrawal(situation, known, announcement),
        dueAt: unanswered ? announcement.time + 2 * MINUTE : undefined,
      };
    }
  }
};

/** Art. 508: a train that could not stop short of a signal goes on only when it is dispatched. */
export const restarting: Behaviour = function* ({ trains, lines }) {
  if (lines.some(({ hold }) => hold)) return;
  for (const { train, state, awaitsDispatch, overran } of trains) {
    if (!awaitsDispatch || state === 'standing' || overran) continue;
    yield {
      code: 'restart',
      rule: 'dispatch-before-route',
      params: { train },
      act: { type: 'dispatch', train },
    };
  }
};
