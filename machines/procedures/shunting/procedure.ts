import type { EventFromLogic } from 'xstate';
import { formatRailwayTime, MINUTE, nearestMoment, parseTimeOfDay } from '../../common/time.ts';
import { opposite, shuntingCircuit, stationOf } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import { Cut, trackUnder } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { vehiclesAhead } from '../../railway/shunting/reach.ts';
import { isBraked, isSecuredOn, isSteep } from '../../railway/shunting/securing.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Utterance } from '../procedure.ts';
import { shuntingChart } from './chart.ts';
import {
  finishingChecks,
  hinders,
  isClear,
  misplaced,
  trackNotPermitted,
  tracksToFree,
} from './conditions.ts';
import { statesCrewless } from './crewless.ts';
import type { KnownJob } from './knowledge.ts';
import { concerns, JOBS, listIn, onShuntingRadio, tracksIn } from './talk.ts';

export function permittingShunting(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(shuntingChart, office);
  const send = ({ leader }: OpenJob, event: EventFromLogic<typeof shuntingChart>) =>
    charts.send(JOBS, leader, event);

  /** True if every track that a message names is one of the station's; otherwise it is rejected. */
  function namesTracks({ post, fields }: Utterance, { station }: KnownJob): boolean {
    const all = [...layout.edges.values()].filter((edge) => edge.station === station);
    const actual = [fields.tracks, fields.stays]
      .flatMap(listIn)
      .find((name) => !all.some(({ track, siding }) => (track ?? siding) === name));
    if (actual) ledger.reject({ rule: 'false-statement', post, actual });
    return !actual;
  }

  function hearPermission(utterance: Utterance, known: KnownJob): void {
    const { post, fields } = utterance;
    const until = nearestMoment(parseTimeOfDay(fields.time ?? '') ?? 0, ledger.now);
    if (until <= ledger.now)
      ledger.reject({ rule: 'false-statement', post, actual: formatRailwayTime(until) });
    else if (namesTracks(utterance, known))
      send(known.job, { type: 'PERMIT', permission: { ...tracksIn(fields), until } });
  }

  function hearStopped({ post }: Utterance, known: KnownJob): void {
    if (!isClear(known, known.state === 'stopping' ? known.toFree : []))
      return ledger.reject({ rule: 'shunting-reported-stopped-early', post });
    send(known.job, { type: 'REPORT_STOP' });
    office.tell({ type: 'shunting-stopped', job: known.job });
  }

  function hearFinished({ post }: Utterance, known: KnownJob): void {
    const foul = known.cuts.find((cut) => cut.move ?? !trackUnder(cut));
    const actual = !known.cut || known.job.run ? known.job.engine : misplaced(known);
    if (foul) ledger.reject({ rule: 'vehicles-left-foul', post, actual: foul.number });
    else if (actual) ledger.reject({ rule: 'shunting-task-not-done', post, actual });
    else {
      send(known.job, { type: 'FINISH', conditions: finishingChecks(known) });
      office.tell({ type: 'job-ended', job: known.job });
    }
  }

  /** Art. 758, 761: his order is the permission, too. */
  function hearCrewless({ post, fields, text }: Utterance, known: KnownJob): void {
    const { job, station } = known;
    if (job.crew) return ledger.reject({ rule: 'false-statement', post, actual: text });
    if (!statesCrewless(layout, fields, known))
      return ledger.reject({ rule: 'driver-not-briefed', post, actual: text });
    const tracks = stationOf(layout, station).tracks.flatMap(({ track }) => track ?? []);
    send(job, { type: 'BRIEF', briefing: 'to-repeat' });
    send(job, { type: 'PERMIT', permission: { tracks, stays: listIn(fields.toTrack), until: Infinity } });
  }

  function judgeMove({ known, move, reach }: HappeningOf<'move-ordered'>): void {
    const { job, cut, briefing, permission, consent } = known;
    const post = job.leader;
    if (!cut) return;
    if (job.crew) ledger.judge({ rule: 'crew-not-briefed', post, met: briefing === 'done' });
    else ledger.judge({ rule: 'driver-not-briefed', post, met: briefing === 'done' });
    if (job.crew && briefing === 'none') send(job, { type: 'BRIEF', briefing: 'done' });
    const under = cut.covered.map(({ edge }) => edge);
    const left = vehiclesAhead(cut, opposite(move.direction), under, railway);
    // On a gradient that was judged at the uncoupling.
    if (left?.vehicles instanceof Cut && left.gap < 1 && !isSteep(left.vehicles.head.edge)) {
      const { cars, head, number: actual } = left.vehicles;
      ledger.judge({ rule: 'vehicles-not-secured', post, met: isBraked(cars, head.edge), actual });
    }
    const way = reach.leavesEdge && consent?.way.direction === move.direction ? consent.way.edges : [];
    const needsPermission =
      [...under, ...way].some(({ station, siding }) => station && !siding) ||
      (reach.leavesEdge && !cut.head.edge.line);
    if (!needsPermission || (job.run && known.pmd?.departedAt !== undefined && !consent)) return;
    const actual = trackNotPermitted(known, [...under, ...way]);
    const clear = isClear(known, tracksToFree(known));
    const until = permission?.until ?? Infinity;
    const late = clear && reach.leavesEdge && ledger.now > until + MINUTE;
    const conditions = [
      { rule: 'shunting-without-permission', post, met: !actual, actual },
      {
        rule: 'shunting-after-time',
        post,
        met: !late,
        expected: late ? formatRailwayTime(until) : undefined,
      },
    ];
    send(job, { type: 'MOVE', post, clear, conditions });
  }

  function judgeRoute(post: string, train: string | undefined, route?: Route): void {
    const jobs = office.stationKnowledge(post).shunting;
    if (jobs.length === 0) return;
    // An entry route for a PMD is its own consent.
    const met = !jobs.some(
      (known) => known.cut?.head.edge.line === undefined && hinders(layout, known, route),
    );
    ledger.judge({ rule: 'route-before-shunting-stopped', post, train, met });
  }

  return {
    hearsLocally: {
      'shunting-request': onShuntingRadio(office, ['leader'], (utterance, known) => {
        if (namesTracks(utterance, known))
          send(known.job, { type: 'ASK', asked: tracksIn(utterance.fields) });
      }),
      'shunting-permission': onShuntingRadio(office, ['dispatcher'], hearPermission, ({ asked }) => asked),
      'shunting-stop-order': onShuntingRadio(office, ['dispatcher', 'switchman'], (utterance, known) => {
        const toFree = listIn(utterance.fields.tracks);
        const jobs = namesTracks(utterance, known) ? office.stationKnowledge(known.station).shunting : [];
        for (const { job } of jobs) send(job, { type: 'ORDER_STOP', toFree });
      }),
      'shunting-stopped': onShuntingRadio(office, ['leader'], hearStopped),
      'shunting-finished': onShuntingRadio(office, ['leader'], hearFinished),
      'crewless-briefing': onShuntingRadio(office, ['dispatcher'], hearCrewless, ({ job }) => !job.crew),
      'crewless-repeat': onShuntingRadio(office, ['leader'], ({ post, fields, text }, known) => {
        if (known.job.crew || known.briefing === 'none' || !statesCrewless(layout, fields, known))
          ledger.reject({ rule: 'read-back-wrong', post, actual: text });
        else send(known.job, { type: 'BRIEF', briefing: 'done' });
      }),
      'route-order': ({ post, fields }) => {
        if (!ledger.doubt && layout.stations.has(post)) judgeRoute(post, fields.train);
      },
    },
    notices: {
      'job-begun': ({ job }) => charts.start(JOBS, job.leader, job),
      'job-ended': ({ job }) => send(job, { type: 'FINISH', conditions: [] }),
      'crew-briefed': ({ job }) => send(job, { type: 'BRIEF', briefing: 'done' }),
      'permission-implied': ({ job, permission }) => send(job, { type: 'PERMIT', permission }),
      'pmd-left': ({ job }) => send(job, { type: 'LEAVE', station: job.run?.destination ?? job.station }),
      'move-ordered': judgeMove,
      consenting: ({ post, known, way, byEntrySignal }) => {
        const { job, briefing, station } = known;
        if (byEntrySignal) return;
        if (!job.crew && briefing === 'none')
          return ledger.breach({ rule: 'driver-not-briefed', post: station });
        const actual = trackNotPermitted(known, way.edges);
        const conditions = [{ rule: 'consent-before-permission', post, met: !actual, actual }];
        send(job, { type: 'CONSENT', post, clear: false, conditions });
      },
      uncoupled: ({ job, parts, ground }) => {
        const loose = isSteep(ground) ? parts.find((cars) => !isSecuredOn(cars, ground)) : undefined;
        ledger.judge({ rule: 'vehicles-not-secured', post: job.leader, met: !loose, actual: loose?.[0]?.id });
      },
      'route-asked': ({ route }) => route.kind !== 'shunt' && judgeRoute(route.station, undefined, route),
    },
    shows: (post) =>
      charts.show(JOBS, ({ context: { job, station } }) => concerns(office, post, job.leader, station) && {}),
    informsStation(known) {
      const { id } = known.station;
      if (!layout.circuits.has(shuntingCircuit(id))) return;
      const jobs = charts.active(JOBS).filter(({ context }) => context.station === id);
      const cuts = railway.shunting.cutsIn(id);
      known.obstructed.push(
        ...cuts.flatMap(({ covered }) =>
          covered.flatMap(({ edge }) => (edge.station === id && edge.track) || []),
        ),
      );
      for (const { context, value } of jobs)
        known.shunting.push({
          ...context,
          cuts,
          cut: railway.shunting.find(context.job.engine),
          state: value as KnownJob['state'],
        });
    },
  };
}
