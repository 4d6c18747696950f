import { unique } from '../../common/collections.ts';
import { formatRailwayTime } from '../../common/time.ts';
import { linesAt } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { agrees, namesPlace, timeIn } from '../speech.ts';
import { stationsAndBlockPosts, trainHolding } from '../working/line-notices.ts';
import { serviceHoursChart } from './chart.ts';

export function keepingHours(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const charts = new ChartSet(serviceHoursChart, office);
  const closings = ledger.keep({ any: false });
  const of = (post: string) => charts.active(post)[0];
  const on = (line: Line) =>
    closings.any ? stationsAndBlockPosts(line).flatMap((post) => of(post) ?? []) : [];

  function obstacleAt(post: string, closing: boolean): string | undefined {
    const inStation = [...railway.traffic.trains.values()].find(
      ({ head, vehicles }) => head.edge.station === post && !vehicles,
    );
    return (
      linesAt(layout, post)
        .map((line) => trainHolding(office, line))
        .find(Boolean) ?? (closing ? inStation?.number : undefined)
    );
  }

  const hear = (type: 'CLOSE' | 'OPEN') => (speech: Speech) => {
    const { post, line, text } = speech;
    if (!namesPlace(office, speech, post)) return;
    const { now } = ledger;
    const chart = of(post);
    const inTurn = chart && (type === 'CLOSE' ? !chart.matches('opening') : !chart.matches('onDuty'));
    // The second neighbour is told the time that the first was.
    const first = chart?.matches(type === 'CLOSE' ? 'onDuty' : 'closed');
    if (!inTurn || (first && !agrees(timeIn(speech, now), now)))
      return ledger.reject({
        rule: 'false-statement',
        post,
        actual: text,
        expected: inTurn ? formatRailwayTime(now) : undefined,
      });
    const entry = { post, text, words: [type === 'CLOSE' ? 'ukončena' : 'započata'] };
    charts.send(post, 'post', {
      type,
      circuit: line.circuit,
      now,
      entry,
      obstacle: obstacleAt(post, type === 'CLOSE'),
    });
    if (layout.stations.has(post)) return;
    office.setPostOut(post, type === 'CLOSE');
    ledger.commit(() => railway.voidSignalsOf(post, type === 'CLOSE'));
  };

  return {
    hears: {
      'service-ended': hear('CLOSE'),
      'service-begun': hear('OPEN'),
      'traffic-query': ({ post, line }) => charts.send(post, 'post', { type: 'ASK', circuit: line.circuit }),
      'traffic-report': ({ post, line }) => {
        for (const { context } of on(line).filter(
          (chart) => chart.context.post !== post && chart.context.asked.includes(line.circuit),
        ))
          charts.send(context.post, 'post', { type: 'ANSWER', circuit: line.circuit });
      },
    },
    notices: {
      'closing-ordered': ({ post, hours }) => {
        closings.any = true;
        const circuits = unique(linesAt(layout, post).map(({ circuit }) => circuit));
        charts.start(post, 'post', { post, hours, circuits, rules: layout.localRules });
      },
      'let-go': ({ leg: { from, to, service } }) =>
        charts.send(to.place, 'post', { type: 'SEND_TRAIN', post: from.place, train: service.number }),
    },
    shows: (post) => charts.show(post, () => ({})),
    informs(post, known) {
      const { circuit } = known.line;
      for (const chart of on(known.line)) {
        const { post: other, hours, untold, asked, answered } = chart.context;
        const state = chart.matches('closed') ? 'closed' : chart.matches('opening') ? 'opening' : 'on-duty';
        const query = answered.includes(circuit) ? 'answered' : asked.includes(circuit) ? 'asked' : undefined;
        if (other === post) known.ownHours = { hours, state, query, untold: untold.includes(circuit) };
        if (state === 'on-duty') continue;
        known.unusual = true;
        if (layout.stations.has(other)) known.barred ??= 'station-closed';
        if (state !== 'closed' || other === post) continue;
        known.closedPosts.push({ post: other, hours, asking: query === 'asked' });
      }
    },
  };
}
