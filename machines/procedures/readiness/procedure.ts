import { legFrom, needsPaddle } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure } from '../procedure.ts';
import { readinessChart } from './chart.ts';

export function callingToReadiness(office: Office): Procedure {
  const { layout, timetable } = office;
  const charts = new ChartSet(readinessChart, office);

  function stand({ train, place: post }: { train: string; place: string }): void {
    const leg = legFrom(timetable.services.get(train), post);
    const station = layout.stations.get(post);
    if (layout.localRules.readinessCall && leg && station && needsPaddle(leg.service, station))
      charts.start(post, train, { post, train });
  }

  return {
    notices: {
      'train-placed': stand,
      'train-arrived': stand,
      'train-held-back': stand,
      'called-to-readiness': ({ post, train }) => charts.send(post, train, { type: 'CALL' }),
      'crew-consents': ({ place, train }) => charts.send(place, train, { type: 'CONSENT' }),
      'paddle-given': ({ post, train }) => charts.send(post, train, { type: 'PADDLE' }),
      'train-departed': ({ place, train }) => charts.send(place, train, { type: 'LEAVE' }),
    },
    shows: (post) => charts.show(post, ({ context: { train } }) => ({ train })),
  };
}
