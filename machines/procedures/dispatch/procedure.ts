import type { EventFromLogic } from 'xstate';
import { lineOf, stationOf } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import { legFrom, needsPaddle, type Leg, type Service } from '../../railway/timetable.ts';
import type { Check } from '../charting/actions.ts';
import { ChartSet } from '../charting/chart-set.ts';
import { exitChecks } from '../entry/conditions.ts';
import type { HappeningOf, Office, Procedure } from '../procedure.ts';
import { dispatchChart } from './chart.ts';
import { headwayCheck, spacingChecks } from './conditions.ts';
import { trainsSureToWait } from './early-running.ts';

export function dispatching(office: Office): Procedure {
  const { ledger, layout, timetable } = office;
  const charts = new ChartSet(dispatchChart, office);

  const stateOf = ({ from, service }: { from: { place: string }; service: Service }) =>
    charts.get(from.place, service.number)?.value ?? 'held';
  const send = (leg: Leg, event: EventFromLogic<typeof dispatchChart>) => {
    charts.ensure(leg.from.place, leg.service.number, () => ({ leg }));
    charts.send(leg.from.place, leg.service.number, event);
  };
  const onLeg =
    (event: EventFromLogic<typeof dispatchChart>) =>
    ({ train, place }: { train: string; place: string }) => {
      const leg = legFrom(timetable.services.get(train), place);
      if (leg) send(leg, event);
    };

  function conditionsFor(leg: Leg, route: Route | undefined, passes: boolean, startsAt: number): Check[] {
    const { line, from, service } = leg;
    const known = office.knowledgeOf(from.place, line);
    const beside = line.double && office.knowledgeOf(from.place, lineOf(layout, line.double.other));
    return [
      // A passing train's headway shows only when it passes.
      ...(passes ? [] : [headwayCheck(known, leg, startsAt)]),
      ...spacingChecks(layout, timetable, leg, known, beside),
      ...(route ? exitChecks(office.stationKnowledge(from.place), route, service.number) : []),
      {
        rule: 'stop-not-kept',
        post: from.place,
        train: service.number,
        met: !passes || from.stop !== 'duty',
      },
    ];
  }

  function authorise({ leg, how, route }: HappeningOf<'authorised'>): void {
    if (stateOf(leg) !== 'held') return;
    // Art. 505 d: where the signal dispatches, the driver himself waits for the booked time.
    const keepsTime = leg.from.stop === 'passengers' && stationOf(layout, leg.from.place).signalDispatch;
    const startsAt = keepsTime ? Math.max(ledger.now, leg.departure) : ledger.now;
    const conditions = conditionsFor(leg, route, how === 'pass', startsAt);
    office.tell({ type: 'let-go', leg, how, route, startsAt });
    const waiting = trainsSureToWait(layout, timetable, leg, ledger.now).find(
      (other) =>
        !office.legRun(other.service.number, other.from.place) && office.isOnTime(other.service.number),
    );
    send(leg, { type: 'AUTHORISE', now: startsAt, how, route, delays: waiting?.service.number, conditions });
  }

  return {
    notices: {
      authorised: authorise,
      'authority-withdrawn': ({ leg }) => send(leg, { type: 'WITHDRAW' }),
      'paddle-at-stop-signal': ({ leg }) => send(leg, { type: 'PADDLE_AT_STOP' }),
      'route-to-wrong-line': ({ route, train }) =>
        ledger.breach({ rule: 'route-to-wrong-line', post: route.station, train }),
      'train-placed': onLeg({ type: 'WITHDRAW' }),
      // A train that stops just as its signal clears keeps its order, unless it now needs the paddle (art. 508).
      'train-arrived': (event) => {
        const service = timetable.services.get(event.train);
        const station = layout.stations.get(event.place);
        const keepsOrder =
          service &&
          station &&
          !needsPaddle(service, station) &&
          stateOf({ from: event, service }) === 'authorised';
        if (!keepsOrder) onLeg({ type: 'WITHDRAW' })(event);
      },
      'left-station': ({ leg, how }) => {
        if (how === 'pass')
          ledger.judge(headwayCheck(office.knowledgeOf(leg.from.place, leg.line), leg, ledger.now));
        send(leg, { type: 'LEAVE' });
      },
      'held-back': ({ leg }) => send(leg, { type: 'HOLD_BACK' }),
      'train-cleared-station': onLeg({ type: 'CLEAR_STATION' }),
    },
    shows: (post) =>
      charts.show(post, ({ context: { leg } }) => ({ train: leg.service.number, other: leg.to.place })),
    informsStation({ station, departing }) {
      for (const chart of charts.active(station.id)) {
        const { leg, route } = chart.context;
        if (route && !chart.matches('held')) departing.push({ train: leg.service.number, route });
      }
    },
  };
}
