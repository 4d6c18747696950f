import { formatMinute, formatRailwayTime, MINUTE, type Seconds } from '../../common/time.ts';
import type { KnownOffer, LineKnowledge } from '../../procedures/knowledge.ts';
import { obstacleToAccepting } from '../../procedures/offer/conditions.ts';
import { isInWindow } from '../../procedures/speech.ts';
import { callAt, legFrom } from '../../railway/timetable.ts';
import { nameOf, speak, type Behaviour, type Situation } from '../situation.ts';
import { hasRoomFor } from '../tracks.ts';
import { answerTo, runFields } from './confirming.ts';

const SHORTEST_REFUSAL: Seconds = 30;
const USUAL_WAIT: Seconds = 5 * MINUTE;

const about = (wait: Seconds) => `asi ${Math.max(2, Math.ceil(wait / MINUTE))} min`;

/** With block equipment, only a train of one's own stands in the way of agreeing to the neighbour's. */
const ownTrainOn = ({ sent, offers, uses }: LineKnowledge, post: string) =>
  sent[0] ??
  uses[0]?.service.number ??
  offers.find(({ from, state }) => from === post && state === 'accepted')?.train;

/** Why the train cannot come now, with how long that should last, as art. 244 has it said. */
function hindrance(situation: Situation, known: LineKnowledge, offer: KnownOffer): string | undefined {
  const { now, post, timetable, trains } = situation;
  const service = timetable.services.get(offer.train);
  if (!service || legFrom(service, offer.from)?.to.place !== post.id)
    return `Vlak ${offer.train} tímto směrem v jízdním řádu nemám`;
  if (known.hold) return `Vlaky jsou zadrženy, ${about(USUAL_WAIT)}`;
  if (known.barred) return `Trať není sjízdná, ${about(2 * USUAL_WAIT)}`;
  const obstacle = known.working.offers ? obstacleToAccepting(known, offer) : ownTrainOn(known, post.id);
  if (obstacle) {
    const arrival = timetable.services.get(obstacle)?.legs.find((leg) => leg.line === known.line)?.arrival;
    return `Traťová kolej není volná, ${about(arrival === undefined ? USUAL_WAIT : arrival - now)}`;
  }
  if (legFrom(service, offer.from)?.turnBack || hasRoomFor(situation, service, known.line)) return undefined;
  const departures = trains.map(
    ({ train }) => callAt(timetable.services.get(train), post.id)?.departure ?? now,
  );
  return `Nemám volnou kolej, ${about(departures.length > 0 ? Math.min(...departures) - now : USUAL_WAIT)}`;
}

/** Art. 244: accept an offered train or refuse it with the reason, and invite the offer again. */
export const accepting: Behaviour = function* (situation) {
  const { post, surname, layout } = situation;
  for (const known of situation.lines) {
    const { circuit } = known.line;
    for (const offer of known.offers) {
      if (offer.to !== post.id || offer.state === 'accepted' || offer.state === 'invited') continue;
      const { train, movement, time, since } = offer;
      const params = { train, other: nameOf(situation, offer.from), time: formatRailwayTime(time) };
      const cause = hindrance(situation, known, offer);
      const timely = !known.working.offers || isInWindow(time, since, layout.localRules);
      const reason = cause ?? (timely ? undefined : 'Nabídka je mimo stanovenou dobu');
      if (offer.state === 'offered' && reason) {
        yield {
          code: known.working.offers ? 'refuse' : 'object',
          rule: 'offer-not-answered',
          params,
          act: speak(circuit, 'refusal', { surname, reason }),
        };
      } else if (offer.state === 'offered' && !known.working.offers) {
        const announcement = known.announcements.find(
          (other) => other.train === train && other.awaiting.includes(post.id),
        );
        if (announcement) yield answerTo(situation, known.line, announcement);
      } else if (offer.state === 'offered') {
        const act = speak(circuit, 'acceptance', {
          ...runFields(situation, known.line, offer),
          train,
          movement,
          place: params.other,
          time: formatMinute(time),
          surname,
        });
        yield { code: 'accept', rule: 'offer-not-answered', params, act };
      } else if (offer.unexplained) {
        const text = `${cause ?? `Z dopravních důvodů, ${about(0)}`}.`;
        yield {
          code: 'explain-refusal',
          rule: 'refusal-without-reason',
          params,
          act: { type: 'say', circuit, text },
        };
      } else if (!hindrance(situation, known, { ...offer, names: namesNow(known) })) {
        const dueAt = Math.max(since + SHORTEST_REFUSAL, time - layout.localRules.announceAtMost);
        const act = speak(circuit, 'offer-invitation', { train, surname });
        yield { code: 'invite-offer', rule: 'refusal-without-reason', params, act, dueAt };
      }
    }
  }
};

/** What a new offer would have to say of the train last sent the other way. */
function namesNow({ previous, occupations }: LineKnowledge): KnownOffer['names'] {
  const gone = previous?.kind === 'departure' && occupations.every(({ train }) => train !== previous.train);
  return gone ? { train: previous.train, arrived: true } : undefined;
}
