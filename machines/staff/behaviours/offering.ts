import {
  formatMinute,
  formatRailwayTime,
  MINUTE,
  nextWholeMinute,
  wholeMinute,
  type Seconds,
} from '../../common/time.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import {
  mayJoinClearance,
  offerConditions,
  requiredForm,
  trainsComing,
} from '../../procedures/offer/conditions.ts';
import { otherEnd } from '../../railway/layout/graph.ts';
import { departuresOnto, type Forecast } from '../forecast.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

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
  const form = joined
    ? { kind: 'offer-with-clearance', fields: { previousTrain: joined, previousPlace: post.name } }
    : requiredForm(known, post.id, layout);
  const fields = {
    ...form.fields,
    train,
    movement,
    place: post.name,
    time: formatMinute(announced),
    surname,
  };
  return {
    code: joined ? 'offer-with-clearance' : 'offer',
    rule: 'dispatch-without-acceptance',
    params: {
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
  const then = { ...known, offers: others(known.offers), occupations: others(known.occupations) };
  const pending = then.offers.some(({ state, to }) => state === 'offered' && to === post.id);
  if (
    pending ||
    known.hold ||
    known.uses.length > 0 ||
    offerConditions(then, post.id, '').some(({ met }) => !met)
  )
    return undefined;
  const [next] = departuresOnto(situation, known.line);
  if (!next) return undefined;
  const intent = offerOf(situation, known, next, cleared);
  const waiting = known.offers.filter(
    ({ from, train, state }) =>
      from === post.id && (state === 'offered' || (state === 'refused' && train === next.leg.service.number)),
  );
  return { ...intent, dueAt: Math.max(intent.dueAt ?? 0, ...waiting.map(({ since }) => since + PATIENCE)) };
}

/** Art. 238-243: offer each train in its turn. */
export const offering: Behaviour = function* (situation) {
  for (const known of situation.lines) {
    const offer = nextOffer(situation, known);
    if (offer) yield offer;
  }
};

/** Art. 243: where two trains cross closely, the clearance for one opens the offer of the other. */
export const offeringWithClearance: Behaviour = function* (situation) {
  const { now, post } = situation;
  for (const known of situation.lines) {
    const [arrived] = trainsComing(known, post.id);
    if (!arrived || !known.occupations.some(({ train, state }) => train === arrived && state === 'whole'))
      continue;
    const offer = nextOffer(situation, known, arrived);
    const latest = wholeMinute(now) + Math.max(USUAL_LEAD, situation.layout.localRules.announceAtLeast);
    if (offer && (offer.dueAt ?? 0) <= now && mayJoinClearance(known, arrived, latest, now)) yield offer;
  }
};
