import { formatMinute, formatRailwayTime, MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import { agreedTowards } from '../../procedures/past-limit/procedure.ts';
import { signalAtEndOf } from '../../procedures/dispatch/permits.ts';
import { isClear, tracksToFree } from '../../procedures/shunting/conditions.ts';
import { briefings } from '../../procedures/shunting/crewless.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { leaving, otherEnd } from '../../railway/layout/graph.ts';
import { trackUnder } from '../../railway/shunting/cut.ts';
import { lineBeyond } from '../../railway/shunting/ways.ts';
import { hasFault, nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';
import { askingForConsent, isReadyToLeave } from './arranging-pmd.ts';
import { LONGEST_PERMISSION, nextAgreed, nextBooked } from './gaps.ts';
import { calling, tracksFields } from './radio.ts';

/** From the order to stop until the vehicles are back on a track of their own, at the worst. */
const CLEARING_AWAY: Seconds = 4 * MINUTE;
/** A shorter gap between trains is not worth a permission. A PMD needs only to get in or out. */
const [SHORTEST_GAP, SHORTEST_FOR_PMD] = [7 * MINUTE, 5 * MINUTE];

/** Art. 719: until when shunting could go on; undefined if that is too soon. */
function gapFor(situation: Situation, known: KnownJob): Seconds | undefined {
  const { now, layout } = situation;
  const { pmd, cut, state } = known;
  const next = Math.min(nextAgreed(situation, known), pmd ? Infinity : nextBooked(situation));
  const until = wholeMinute(Math.min(next - layout.localRules.shuntingEndsBefore, now + LONGEST_PERMISSION));
  const shortest = pmd ? SHORTEST_FOR_PMD : SHORTEST_GAP;
  // What is in the way already has to be let out of it.
  const stranded = cut && (!trackUnder(cut) || (state !== 'waiting' && !isClear(known, tracksToFree(known))));
  return until - now >= shortest ? until : stranded ? wholeMinute(now + shortest) : undefined;
}

function permission(situation: Situation, known: KnownJob): Intent | undefined {
  const { surname } = situation;
  const { asked, job, briefing, pmd } = known;
  const until = asked || (!job.crew && briefing === 'none') ? gapFor(situation, known) : undefined;
  if (until === undefined || (pmd && pmd.departedAt === undefined && !isReadyToLeave(situation, pmd)))
    return undefined;
  if (!asked)
    return calling(known, { code: 'brief-driver', rule: 'driver-not-briefed' }, 'crewless-briefing', {
      ...briefings(situation.layout, known)[0],
      surname,
    });
  const fields = { ...tracksFields(asked), time: formatMinute(until), surname };
  return calling(
    known,
    { code: 'permit-shunting', rule: 'consent-before-permission' },
    'shunting-permission',
    fields,
    { time: formatRailwayTime(until) },
  );
}

/** Art. 719, 721. */
function stopping(situation: Situation, known: KnownJob): Intent | undefined {
  const { layout, surname } = situation;
  const dueAt = nextAgreed(situation, known) - layout.localRules.shuntingEndsBefore - CLEARING_AWAY;
  const passingThrough = known.pmd && (known.consent ?? known.pmd.departedAt !== undefined);
  if (known.state !== 'permitted' || dueAt === Infinity || !known.cut || passingThrough) return undefined;
  const fields = { ...tracksFields({ tracks: known.job.crew ? tracksToFree(known) : [] }, 'route'), surname };
  return {
    ...calling(
      known,
      { code: 'order-shunting-stop', rule: 'route-before-shunting-stopped' },
      'shunting-stop-order',
      fields,
    ),
    dueAt: Math.max(dueAt, situation.now),
  };
}

/** Art. 750: with no train agreed, the line consent or a word to the neighbour, and then the permission. */
function pastLimit(situation: Situation, known: KnownJob): Intent | undefined {
  const { post, surname, panel, lines } = situation;
  const { limit, state } = known;
  const knowledge = lines.find(({ line }) => line.id === limit?.line);
  if (!limit || limit.state === 'permitted' || !knowledge || state === 'waiting') return undefined;
  const { line, offers, working, permit } = knowledge;
  const offered = offers.some((offer) => offer.to === post.id && offer.state === 'offered');
  if (offered || agreedTowards(knowledge, post.id).length > 0 || (working.onSight && !permit?.held))
    return undefined;
  const place = nameOf(situation, otherEnd(line, post.id));
  const params = { other: place };
  const block =
    hasFault(situation, 'consent-failed', line.id) || hasFault(situation, 'block-failed', line.id)
      ? undefined
      : panel.blocks[line.id];
  if (block && block.direction !== leaving(line, post.id)) return askingForConsent(situation, line);
  if (!block && !working.onSight && line.block !== 'none' && limit.state === 'requested')
    return {
      code: 'announce-past-limit',
      rule: 'past-limit-line-not-secured',
      params,
      act: speak(line.circuit, 'past-limit-notice', { surname }),
    };
  return calling(
    known,
    { code: 'permit-past-limit', rule: 'past-limit-against-train' },
    'limit-permission',
    { place, surname },
    params,
  );
}

/** Art. 741, 745: the shunting route beyond the train's own, and then the hand signal. */
function pastFouling(
  { station, panel }: Situation,
  { job, pastFouling: state }: KnownJob,
): Intent | undefined {
  const entry = station?.arriving.find(({ train }) => train === job.pastFouling);
  const signal = entry && signalAtEndOf(entry.route);
  const route = station?.station.shuntRoutes.find(
    (each) => each.signal === signal && lineBeyond({ direction: signal.facing, edges: each.edges }),
  );
  if (state !== 'expected' || !entry || !route) return undefined;
  const { aspect, route: locked } = panel.signals[route.signal.id] ?? {};
  const about = {
    rule: 'past-fouling-without-route',
    params: { train: entry.train, signal: route.signal.name },
  };
  if (aspect === 'shunt')
    return { ...about, code: 'signal-past-fouling', act: { type: 'signalPastFouling', train: entry.train } };
  const taken = route.sections.some(
    (id) => panel.sections[id]?.occupied || panel.sections[id]?.routeEdges.length,
  );
  return locked || taken
    ? undefined
    : { ...about, code: 'set-route-past-fouling', act: { type: 'setRoute', route: route.id } };
}

/** The dispatcher fits shunting in between his trains. */
export const permittingShunting: Behaviour = function* (situation) {
  const { post, surname, station, lines } = situation;
  for (const { line, limitEndOwed } of lines) {
    if (!limitEndOwed) continue;
    const params = { other: nameOf(situation, otherEnd(line, post.id)) };
    yield {
      code: 'announce-limit-clear',
      rule: 'past-limit-end-misreported',
      params,
      act: speak(line.circuit, 'past-limit-end-notice', { surname }),
    };
  }
  for (const known of station?.shunting ?? [])
    for (const duty of [permission, stopping, pastLimit, pastFouling]) {
      const intent = duty(situation, known);
      if (intent) yield intent;
    }
};
