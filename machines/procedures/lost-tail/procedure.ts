import type { EventFromLogic, SnapshotFrom } from 'xstate';
import { linesAt, lineOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Speech } from '../procedure.ts';
import { passageOf } from '../speech.ts';
import { lostTailChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof lostTailChart>;

const STATES = ['unknown', 'whole', 'divided', 'recovered'] as const;

export function missingTails(office: Office): Procedure {
  const { ledger, layout, timetable } = office;
  const charts = new ChartSet(lostTailChart, office);

  /** Art. 1418: a divided train may foul the other track too, so the doubt is kept for the whole line. */
  const on = ({ circuit }: Line) => charts.active(circuit);
  const send = ({ context }: Snapshot, event: EventFromLogic<typeof lostTailChart>) =>
    charts.send(lineOf(layout, context.line).circuit, context.train, event);
  const heardBy = (chart: Snapshot, post: string) =>
    chart.matches({ doubt: { call: 'made' } }) || chart.context.missedBy.includes(post);
  const endingAt = (station: string) =>
    [...new Set(linesAt(layout, station).flatMap(on))].filter(({ context }) => context.to === station);

  function miss({ train, place: post }: HappeningOf<'tail-missing'>): void {
    const booked = timetable.services
      .get(train)
      ?.legs.find(({ to, line }) => to.place === post || line.posts.some(({ id }) => id === post));
    const leg = booked && office.legRun(train, booked.from.place);
    if (!leg) return;
    charts.ensure(leg.line.circuit, train, () => ({ ...passageOf(leg), first: post }));
    charts.send(leg.line.circuit, train, { type: 'MISS', post });
    office.tell({ type: 'delay-explained', passage: passageOf(leg) });
  }

  function subjectOf({ post, line, fields: { train } }: Speech): Snapshot | undefined {
    const chart = on(line).find(({ context }) => context.train === (train ?? context.train));
    if (!chart) ledger.reject({ rule: 'false-statement', post, train, actual: train });
    return chart;
  }

  /** Art. 988: the clearances that were held back may now be given. */
  function reportFree(speech: Speech): void {
    const chart = subjectOf(speech);
    if (!chart) return;
    const { train, missedBy } = chart.context;
    send(chart, { type: 'REPORT_FREE', post: speech.post, train });
    for (const place of missedBy) office.tell({ type: 'tail-seen', train, place });
  }

  return {
    hears: {
      'hold-for-lost-tail': (speech) => {
        const chart = subjectOf(speech);
        if (chart) send(chart, { type: 'CALL' });
      },
      'lost-tail': (speech) => void subjectOf(speech),
      'train-whole': reportFree,
      'line-cleared': reportFree,
    },
    notices: {
      'tail-missing': miss,
      'train-checked': ({ train, place, whole }) => {
        for (const chart of endingAt(place).filter(({ context }) => context.train === train)) {
          send(chart, { type: 'CHECK', whole });
          if (!whole)
            office.tell({
              type: 'incident',
              post: place,
              kind: 'train-divided',
              train,
              where: chart.context.line,
            });
        }
      },
      'line-cleared': ({ line }) =>
        on(lineOf(layout, line)).forEach((chart) => send(chart, { type: 'LINE_CLEARED' })),
      'let-go': ({ leg: { line, from, service } }) => {
        const [post, train] = [from.place, service.number];
        for (const chart of on(line)) {
          // Art. 981 bars the train's own track; the other only once it is known to have divided.
          const concerned = chart.context.line === line.id || chart.matches({ doubt: { train: 'divided' } });
          if (concerned && heardBy(chart, post)) send(chart, { type: 'SEND_TRAIN', post, train });
        }
        for (const chart of endingAt(post))
          if (chart.context.train === train) send(chart, { type: 'SEND_ON' });
      },
    },
    shows: (post) =>
      [...new Set(linesAt(layout, post).map(({ circuit }) => circuit))].flatMap((circuit) =>
        charts.show(
          circuit,
          (chart) => chart.context.missedBy.includes(post) && { train: chart.context.train },
        ),
      ),
    informs(post, known) {
      for (const chart of on(known.line)) {
        known.unusual = true;
        if (!heardBy(chart, post)) continue;
        const { train, first, to, line } = chart.context;
        const state =
          STATES.find((each) => post === to && chart.matches({ doubt: { train: each } })) ?? 'unknown';
        const callDue = post === first && chart.matches({ doubt: { call: 'due' } });
        known.barred ??= 'lost-tail';
        if (line === known.line.id) known.lostTails.push({ train, to, state, callDue });
      }
    },
  };
}
