import { MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import type { Message } from '../../phrases/message.ts';
import { hasBlockPosts, otherEnd, placeOf, sectionAt } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import type { Check } from '../charting/actions.ts';
import type { KnownOffer, LineKnowledge } from '../knowledge.ts';

/** A clearance may be joined to an offer only when the two trains cross within this time (art. 243). */
const JOINED_CROSSING: Seconds = 5 * MINUTE;

const USE_RULES = {
  shunt: 'offer-before-shunt-report',
  banker: 'offer-before-banker-return',
  'siding-train': 'offer-before-siding-report',
} as const;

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

/** What `offer.to` knows to be in the way of the offered train. */
export function obstacleToAccepting(known: LineKnowledge, offer: KnownOffer): string | undefined {
  const { line, previous, uses } = known;
  const reported = (train: string | undefined, arrived: boolean) =>
    hasBlockPosts(line) && offer.names?.train === train && offer.names?.arrived === arrived;
  const preceding = trainsComing(known, offer.to).findLast((train) => train !== offer.train);
  // Beyond a block post, only an offer tells that the last train sent has arrived: this one, or the one before.
  const lastSent =
    hasBlockPosts(line) && !preceding && previous?.kind === 'departure' ? previous.train : undefined;
  const opposing =
    waitingAt(known, offer.to) ??
    [unclearedFrom(known, offer.to), lastSent].find((train) => train && !reported(train, true));
  return uses[0]?.service.number ?? opposing ?? (reported(preceding, false) ? undefined : preceding);
}

/** The form of art. 243 that an offer from `post` takes now, with the fields of its first sentence. */
export function requiredForm(known: LineKnowledge, post: string, layout: Layout): Message {
  const { line, previous } = known;
  if (!previous || !hasBlockPosts(line)) return { kind: 'offer', fields: {} };
  if (previous.kind === 'shunt') return { kind: 'offer-after-shunt', fields: {} };
  const previousTrain = previous.train;
  if (previous.kind === 'arrival') return { kind: 'offer-after-arrival', fields: { previousTrain } };
  const previousPlace = placeOf(layout, otherEnd(sectionAt(line, post), post)).name;
  return { kind: 'offer-following', fields: { previousTrain, previousPlace } };
}

/** Whether the clearance for `arrived` may be joined to the offer of a train that leaves at `time`. */
export function mayJoinClearance(
  { line, previous }: LineKnowledge,
  arrived: string,
  time: Seconds,
  now: Seconds,
) {
  const arrival = previous?.kind === 'arrival' && previous.train === arrived ? previous.at : now;
  return !hasBlockPosts(line) && time - wholeMinute(arrival) <= JOINED_CROSSING;
}
