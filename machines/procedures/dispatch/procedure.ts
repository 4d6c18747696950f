import type { EventFromLogic } from 'xstate';
import { lineOf, sectionAhead } from '../../railway/layout/graph.ts';
import { legFrom, type Leg } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Movement } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { dispatchChart } from './chart.ts';
import { trainsSureToWait } from './early-running.ts';

export function dispatching(office: Office): Procedure {
  const { ledger, layout, timetable, railway } = office;
  const charts = new ChartSet(dispatchChart, office);

  const stateOf = ({ from, service }: Leg) => charts.get(from.place, service.number)?.value ?? 'held';
  const send = (leg: Leg, event: EventFromLogic<typeof dispatchChart>) => {
    charts.ensure(leg.from.place, leg.service.number, () => ({ leg }));
    charts.send(leg.from.place, leg.service.number, event);
  };
  const legOf = ({ train, place }: { train: string; place: string }) =>
    legFrom(timetable.services.get(train), place);

  const leaves = (how: Movement) => (event: { train: string; place: string }) => {
    const leg = legOf(event);
    if (!leg) return;
    // A signal cleared before the train was there has let it go; one that it could not stop for has not.
    if (!railway.traffic.trains.get(event.train)?.overran) office.tell({ type: 'authorised', leg, how });
    send(leg, { type: 'LEAVE' });
    office.tell({ type: 'left-station', leg, how });
  };
  const withdraw = (event: { train: string; place: string }) => {
    const leg = legOf(event);
    if (leg) send(leg, { type: 'WITHDRAW' });
  };

  return {
    notices: {
      authorised: ({ leg, how }) => {
        if (stateOf(leg) !== 'held') return;
        office.tell({ type: 'let-go', leg, how });
        const waiting = trainsSureToWait(layout, timetable, leg, ledger.now).find(
          (other) => stateOf(other) !== 'gone' && office.isOnTime(other.service.number),
        );
        send(leg, { type: 'AUTHORISE', now: ledger.now, how, delays: waiting?.service.number });
      },
      'authority-withdrawn': ({ leg }) => send(leg, { type: 'WITHDRAW' }),
      'paddle-at-stop-signal': ({ leg }) => send(leg, { type: 'PADDLE_AT_STOP' }),
      'train-arrived': withdraw,
      'train-departed': leaves('departure'),
      'train-passed': leaves('pass'),
      'train-held-back': (event) => {
        const leg = legOf(event);
        if (leg) send(leg, { type: 'HOLD_BACK' });
      },
      'train-entered-section': ({ train, place, line: id }) => {
        const line = lineOf(layout, id);
        const direction = timetable.services.get(train)?.direction;
        const section = direction && sectionAhead(line, place, direction);
        if (section) office.tell({ type: 'entered-section', line, section, train, direction });
      },
    },
  };
}
