import {
  formatMinute,
  formatRailwayTime,
  MINUTE,
  nextWholeMinute,
  wholeMinute,
  type Seconds,
} from '../../common/time.ts';
import type { Message } from '../../phrases/message.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import {
  mayJoinClearance,
  offerConditions,
  requiredForm,
  trainsComing,
} from '../../procedures/offer/conditions.ts';
import { bankerNoteOf } from '../../procedures/particulars.ts';
import { inRunningOrder, leaving, opposite, otherEnd, signalAtEnd } from '../../railway/layout/graph.ts';
import { legTo } from '../../railway/timetable.ts';
import { blockRefuses, firstSectionMisleads, isUsable } from '../detours.ts';
import { departuresOnto, lineHasRoom, type Forecast } from '../forecast.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';
import { runFields } from './confirming.ts';

/** Long enough for the talk and the route, short enough for the forecast to hold. */
const USUAL_LEAD: Seconds = 3 * MINUTE;
/** An offer that is refused or unanswered is made again after this long. */
const PATIENCE: Seconds = 5 * MINUTE;
/** The talk and the route take about this long. */
const PREPARATION: Seconds = 45;

function offerOf(
  situation: Situation,
  known: LineKnowledge,
  { leg, time, movement }: Forecast,
  joined?: string,
): Intent {
  const { now, post, surname, layout } = situation;
  const { announceAtLeast, announceAtMost } = layout.localRules;
  const lead = Math.min(announceAtMost, Math.max(announceAtLeast, USUAL_LEAD));
  const wanted = movement === 'pass' ? wholeMinute(time) : nextWholeMinute(Math.max(time, now + PREPARATION));
  const announced = Math.max(wanted, wholeMinute(now) + announceAtLeast);
  const train = leg.service.number;
  const { line } = known;
  const form: Message = joined
    ? { kind: 'offer-with-clearance', fields: { previousTrain: joined, previousPlace: post.name } }
    : known.working.offers
      ? requiredForm(known, post.id, layout)
      : { kind: 'announcement', fields: bankerNoteOf(leg, known) };
  const run = runFields(situation, line, { train, from: post.id, direction: leg.service.direction });
  const fields = {
    ...form.fields,
    ...run,
    train,
    movement,
    place: post.name,
    time: formatMinute(announced),
    ...((known.working.offers || form.fields.bankerNote) && { surname }),
  };
  return {
    code: joined
      ? 'offer-with-clearance'
      : known.working.offers
        ? 'offer'
        : run.lineTrack
          ? 'announce-against-direction'
          : 'announce',
    rule: known.working.offers ? 'dispatch-without-acceptance' : 'dispatch-without-announcement',
    params: {
      ...(joined && { cleared: joined }),
      train,
      other: nameOf(situation, otherEnd(known.line, post.id)),
      time: formatRailwayTime(announced),
    },
    act: speak(known.line.circuit, form.kind, fields),
    dueAt: announced - lead,
  };
}

/** The offer for the next train onto a line, if art. 241 allows one once `cleared` has its clearance. */
function nextOffer(situation: Situation, known: LineKnowledge, cleared?: string): Intent | undefined {
  const { post } = situation;
  const others = <T extends { train: string }>(list: T[]) => list.filter(({ train }) => train !== cleared);
  const then = cleared
    ? { ...known, offers: others(known.offers), occupations: others(known.occupations) }
    : known;
  const pending = then.offers.some(({ state, to }) => state === 'offered' && to === post.id);
  if (
    pending ||
    !isUsable(situation, known, leaving(known.line, post.id)) ||
    known.hold ||
    known.uses.length > 0 ||
    offerConditions(then, post.id, '').some(({ met }) => !met)
  )
    return undefined;
  // An announcement need not wait for the line to be free (art. 220), but one that does is seldom wrong.
  const block = situation.panel.blocks[known.line.id];
  const outward = leaving(known.line, post.id);
  const heeded =
    !blockRefuses(situation, known.line, outward) && !firstSectionMisleads(situation, known.line, outward);
  const busy = block && heeded && (block.keyOut || inRunningOrder(block.sections, outward)[0]);
  if (
    busy ||
    (!known.working.offers && known.announcements.some(({ from, departed }) => from === post.id && !departed))
  )
    return undefined;
  const [next] = departuresOnto(situation, known);
  if (!next || !lineHasRoom(situation, known, next.leg)) return undefined;
  const waiting = known.offers.filter(
    ({ from, train, state }) =>
      from === post.id && (state === 'offered' || (state === 'refused' && train === next.leg.service.number)),
  );
  return waiting.some(({ since }) => situation.now < since + PATIENCE)
    ? undefined
    : offerOf(situation, known, next, cleared);
}

/** Art. 221, 238-243: offer each train in its turn, or where trains are not offered, announce it. */
export const offering: Behaviour = function* (situation) {
  for (const known of situation.lines) {
    const sends = known.line.block !== 'none' && !known.working.onSight;
    const offer = sends && nextOffer(situation, known);
    if (offer) yield offer;
  }
};

/** Art. 243: where two trains cross closely, the clearance for one opens the offer of the other. */
export const offeringWithClearance: Behaviour = function* (situation) {
  const { now, post } = situation;
  for (const known of situation.lines) {
    const [arrived] = known.working.offers ? trainsComing(known, post.id) : [];
    if (!arrived || !known.occupations.some(({ train, state }) => train === arrived && state === 'whole'))
      continue;
    // Anything out of the ordinary is said on its own.
    if (
      known.unusual ||
      situation.deadCircuits.length > 0 ||
      legTo(situation.timetable.services.get(arrived), post.id)?.banked
    )
      continue;
    const signal = signalAtEnd(known.line, post.id, opposite(leaving(known.line, post.id)));
    const offer =
      signal && situation.panel.signals[signal.id]?.aspect === 'stop' && nextOffer(situation, known, arrived);
    const latest = wholeMinute(now) + Math.max(USUAL_LEAD, situation.layout.localRules.announceAtLeast);
    if (offer && (offer.dueAt ?? 0) <= now && mayJoinClearance(known, arrived, latest, now)) yield offer;
  }
};
