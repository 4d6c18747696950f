import type { SnapshotFrom } from 'xstate';
import { formatRailwayTime } from '../../common/time.ts';
import { hasBlockEquipment, linesAt, otherEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { trackUnder } from '../../railway/shunting/cut.ts';
import { PMD, type OpenJob } from '../../railway/shunting/job.ts';
import { lineBeyond } from '../../railway/shunting/ways.ts';
import type { Underway } from '../../railway/timetable.ts';
import type { Check } from '../charting/actions.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Utterance } from '../procedure.ts';
import type { KnownJob, KnownPmd } from '../shunting/knowledge.ts';
import { jobOf, onShuntingRadio } from '../shunting/talk.ts';
import { textOf } from '../written-orders/conditions.ts';
import { sameClause } from '../written-orders/text.ts';
import { agreeingPmd, type Moves } from './agreeing.ts';
import { pmdChart } from './chart.ts';
import { clausesNeeded, comesBack, crossingsOn, obstacleTo } from './conditions.ts';
import { movementEntries } from './entries.ts';

const stateOf = (chart: SnapshotFrom<typeof pmdChart>) =>
  (chart.matches('out')
    ? chart.matches({ out: 'overdue' })
      ? 'overdue'
      : 'out'
    : chart.value) as KnownPmd['state'];

/** Until then only the leader and his dispatcher know of it. */
const isSpokenOf = ({ state }: KnownPmd) => state !== 'planned' && state !== 'asked';

export function shuntingBetweenStations(office: Office): Procedure {
  const { ledger, layout, railway, paperwork, timetable } = office;
  const charts = new ChartSet(pmdChart, office);
  /** The track that each leader's PMD stood on when it was last given a consent to leave. */
  const startTracks = ledger.keep(new Map<string, string>());
  const trainOn = ({ edges }: Line) =>
    edges.flatMap((edge) => [...railway.occupancy.on(edge)]).find(({ vehicles }) => !vehicles)?.number;
  const moves: Moves = {
    on: (line) =>
      charts
        .active(line.id)
        .map((chart) => ({ ...chart.context, state: stateOf(chart), beyondPost: trainOn(line) })),
    send: ({ job, run }, event) => charts.send(run.line.id, job.leader, event),
    write: (duties, newRowAt = []) =>
      ledger.commit(() => {
        for (const post of newRowAt) paperwork.turnOver(post, PMD);
        for (const duty of duties) paperwork.record(duty);
      }),
  };
  const pmdOf = ({ run, leader }: OpenJob) =>
    run && moves.on(run.line).find(({ job }) => job.leader === leader);
  const ofJob =
    (notice: (pmd: KnownPmd) => void) =>
    ({ job }: { job: OpenJob }) => {
      const pmd = pmdOf(job);
      if (pmd) notice(pmd);
    };
  const onRadio = (
    speaker: 'leader' | 'dispatcher',
    hear: (utterance: Utterance, pmd: KnownPmd, known: KnownJob) => boolean,
    isMeant?: (known: KnownJob) => unknown,
  ) =>
    onShuntingRadio(
      office,
      [speaker],
      (utterance, known) => {
        if (!known.pmd || !hear(utterance, known.pmd, known))
          ledger.reject({ rule: 'false-statement', post: utterance.post, actual: utterance.text });
      },
      isMeant,
    );
  const sendIf = (holds: boolean, ...what: Parameters<Moves['send']>) => (
    holds && moves.send(...what),
    holds
  );

  function useOf({ run }: KnownPmd): Underway | undefined {
    const service = timetable.services.get(PMD);
    return (
      service && {
        kind: 'shunt',
        service,
        line: run.line,
        km: run.km ?? 0,
        at: ledger.now,
        destination: run.destination,
      }
    );
  }

  function departureChecks(giver: string, pmd: KnownPmd): Check[] {
    const { job, run, from, awaiting } = pmd;
    const { line, direction, closed, fetch } = run;
    const post = job.station;
    const known = office.knowledgeOf(post, line);
    const held = office.clausesHeldBy(PMD);
    const written = clausesNeeded(layout, known, pmd).map((need) => ({
      rule: 'order-missing',
      post: closed ? job.leader : post,
      train: PMD,
      // A clause with wrong values has had its finding when it was written.
      met: held.some(({ kind }) => kind === need.kind),
      expected: textOf(layout, 'V', need),
    }));
    if (closed) return written;
    const actual = obstacleTo(layout, known, pmd);
    const hasConsent =
      !hasBlockEquipment(line) ||
      fetch !== undefined ||
      railway.faults.has('consent-failed', line.id) ||
      railway.blocks.directionOf(line) === direction;
    return [
      { rule: 'pmd-onto-occupied-line', post, actual, met: !actual },
      { rule: 'pmd-without-line-consent', post, met: hasConsent },
      { rule: 'pmd-posts-not-told', post, met: line.posts.length === 0 || awaiting !== undefined },
      { rule: 'pmd-before-time', post: giver, expected: formatRailwayTime(from), met: ledger.now >= from },
      ...written,
    ];
  }

  function judgeOrder({ post, draft: { train, form, clauses } }: HappeningOf<'order-written'>): void {
    const pmd =
      train === PMD
        ? (office.layout.stations.has(post)
            ? office.stationKnowledge(post).shunting
            : [jobOf(office, post)]
          ).find((known) => known?.pmd)?.pmd
        : undefined;
    if (!pmd) return;
    const agreed = pmd.run.closed || (isSpokenOf(pmd) && pmd.state !== 'requested');
    ledger.judge({ rule: 'pmd-without-agreement', post, met: agreed });
    const needs = agreed ? clausesNeeded(layout, office.knowledgeOf(pmd.job.station, pmd.run.line), pmd) : [];
    for (const clause of clauses) {
      const like = needs.filter(({ kind }) => kind === clause.kind);
      const [nearest] = like;
      const met = !nearest || like.some((need) => sameClause(clause, need));
      ledger.judge({
        rule: 'order-wrong-values',
        post,
        train,
        met,
        actual: textOf(layout, form, clause),
        expected: nearest && textOf(layout, form, nearest),
      });
    }
  }

  function depart(pmd: KnownPmd): void {
    const { job, run } = pmd;
    const use = useOf(pmd);
    moves.send(pmd, { type: 'DEPART', now: ledger.now });
    // Art. 946: a work train is entered nowhere.
    if (run.closed || !use) return;
    moves.write(movementEntries(job.station, 'lower', startTracks.get(job.leader) ?? '', ledger.now));
    office.tell({ type: 'line-use-began', use });
  }

  function arrive(pmd: KnownPmd): void {
    const { job, run } = pmd;
    const vehicles = railway.shunting.find(job.engine) ?? railway.traffic.trains.get(run.fetch ?? '');
    const track = vehicles?.covered.find(({ edge }) => edge.track)?.edge.track ?? '';
    moves.send(pmd, { type: 'ARRIVE' });
    if (!run.closed)
      moves.write(
        movementEntries(run.destination, 'upper', track, ledger.now),
        comesBack(job, run) ? [run.destination] : [],
      );
  }

  function hearWhole(_: Utterance, pmd: KnownPmd): boolean {
    const use = pmd.state === 'in' && useOf(pmd);
    if (!use) return false;
    moves.send(pmd, { type: 'REPORT_WHOLE' });
    office.tell({ type: 'job-ended', job: pmd.job });
    if (office.knowledgeOf(pmd.run.destination, use.line).uses.some(({ kind }) => kind === 'shunt'))
      office.tell({ type: 'line-use-back', use });
    else endReported(pmd);
    return true;
  }

  function endReported(pmd: KnownPmd): void {
    const { line, closed } = pmd.run;
    moves.send(pmd, { type: 'REPORT_FREE' });
    for (const post of closed ? [] : line.ends)
      office.tell({ type: 'label-wanted', post, line, wanted: false });
  }

  const agreeing = agreeingPmd(office, moves);
  return {
    hears: agreeing.hears,
    hearsLocally: {
      'run-request': onRadio('leader', (_, pmd) => sendIf(!isSpokenOf(pmd), pmd, { type: 'ASK' })),
      'closed-track-permission': onRadio(
        'dispatcher',
        (_, pmd) => sendIf(pmd.run.closed, pmd, { type: 'PERMIT_CLOSED', now: ledger.now }),
        ({ pmd }) => pmd?.run.closed,
      ),
      'run-delayed': onRadio('leader', (_, pmd) =>
        sendIf(pmd.departedAt !== undefined, pmd, { type: 'REPORT_DELAY' }),
      ),
      'run-arrived': onRadio('leader', hearWhole),
    },
    notices: {
      ...agreeing.notices,
      'job-begun': ({ job }) => {
        const { run, leader, station } = job;
        if (run) charts.start(run.line.id, leader, { job, run, leader, station, rules: layout.localRules });
      },
      consenting: ({ post, known: { pmd, cut }, way }) => {
        if (!pmd || pmd.departedAt !== undefined || lineBeyond(way) !== pmd.run.line.id) return;
        const track = cut && trackUnder(cut);
        ledger.commit(() => startTracks.set(pmd.job.leader, track?.track ?? track?.siding ?? ''));
        moves.send(pmd, { type: 'CONSENT', post, conditions: departureChecks(post, pmd) });
      },
      'order-written': judgeOrder,
      'move-ordered': ({ known: { pmd }, move }) => {
        const homeward = pmd && (comesBack(pmd.job, pmd.run) ? -pmd.run.direction : pmd.run.direction);
        if (pmd && move.direction !== homeward) moves.send(pmd, { type: 'MOVE_AWAY' });
      },
      'pmd-left': ofJob(depart),
      'pmd-work-begun': ofJob((pmd) => moves.send(pmd, { type: 'WORK', work: 'under-way' })),
      'pmd-work-done': ofJob((pmd) => moves.send(pmd, { type: 'WORK', work: 'done' })),
      'pmd-in': ofJob(arrive),
      'pmd-on-crossing': ({ job, post, closed }) => {
        const pmd = pmdOf(job);
        const ordered =
          pmd?.told?.includes(post) &&
          !pmd.awaiting?.includes(post) &&
          crossingsOn(layout, pmd).some(({ id }) => id === post);
        if (ordered && !railway.faults.has('barriers-failed', post))
          ledger.judge({ rule: 'crossing-open', post, train: PMD, met: closed });
      },
      // Where trains are offered, it is the offer that has the finding.
      'let-go': ({ leg: { line, from, service } }) => {
        for (const pmd of office.workingOf(line).offers ? [] : moves.on(line))
          if (!pmd.run.closed)
            moves.send(pmd, { type: 'SEND_TRAIN', post: from.place, train: service.number });
      },
      'line-use-ended': ({ use }) => {
        for (const pmd of use.kind === 'shunt' ? moves.on(use.line) : [])
          if (pmd.state === 'reported') endReported(pmd);
      },
    },
    shows: (post) =>
      [...layout.lines.values()].flatMap((line) =>
        charts.show(line.id, (chart) => {
          const { leader, station } = chart.context;
          const told = line.ends.includes(post) && isSpokenOf({ ...chart.context, state: stateOf(chart) });
          return (
            (post === leader || post === station || told) && {
              other: otherEnd(line, post === leader ? station : post),
            }
          );
        }),
      ),
    informs(post, known) {
      if (charts.active(known.line.id).length === 0) return;
      for (const pmd of moves.on(known.line).filter(({ run }) => !run.closed)) {
        const own = pmd.job.station === post;
        if (own && pmd.state === 'asked') known.keepsConsent = true;
        if (!isSpokenOf(pmd) || (!known.line.ends.includes(post) && !pmd.told?.includes(post))) continue;
        if (!known.pmd || pmd.state === 'requested') known.pmd = pmd;
        known.unusual = true;
        known.keepsConsent ||= own;
        if (own || pmd.state !== 'requested') known.barred ??= 'pmd';
      }
    },
    informsStation(known) {
      for (const each of known.shunting) each.pmd = pmdOf(each.job);
      // Its track is kept for it.
      for (const { run, state } of linesAt(layout, known.station.id).flatMap((line) =>
        charts.active(line.id).length > 0 ? moves.on(line) : [],
      ))
        if (
          run.destination === known.station.id &&
          !run.fetch &&
          ['agreed', 'out', 'overdue'].includes(state)
        )
          known.obstructed.push(run.track.track ?? '');
    },
  };
}
