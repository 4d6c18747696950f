import type { EventFromLogic } from 'xstate';
import {
  hasBlockEquipment,
  isLeader,
  leaving,
  lineOf,
  linesAt,
  otherEnd,
  placeOf,
} from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { extentOf } from '../../railway/shunting/cut.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { LIMIT } from '../../railway/shunting/outlook.ts';
import { lineBeyond, waysBeyond } from '../../railway/shunting/ways.ts';
import type { Check } from '../charting/actions.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { LineKnowledge } from '../knowledge.ts';
import { trainsAwaited } from '../offer/conditions.ts';
import type { Office, Procedure, Speech, Utterance } from '../procedure.ts';
import { standsAtEntry } from '../shunting-move/conditions.ts';
import type { KnownJob, KnownPmd } from '../shunting/knowledge.ts';
import { jobOf, onShuntingRadio } from '../shunting/talk.ts';
import { isBetweenStations } from '../speech.ts';
import { pastLimitChart } from './chart.ts';

/** Some part of the job's engine and vehicles is between the limit and the entry signal. */
export function isPastLimit({ cut, station }: KnownJob, line: Line): boolean {
  const outward = leaving(line, station);
  const border = (outward === 1 ? line.edges[0]?.from.km : line.edges.at(-1)?.to.km) ?? 0;
  return cut !== undefined && extentOf(cut).some((end) => (end - border * 1000) * outward > -LIMIT);
}

/** A neighbour's PMD counts also when it is to turn back on the line. */
const comesTowards = ({ state, run, job }: KnownPmd, station: string) =>
  state !== 'requested' && (run.destination === station || job.station !== station);

/** Art. 750 a: what the station has agreed to from its neighbour. */
export const agreedTowards = (known: LineKnowledge, station: string): string[] => [
  ...trainsAwaited(known, station),
  ...(known.pmd && comesTowards(known.pmd, station) ? [PMD] : []),
  ...known.uses.flatMap(({ destination, back, service }) =>
    destination === station && !back ? service.number : [],
  ),
];

export function shuntingPastLimit(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(pastLimitChart, office);
  const send = (line: Line, station: string, event: EventFromLogic<typeof pastLimitChart>) =>
    charts.send(line.id, station, event);
  const begin = (line: Line, station: string) =>
    charts.ensure(line.id, station, () => ({ station, line: line.id, rules: layout.localRules }));
  const stateOf = (line: Line, station: string) =>
    charts.active(line.id).find(({ context }) => context.station === station);

  function lineIn({ post, fields: { place } }: Utterance, { station }: KnownJob): Line | undefined {
    const line = linesAt(layout, station).find(
      (each) => placeOf(layout, otherEnd(each, station)).name === place,
    );
    if (!line) ledger.reject({ rule: 'false-statement', post, actual: place });
    return line;
  }

  function conditionsFor(line: Line, post: string): Check[] {
    const known = office.knowledgeOf(post, line);
    const waitsOutside = (number: string) => {
      const vehicles =
        number === PMD && known.pmd
          ? railway.shunting.find(known.pmd.job.engine)
          : railway.traffic.trains.get(number);
      return standsAtEntry(vehicles) && vehicles?.direction !== leaving(line, post);
    };
    const train = agreedTowards(known, post).find((number) => !waitsOutside(number));
    const { blocks, faults } = railway;
    const byConsent =
      hasBlockEquipment(line) &&
      !faults.has('consent-failed', line.id) &&
      !faults.has('block-failed', line.id);
    // Art. 754: with no communication, the permit takes the place of both.
    const secured = known.working.onSight
      ? known.permit?.held === true
      : byConsent
        ? blocks.directionOf(line) === leaving(line, post)
        : line.block === 'none' || stateOf(line, post)?.context.announced === true;
    return [
      { rule: 'past-limit-against-train', post, train, met: !train },
      { rule: 'past-limit-line-not-secured', post, met: secured },
    ];
  }

  const hearNotice = (type: 'ANNOUNCE' | 'ANNOUNCE_END') => (speech: Speech) => {
    const { post, line, text } = speech;
    if (!isBetweenStations(office, speech)) return;
    if (type === 'ANNOUNCE') begin(line, post);
    else if (!stateOf(line, post)) ledger.reject({ rule: 'false-statement', post, actual: text });
    send(line, post, { type });
  };

  function end(station: string): void {
    for (const line of linesAt(layout, station))
      if (!stateOf(line, station)?.matches('ended')) send(line, station, { type: 'REPORT_END' });
  }

  return {
    hears: {
      'past-limit-notice': hearNotice('ANNOUNCE'),
      'past-limit-end-notice': hearNotice('ANNOUNCE_END'),
    },
    hearsLocally: {
      'limit-request': onShuntingRadio(office, ['leader'], (utterance, known) => {
        const line = lineIn(utterance, known);
        if (line) begin(line, known.station);
      }),
      'limit-permission': onShuntingRadio(office, ['dispatcher'], (utterance, known) => {
        const line = lineIn(utterance, known);
        if (!line) return;
        begin(line, known.station);
        send(line, known.station, { type: 'PERMIT', conditions: conditionsFor(line, known.station) });
      }),
      'limit-ended': onShuntingRadio(office, ['leader'], ({ post }, known) => {
        const beyond = linesAt(layout, known.station).some((line) => isPastLimit(known, line));
        if (beyond || known.cut?.move?.pastLimit) ledger.reject({ rule: 'past-limit-end-misreported', post });
        else end(known.station);
      }),
    },
    notices: {
      'move-ordered': ({ known: { job, cut, limit }, move }) => {
        const lines = cut ? waysBeyond(cut.head.edge, move.direction).map(lineBeyond) : [];
        if (!move.pastLimit || move.ontoLine || !lines.some(Boolean)) return;
        const met = limit?.state === 'permitted' && lines.includes(limit.line);
        ledger.judge({ rule: 'past-limit-without-permission', post: job.leader, met });
      },
      // Either report says that the vehicles are back on a track.
      'shunting-stopped': ({ job }) => end(job.station),
      'job-ended': ({ job }) => end(job.station),
      accepted: ({ passage: { line, to, train } }) =>
        send(lineOf(layout, line), to, { type: 'ADMIT', post: to, train }),
      'line-consent-granted': ({ post, line }) => send(line, post, { type: 'ADMIT', post }),
      'pmd-agreed': ({ post, line }) => send(line, post, { type: 'ADMIT', post }),
      'let-go': ({ leg: { line, from, to, service } }) =>
        send(line, to.place, { type: 'SEND', post: from.place, train: service.number }),
    },
    shows: (post) => {
      const station =
        layout.boxes.get(post)?.station ??
        (isLeader(layout, post) ? jobOf(office, post)?.station : post) ??
        post;
      return linesAt(layout, station).flatMap((line) =>
        charts.show(
          line.id,
          ({ context }) =>
            (context.station === station || context.announced) && { other: otherEnd(line, station) },
        ),
      );
    },
    informs(post, known) {
      for (const chart of charts.active(known.line.id)) {
        const own = chart.context.station === post;
        if (own ? !chart.matches('requested') : chart.context.announced) known.barred ??= 'past-limit';
        if (own) known.keepsConsent = true;
        if (own && chart.matches('ended')) known.limitEndOwed = true;
        known.unusual = true;
      }
    },
    informsStation({ station, shunting }) {
      for (const known of shunting)
        for (const line of linesAt(layout, station.id)) {
          const state = stateOf(line, station.id)?.value;
          if (state && state !== 'ended' && state !== 'over') known.limit = { line: line.id, state };
        }
    },
  };
}
