import { MINUTE } from '../../common/time.ts';
import { clausesNeeded, comesBack, runFields } from '../../procedures/pmd/conditions.ts';
import type { KnownPmd } from '../../procedures/shunting/knowledge.ts';
import { farNode, inRunningOrder, isHandWorked, opposite, otherEnd } from '../../railway/layout/graph.ts';
import { endOf, trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { lastEdge, lineBeyond, waysOf } from '../../railway/shunting/ways.ts';
import type { Metres } from '../../railway/units.ts';
import { issuing } from '../order-writing.ts';
import { nameOf, type Intent } from '../situation.ts';
import { askingPermission, reportingStop, taking, type Leading } from './moving.ts';
import { calling } from './radio.ts';
import { freeing, over } from './steps.ts';

/** It has got there, or cannot go on, within this distance. */
const NEAR: Metres = 30;

function beforeLeaving(situation: Leading, pmd: KnownPmd, cut: Cut): Intent | undefined {
  const { layout, station, yard } = situation;
  const { known, line } = yard;
  const { job, run, state, from } = pmd;
  const orders = station?.written.filter(({ train }) => train === PMD) ?? [];
  if (known.state === 'stopping' && trackUnder(cut)) return reportingStop(known);
  if (run.closed && line && orders.length === 0) {
    const order = issuing(situation, PMD, 'V', clausesNeeded(layout, line, pmd), 'work-trains');
    return order === 'wait' ? undefined : order;
  }
  if (state === 'planned') {
    const { km, toPlace } = runFields(layout, pmd);
    const place = nameOf(situation, otherEnd(run.line, job.station));
    const fields = {
      place,
      km,
      ...(run.closed ? { line: 'closed' } : { toPlace }),
      minutes: String(Math.ceil(run.duration / MINUTE)),
    };
    return calling(known, { code: 'ask-for-run', rule: 'pmd-without-agreement' }, 'run-request', fields, {
      other: place,
    });
  }
  const way = waysOf(cut).find((each) => lineBeyond(each) === run.line.id) ?? known.consent?.way;
  if (state !== 'agreed' || !way || orders.length === 0 || orders.some((order) => order.state !== 'in-force'))
    return undefined;
  const intent =
    known.state === 'waiting'
      ? askingPermission(
          known,
          cut.covered.map(({ edge }) => edge),
          [],
        )
      : taking(situation, over(way, { cut, cuts: [] }));
  return intent && { ...intent, dueAt: from - MINUTE };
}

/** Art. 816: it asks to be let in, to its booked track if that is free. */
function entering(situation: Leading, { run }: KnownPmd, cut: Cut): Intent | undefined {
  const { layout, yard } = situation;
  const { known } = yard;
  const { consent, permission, state, cuts } = known;
  const isFree = (edge: typeof run.track) =>
    yard.tracks.includes(edge) && !cuts.some((other) => other !== cut && trackUnder(other) === edge);
  const ways = waysOf(cut).filter(
    (way) => lastEdge(way).track && lastEdge(way).station === run.destination && isFree(lastEdge(way)),
  );
  const permitted = ways.filter(
    (way) => state !== 'waiting' && permission?.tracks.includes(lastEdge(way).track ?? ''),
  );
  const choice = permitted.length > 0 ? permitted : ways;
  const way = consent?.way ?? choice.find((each) => lastEdge(each) === run.track) ?? choice[0];
  if (!way) return undefined;
  const needsPermission = isHandWorked(layout, run.destination) || !cut.head.edge.line;
  if (needsPermission && !consent && permitted.length === 0)
    return askingPermission(known, [lastEdge(way)], [lastEdge(way)]);
  return taking(situation, freeing(cut) ?? { type: 'move', direction: way.direction, way });
}

function onTheLine(situation: Leading, pmd: KnownPmd, cut: Cut): Intent | undefined {
  const { yard } = situation;
  const { job, run, work, state, delayReported } = pmd;
  if (state === 'overdue' && work !== 'done' && !delayReported)
    return calling(yard.known, { code: 'report-run-delayed', rule: 'pmd-moved-after-time' }, 'run-delayed');
  if (work === 'under-way') return undefined;
  // Art. 813: once its time is up it may only go home.
  const outward = work === 'to-do' && (state !== 'overdue' || run.fetch !== undefined);
  const direction = outward || !comesBack(job, run) ? run.direction : opposite(run.direction);
  const last = inRunningOrder(run.line.edges, direction).at(-1);
  const goal = outward ? (run.km ?? 0) : last ? farNode(last, direction).km : 0;
  const there = (goal * 1000 - endOf(cut, direction)) * direction < NEAR;
  const blocked = yard.gapAhead(direction) < NEAR;
  if (outward && run.fetch)
    return taking(situation, freeing(cut) ?? { type: 'move', direction, couple: true });
  if (outward && (there || (blocked && run.closed)))
    return { code: 'work-on-line', rule: 'pmd-order', params: {}, act: { type: 'workOnLine' } };
  if (there) return entering(situation, pmd, cut);
  return blocked ? undefined : taking(situation, freeing(cut) ?? { type: 'move', direction });
}

/** The leader's next step with a PMD or a work train. */
export function nextOnRun(situation: Leading): Intent | undefined {
  const { known } = situation.yard;
  const { pmd, cut } = known;
  if (pmd?.state === 'in')
    return calling(known, { code: 'report-run-whole', rule: 'pmd-arrival-not-reported' }, 'run-arrived');
  if (!pmd || !cut) return undefined;
  return (pmd.departedAt === undefined ? beforeLeaving : onTheLine)(situation, pmd, cut);
}
