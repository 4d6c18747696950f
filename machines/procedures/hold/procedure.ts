import type { EventFromLogic } from 'xstate';
import { circuitsAt, linesAt } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { legFrom } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure } from '../procedure.ts';
import { servesAsLine } from '../speech.ts';
import { holdChart } from './chart.ts';

export function holding(office: Office): Procedure {
  const holds = new ChartSet(holdChart, office);
  const send = (line: Line, event: EventFromLogic<typeof holdChart>) =>
    holds.send(line.circuit, 'line', event);
  const raise = (line: Line, type: 'ALARM' | 'HOLD_CALL', post: string) => {
    holds.ensure(line.circuit, 'line', () => undefined);
    send(line, { type, post, now: office.ledger.now });
  };

  return {
    hears: {
      'hold-trains': ({ post, line, circuit }) => {
        if (servesAsLine(office, circuit, post)) raise(line, 'HOLD_CALL', post);
        else office.ledger.reject({ rule: 'wrong-circuit', post });
      },
      'hold-lifted': ({ post, line }) => send(line, { type: 'LIFT', post }),
    },
    notices: {
      rang: ({ post, circuit, pattern }) => {
        const [line] = circuit.lines;
        if (pattern === 'alarm' && circuit.kind === 'line' && line) raise(line, 'ALARM', post);
      },
      'let-go': ({ leg }) =>
        send(leg.line, { type: 'PERMIT', post: leg.from.place, train: leg.service.number }),
      // The clearance says that the line, which the caller said was occupied, is free.
      'clearance-given': ({ post, line }) => send(line, { type: 'LIFT', post }),
      'block-signal-cleared': ({ post, line }) => send(line, { type: 'PERMIT', post }),
      'head-passed-signal': ({ train, place: post, signal, aspect }) => {
        const { layout, timetable, ledger } = office;
        const kind = layout.signals.get(signal)?.kind;
        if (aspect === 'stop' || (kind !== 'exit' && kind !== 'block')) return;
        const line =
          kind === 'block' ? linesAt(layout, post)[0] : legFrom(timetable.services.get(train), post)?.line;
        if (line) send(line, { type: 'PASS_SIGNAL', post, train, now: ledger.now });
      },
    },
    shows: (post) =>
      circuitsAt(office.layout, post).flatMap(({ id }) =>
        holds.show(id, (hold) => hold.matches('held') && { other: hold.context.by }),
      ),
    informs(_, knowledge) {
      const hold = holds.get(knowledge.line.circuit, 'line');
      if (hold?.matches('held'))
        knowledge.hold = { by: hold.context.by, worded: hold.matches({ held: 'called' }) };
    },
  };
}
