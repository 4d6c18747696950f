import { formatMinute, formatRailwayTime, MINUTE, nextWholeMinute, type Seconds } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { clausesNeeded, crossingsOn, obstacleTo, runFields } from '../../procedures/pmd/conditions.ts';
import type { KnownJob, KnownPmd } from '../../procedures/shunting/knowledge.ts';
import { clausesHeld } from '../../procedures/written-orders/forms.ts';
import { sameClause } from '../../procedures/written-orders/text.ts';
import { otherEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { legsBetween } from '../../railway/timetable.ts';
import { issuing } from '../order-writing.ts';
import { hasFault, nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';
import { yardOf } from '../tracks.ts';
import { calling } from './radio.ts';

/** The talk and the order take about this long. */
const PREPARATION: Seconds = 2 * MINUTE;
/** He asks again this long after a refusal or a silence, and waits this long for the line posts. */
const [ASK_AGAIN, POSTS_ANSWER] = [4 * MINUTE, MINUTE];

const knowledgeOf = ({ lines }: Situation, { run }: KnownPmd) => lines.find(({ line }) => line === run.line);

const ordersOf = ({ station }: Situation) => station?.written.filter(({ train }) => train === PMD) ?? [];

const timed = (situation: Situation, pmd: KnownPmd, from = pmd.from, until = pmd.until): Fields => ({
  ...runFields(situation.layout, pmd),
  time: formatMinute(from),
  until: formatMinute(until),
  surname: situation.surname,
});

export function askingForConsent(situation: Situation, line: Line): Intent | undefined {
  const params = { other: nameOf(situation, otherEnd(line, situation.post.id)) };
  const act = { type: 'consent', line: line.id, action: 'request' } as const;
  return situation.panel.blocks[line.id]?.requested
    ? undefined
    : { code: 'request-consent-for-shunting', rule: 'line-consent', params, act };
}

/** Art. 820. */
const lacksConsent = (situation: Situation, { run: { line, direction, fetch } }: KnownPmd) =>
  !fetch &&
  !hasFault(situation, 'consent-failed', line.id) &&
  (situation.panel.blocks[line.id]?.direction ?? direction) !== direction;

const clausesMissing = (situation: Situation, known: LineKnowledge, pmd: KnownPmd) => {
  const held = ordersOf(situation).flatMap((order) => (order.state === 'in-force' ? clausesHeld(order) : []));
  return clausesNeeded(situation.layout, known, pmd).filter(
    (need) => !held.some((clause) => sameClause(clause, need)),
  );
};

/** All has been done that comes before letting it go. */
export function isReadyToLeave(situation: Situation, pmd: KnownPmd): boolean {
  const known = knowledgeOf(situation, pmd);
  if (!known || pmd.state !== 'agreed' || clausesMissing(situation, known, pmd).length > 0) return false;
  const told = known.line.posts.length === 0 || pmd.awaiting !== undefined;
  return (
    pmd.run.closed || (told && !lacksConsent(situation, pmd) && !obstacleTo(situation.layout, known, pmd))
  );
}

/** He asks for a time in which no train is booked over the line. */
function requesting(situation: Situation, known: LineKnowledge, pmd: KnownPmd): Intent | undefined {
  const { now, post, layout, timetable } = situation;
  const { run, state, refused, since } = pmd;
  const { line, offers, barred, hold, run: gone } = known;
  const from = nextWholeMinute(now + PREPARATION);
  const booked = legsBetween(timetable, line, now, from + run.duration).some(
    ({ service }) => !gone.has(service.number),
  );
  const busy =
    hold !== undefined ||
    (barred !== undefined && state !== 'requested') ||
    offers.some((offer) => offer.state === 'offered');
  if (busy || (booked && !run.fetch) || obstacleTo(layout, known, pmd)) return undefined;
  if (lacksConsent(situation, pmd)) return askingForConsent(situation, line);
  return {
    code: 'request-pmd',
    rule: 'pmd-without-agreement',
    params: {
      other: nameOf(situation, otherEnd(line, post.id)),
      time: formatRailwayTime(from),
      until: formatRailwayTime(from + run.duration),
    },
    act: speak(line.circuit, 'pmd-request', timed(situation, pmd, from, from + run.duration)),
    dueAt: refused || state === 'requested' ? since + ASK_AGAIN : undefined,
  };
}

function preparing(situation: Situation, known: LineKnowledge, pmd: KnownPmd): Intent | undefined {
  const { now, layout, surname } = situation;
  const { line } = known;
  const { awaiting, since, until } = pmd;
  if (now >= until)
    return {
      code: 'cancel-pmd',
      rule: 'pmd-moved-after-time',
      params: {},
      act: speak(line.circuit, 'pmd-cancel', { surname }),
    };
  if (line.posts.length > 0 && !awaiting) {
    const barriers = crossingsOn(layout, pmd).length > 0 ? 'ordered' : 'not-ordered';
    return {
      code: 'announce-pmd',
      rule: 'pmd-posts-not-told',
      params: {},
      act: speak(line.circuit, 'pmd-announcement', { ...timed(situation, pmd), barriers }),
    };
  }
  const missing = clausesMissing(situation, known, pmd);
  if (missing.length === 0)
    return lacksConsent(situation, pmd) ? askingForConsent(situation, line) : undefined;
  const stale = ordersOf(situation).find(({ state }) => state === 'in-force');
  if (stale)
    return {
      code: 'cancel-order',
      rule: 'order-out-of-date',
      params: { train: PMD, form: stale.form },
      act: { type: 'cancelOrder', order: stale.id },
    };
  const order = issuing(
    situation,
    PMD,
    'V PMD',
    [...missing, { kind: 'pmd-ask-entry', values: {} }],
    'pmd-order',
  );
  return order === 'wait'
    ? undefined
    : { ...order, dueAt: awaiting?.length ? since + POSTS_ANSWER : undefined };
}

function arranging(situation: Situation, job: KnownJob, pmd: KnownPmd): Intent | undefined {
  const { post, surname } = situation;
  const known = knowledgeOf(situation, pmd);
  if (!known) return undefined;
  if (pmd.run.closed) {
    const place = nameOf(situation, otherEnd(known.line, post.id));
    const ready = pmd.state === 'asked' && clausesMissing(situation, known, pmd).length === 0;
    return ready
      ? calling(job, { code: 'permit-work-train', rule: 'work-trains' }, 'closed-track-permission', {
          place,
          surname,
        })
      : undefined;
  }
  if (pmd.state === 'asked' || pmd.state === 'requested') return requesting(situation, known, pmd);
  return pmd.state === 'agreed' ? preparing(situation, known, pmd) : undefined;
}

/** The dispatcher of the station that a PMD starts from (art. 818-831, 944). */
export const arrangingPmd: Behaviour = function* (situation) {
  const { post, surname, station, lines } = situation;
  for (const { line, pmd } of lines) {
    if (pmd?.job.station !== post.id || pmd.departedAt === undefined || pmd.departureReported) continue;
    const act = speak(line.circuit, 'pmd-departure', {
      place: post.name,
      time: formatMinute(pmd.departedAt),
      surname,
    });
    yield {
      code: 'report-pmd-departure',
      rule: 'pmd-departure-not-reported',
      params: { other: nameOf(situation, otherEnd(line, post.id)) },
      act,
    };
  }
  for (const job of station?.shunting ?? []) {
    const intent = job.pmd && arranging(situation, job, job.pmd);
    if (intent) yield intent;
  }
};

function objection(
  situation: Situation,
  { offers, occupations, sent, barred, hold, uses }: LineKnowledge,
  { run }: KnownPmd,
): string | undefined {
  const { id } = situation.post;
  const own = [
    ...offers.filter(({ from, state }) => from === id && (state === 'accepted' || state === 'offered')),
    ...occupations.filter(({ rear }) => rear === id),
  ];
  if ([...own.map(({ train }) => train), ...sent].some((train) => train !== run.fetch))
    return 'mám vlak na trať';
  if (barred ?? hold ?? uses.length > 0) return 'trať není volná';
  return run.destination === id && !run.fetch && yardOf(situation).free.length === 0
    ? 'nemám volnou kolej'
    : undefined;
}

/** The other dispatcher consents or refuses (art. 819), and the line posts confirm (827). */
export const answeringPmd: Behaviour = function* (situation) {
  const { post, surname, lines } = situation;
  for (const known of lines) {
    const { line, pmd } = known;
    if (!pmd) continue;
    const params = { other: nameOf(situation, pmd.job.station) };
    if (pmd.awaiting?.includes(post.id) && pmd.departedAt === undefined)
      yield {
        code: 'confirm-pmd',
        rule: 'pmd-posts-not-told',
        params,
        act: speak(line.circuit, 'confirmation', { post: post.name }),
      };
    if (pmd.state !== 'requested' || post.id !== otherEnd(line, pmd.job.station)) continue;
    const reason = objection(situation, known, pmd);
    yield reason
      ? {
          code: 'refuse-pmd',
          rule: 'pmd-refused-without-reason',
          params,
          act: speak(line.circuit, 'pmd-refusal', { reason, surname }),
        }
      : {
          code: 'consent-to-pmd',
          rule: 'pmd-without-agreement',
          params,
          act: speak(line.circuit, 'pmd-consent', timed(situation, pmd)),
        };
  }
};
