import type { EventFromLogic } from 'xstate';
import type { Signal } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure } from '../procedure.ts';
import { callOnChart } from './chart.ts';

export function callingOn(office: Office): Procedure {
  const { layout, railway } = office;
  const charts = new ChartSet(callOnChart, office);

  function send({ place: post, id, name, kind }: Signal, event: EventFromLogic<typeof callOnChart>): void {
    charts.ensure(post, id, () => ({ post, signal: name, way: kind === 'entry' ? 'Vjezd' : 'Odjezd' }));
    charts.send(post, id, event);
  }

  return {
    notices: {
      'signal-failed': ({ signal }) => send(signal, { type: 'FAILS' }),
      'signal-cleared': ({ signal }) => charts.send(signal.place, signal.id, { type: 'CLEARS' }),
      'call-on-asked': ({ signal }) => send(signal, { type: 'CALL_ON' }),
      'call-on-lit': ({ signal, counter }) =>
        send(signal, {
          type: 'LIT',
          counter,
          ontoVehicles: railway.interlocking.routeFrom(signal)?.onSight === true,
        }),
      'head-passed-signal': ({ signal: id, aspect, train }) => {
        const signal = aspect === 'call-on' && layout.signals.get(id);
        if (signal) send(signal, { type: 'PASS', train });
      },
    },
    informsStation(known) {
      known.failedSignals = charts.active(known.station.id).map(({ context }) => context.signal);
    },
    shows: (post) => charts.show(post, () => ({})),
  };
}
