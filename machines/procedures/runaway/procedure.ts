import type { EventFromLogic } from 'xstate';
import { leaving, lineOf, linesAt, otherEnd, signalAtEnd } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Speech } from '../procedure.ts';
import { isBetweenStations, namesPlace } from '../speech.ts';
import { runawayChart } from './chart.ts';

export function meetingRunaways(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(runawayChart, office);
  const send = ({ circuit }: Line, event: EventFromLogic<typeof runawayChart>) =>
    charts.send(circuit, 'wagons', event);
  const on = ({ circuit }: Line) => charts.active(circuit)[0];

  function follow({ line: id, state, place, wagons }: HappeningOf<'runaway'>): void {
    const line = lineOf(layout, id);
    if (state === 'broken-away') {
      charts.start(line.circuit, 'wagons', {
        line: id,
        from: place,
        to: otherEnd(line, place),
        wagons,
        rules: layout.localRules,
      });
      office.tell({ type: 'incident', post: place, kind: 'runaway', where: place });
    } else if (state === 'entering') {
      const signal = signalAtEnd(line, place, leaving(line, otherEnd(line, place)));
      const route = signal && railway.routeFrom(signal);
      send(line, { type: 'ENTER', met: route !== undefined && railway.skids.has(route.track) });
    } else send(line, { type: state === 'stopped' ? 'STOP' : 'SIGHT' });
  }

  const hear = (type: 'WARN' | 'REPORT_STOP') => (speech: Speech) => {
    const { post, line, fields, text } = speech;
    if (!isBetweenStations(office, speech) || !namesPlace(office, speech, post)) return;
    const chart = on(line);
    const truthful =
      type === 'WARN'
        ? chart?.context.from === post && Number(fields.wagons) === chart.context.wagons
        : chart?.matches('stopped') && chart.context.to === post;
    if (truthful) send(line, { type });
    else ledger.reject({ rule: 'false-statement', post, actual: text });
  };

  return {
    hears: { runaway: hear('WARN'), 'runaway-stopped': hear('REPORT_STOP') },
    notices: {
      runaway: follow,
      'runaway-on-crossing': ({ line, place: post, barriers }) =>
        send(lineOf(layout, line), { type: 'CROSS', post, closed: barriers === 'closed' }),
      'let-go': ({ leg: { line, from, service } }) => {
        if (office.knowledgeOf(from.place, line).barred === 'runaway')
          send(line, { type: 'SEND_TRAIN', post: from.place, train: service.number });
      },
    },
    shows: (post) =>
      [...new Set(linesAt(layout, post).map(({ circuit }) => circuit))].flatMap((circuit) =>
        charts.show(
          circuit,
          (chart) => (chart.context.from === post || !chart.matches({ rolling: 'untold' })) && {},
        ),
      ),
    informs(post, known) {
      const chart = on(known.line);
      if (!chart) return;
      const { from, to, wagons, line } = chart.context;
      const untold = chart.matches({ rolling: 'untold' });
      known.unusual = true;
      if (untold && post !== from) return;
      known.barred = 'runaway';
      const state = untold ? 'untold' : chart.matches('stopped') && post === to ? 'stopped' : 'rolling';
      if (line === known.line.id) known.runaway = { to, wagons, state };
    },
  };
}
