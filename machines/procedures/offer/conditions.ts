import { MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import type { Message } from '../../phrases/message.ts';
import { hasBlockPosts, leaving, otherEnd, placeOf, sectionAt } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import type { Check } from '../charting/actions.ts';
import type { KnownOffer, LineKnowledge } from '../knowledge.ts';

/** A clearance may be joined to an offer only when the two trains cross within this time (art. 243). */
const JOINED_CROSSING: Seconds = 5 * MINUTE;

const USE_RULES = {
  shunt: 'offer-before-shunt-report',
  banker: 'offer-before-banker-return',
  'siding-train': 'offer-before-siding-report',
  returning: 'offer-before-opposing-train',
} as const;

/** Art. 243, 408: trains follow each other before the first has arrived, so an offer says how the last one stands. */
const namesPrevious = ({ working }: LineKnowledge) =>
  hasBlockPosts(working) || working.byTelephone.length < working.directions.length;

const isAccepted = (offer: KnownOffer) => offer.state === 'accepted';

/** The train that `post` has sent and has had no clearance for. */
const unclearedFrom = (known: LineKnowledge, post: string): string | undefined =>
  known.occupations.find(({ rear, state }) => rear === post && state !== 'given')?.train;

/** The train that has been accepted from `post` and has yet to leave. */
const waitingAt = (known: LineKnowledge, post: string, except?: string): string | undefined =>
  known.offers.find((offer) => offer.from === post && isAccepted(offer) && offer.train !== except)?.train;

/** The trains on their way to `post` that it has not yet given a clearance for, the first to arrive first. */
export function trainsComing(known: LineKnowledge, post: string): string[] {
  const seen = known.occupations.filter(({ forward, state }) => forward === post && state !== 'given');
  const accepted = known.offers.filter((offer) => offer.to === post && isAccepted(offer));
  return [...new Set([...seen, ...accepted.sort((a, b) => a.since - b.since)].map(({ train }) => train))];
}

/** Those of them that have not come in; one may have, and gone again, with its clearance held back (art. 261, 982). */
export const trainsAwaited = (known: LineKnowledge, post: string): string[] =>
  trainsComing(known, post).filter((train) => !known.run.has(train));

/** The preconditions of art. 241. */
export function offerConditions(known: LineKnowledge, post: string, train: string): Check[] {
  const check = (rule: string, obstacle?: string): Check => ({
    rule,
    post,
    train,
    met: !obstacle,
    actual: obstacle,
  });
  const out = known.uses.filter((use) => !(use.kind === 'banker' && use.back));
  // Art. 261: a banked train gets its clearance only after its banker is reported back.
  const banked = known.uses.find((use) => use.back)?.behind;
  return [
    check('offer-before-clearance', unclearedFrom(known, post) ?? waitingAt(known, post, train) ?? banked),
    check('offer-before-opposing-train', trainsComing(known, post)[0]),
    ...Object.entries(USE_RULES).map(([kind, rule]) =>
      check(rule, out.find((use) => use.kind === kind)?.service.number),
    ),
  ];
}

/** The trains that `post` sends are cleared to it by telephone, from the next station itself. */
const cleared = ({ line, working }: LineKnowledge, post: string) =>
  !hasBlockPosts(working) && working.byTelephone.includes(leaving(line, post));

/** What `offer.to` knows to be in the way of the offered train. */
export function obstacleToAccepting(known: LineKnowledge, offer: KnownOffer): string | undefined {
  const { previous, uses } = known;
  const reported = (train: string | undefined, arrived: boolean) =>
    namesPrevious(known) && offer.names?.train === train && offer.names?.arrived === arrived;
  const preceding = trainsComing(known, offer.to).findLast((train) => train !== offer.train);
  // Beyond a block post, only an offer tells that the last train sent has arrived: this one, or the one before.
  const lastSent =
    namesPrevious(known) && !preceding && previous?.kind === 'departure' && !cleared(known, offer.to)
      ? previous.train
      : undefined;
  const opposing =
    waitingAt(known, offer.to) ??
    [unclearedFrom(known, offer.to), lastSent].find((train) => train && !reported(train, true));
  return uses[0]?.service.number ?? opposing ?? (reported(preceding, false) ? undefined : preceding);
}

/** The form of art. 243 that an offer from `post` takes now, with the fields of its first sentence. */
export function requiredForm(known: LineKnowledge, post: string, layout: Layout): Message {
  const { line, working, previous } = known;
  const plain = { kind: 'offer', fields: {} };
  if (!previous || !namesPrevious(known)) return plain;
  if (!('train' in previous)) {
    if (!hasBlockPosts(working)) return plain;
    if (previous.kind === 'shunt') return { kind: 'offer-after-shunt', fields: {} };
    return { kind: 'offer-after-closure', fields: { closedTrack: line.double?.number } };
  }
  const previousTrain = previous.train;
  if (previous.kind === 'arrival') return { kind: 'offer-after-arrival', fields: { previousTrain } };
  if (cleared(known, post)) return plain;
  if (!hasBlockPosts(working)) return { kind: 'offer-after-first-section', fields: { previousTrain } };
  const previousPlace = placeOf(layout, otherEnd(sectionAt(working, post), post)).name;
  return { kind: 'offer-following', fields: { previousTrain, previousPlace } };
}

/** Whether the clearance for `arrived` may be joined to the offer of a train that leaves at `time`. */
export function mayJoinClearance(known: LineKnowledge, arrived: string, time: Seconds, now: Seconds) {
  const { previous } = known;
  const arrival = previous?.kind === 'arrival' && previous.train === arrived ? previous.at : now;
  return !namesPrevious(known) && time - wholeMinute(arrival) <= JOINED_CROSSING;
}
