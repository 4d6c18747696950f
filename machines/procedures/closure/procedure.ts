import type { EventFromLogic, SnapshotFrom } from 'xstate';
import { formatRailwayTime } from '../../common/time.ts';
import { lineOf, linesAt, otherEnd, placeOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { KnownClosure } from '../knowledge.ts';
import type { Office, Procedure, Speech } from '../procedure.ts';
import { agrees, isBetweenStations, timeIn } from '../speech.ts';
import { isLineNotice, namesLine, redLines, trainHolding } from '../working/line-notices.ts';
import { leadingStation } from '../working/working.ts';
import { closureChart } from './chart.ts';

type Snapshot = SnapshotFrom<typeof closureChart>;
type Kind = KnownClosure['closure'];

function stateOf(chart: Snapshot): KnownClosure['state'] {
  if (chart.matches('closed')) return chart.matches({ closed: 'finished' }) ? 'finished' : 'closed';
  return chart.matches('ready') ? 'ready' : 'ending';
}

export function closingLines(office: Office): Procedure {
  const { ledger, layout, timetable } = office;
  const charts = new ChartSet(closureChart, office);
  const send = (line: Line, closure: Kind, event: EventFromLogic<typeof closureChart>) =>
    charts.send(line.id, closure, event);

  /** Art. 965: only an electric train is in the way of switching the power off. */
  function obstacleTo(closure: Kind, line: Line): string | undefined {
    const train = trainHolding(office, line);
    return closure === 'track' || timetable.services.get(train ?? '')?.electric ? train : undefined;
  }

  const hearNotice = (closure: Kind, type: 'CLOSE' | 'OPEN') => (speech: Speech) => {
    const { post, line, text } = speech;
    if (!isLineNotice(office, speech)) return;
    const time = timeIn(speech, ledger.now);
    const inTurn = charts.get(line.id, closure)?.matches(type === 'CLOSE' ? 'ready' : 'closed');
    if (!inTurn || !agrees(time, ledger.now)) {
      const expected = inTurn ? formatRailwayTime(ledger.now) : undefined;
      return ledger.reject({ rule: 'false-statement', post, expected, actual: text });
    }
    const { unreached } = office.knowledgeOf(post, line);
    const others = [
      otherEnd(line, post),
      ...line.posts.map(({ id }) => id).filter((id) => !unreached.includes(id)),
    ];
    const word = type === 'OPEN' ? 'ukončena' : closure === 'track' ? 'vyloučena' : 'zahájena';
    const notice = {
      time,
      listeners: closure === 'track' ? others : [],
      entries: redLines(line.ends, text, [word]),
    };
    send(
      line,
      closure,
      type === 'OPEN' ? { type, ...notice } : { type, ...notice, obstacle: obstacleTo(closure, line) },
    );
    if (closure !== 'track') return;
    office.tell({ type: 'track-closure', line, closed: type === 'CLOSE' });
    for (const end of line.ends)
      office.tell({ type: 'label-wanted', post: end, line, wanted: type === 'CLOSE' });
  };

  const hearRepetition = (state: 'closed' | 'ending') => (speech: Speech) => {
    const { post, line, text } = speech;
    if (!isBetweenStations(office, speech) || !namesLine(office, speech)) return;
    const chart = charts.get(line.id, 'track');
    if (!chart?.matches(state) || chart.context.time !== timeIn(speech, ledger.now))
      return ledger.reject({ rule: 'read-back-wrong', post, actual: text });
    send(line, 'track', { type: 'ANSWER', post });
  };

  return {
    hears: {
      'track-closed': hearNotice('track', 'CLOSE'),
      'track-opened': hearNotice('track', 'OPEN'),
      'power-off': hearNotice('power', 'CLOSE'),
      'power-on': hearNotice('power', 'OPEN'),
      'track-closed-repeat': hearRepetition('closed'),
      'track-opened-repeat': hearRepetition('ending'),
      confirmation: ({ post, circuit, fields }) => {
        const isLinePost = !layout.stations.has(post) && fields.post === placeOf(layout, post).name;
        for (const line of isLinePost ? circuit.lines : []) send(line, 'track', { type: 'ANSWER', post });
      },
    },
    notices: {
      works: ({ line: id, closure, state, km }) => {
        const line = lineOf(layout, id);
        if (state === 'finished') send(line, closure, { type: 'FINISH' });
        else
          charts.ensure(id, closure, () => ({
            closure,
            km,
            post: leadingStation(line),
            rules: layout.localRules,
          }));
      },
      'let-go': ({ leg }) =>
        send(leg.line, 'track', { type: 'SEND_TRAIN', post: leg.from.place, train: leg.service.number }),
    },
    shows: (post) =>
      linesAt(layout, post).flatMap(({ id }) =>
        charts.show(id, (chart) => (chart.context.post === post || !chart.matches('ready')) && {}),
      ),
    informs(post, known) {
      for (const chart of charts.active(known.line.id)) {
        const { closure, km, awaiting, time } = chart.context;
        const state = stateOf(chart);
        // The men on the ground speak only to the station that closes the line.
        const own = chart.context.post === post;
        known.unusual = true;
        if (own || state !== 'ready')
          known.closures.push({
            closure,
            km,
            awaiting,
            time,
            state: !own && state === 'finished' ? 'closed' : state,
          });
        if (closure === 'track' && (own || state !== 'ready')) known.barred ??= 'closure';
      }
    },
  };
}
