import type { EventFromLogic } from 'xstate';
import { stationOf } from '../../railway/layout/graph.ts';
import { extentOf, type Cut } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import type { Metres } from '../../railway/units.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure } from '../procedure.ts';
import { jobOf } from '../shunting/talk.ts';
import { stationCrossingChart } from './chart.ts';

export const liesWithin = ({ km }: { km: number }, [low, high]: [Metres, Metres]): boolean =>
  low <= km * 1000 && km * 1000 <= high;

export const isOn = (crossing: { km: number }, cut: Cut): boolean => liesWithin(crossing, extentOf(cut));

export function shuntingOverCrossings(office: Office): Procedure {
  const { layout } = office;
  const charts = new ChartSet(stationCrossingChart, office);

  function send(leader: string, crossing: string, event: EventFromLogic<typeof stationCrossingChart>): void {
    charts.ensure(leader, crossing, () => ({ leader }));
    charts.send(leader, crossing, event);
  }

  const whileOnIt =
    (type: 'WAIT' | 'GO_ON') =>
    ({ job: { leader } }: { job: OpenJob }) => {
      const { station, cut } = jobOf(office, leader) ?? {};
      for (const crossing of station && cut ? stationOf(layout, station).crossings : [])
        if (cut && isOn(crossing, cut)) send(leader, crossing.id, { type });
    };

  function openAll({ job: { leader, station, run } }: { job: OpenJob }): void {
    for (const { id } of [station, run?.destination ?? station].flatMap(
      (place) => stationOf(layout, place).crossings,
    ))
      charts.send(leader, id, { type: 'OPEN' });
  }

  return {
    notices: {
      'crossing-worked': ({ post, crossing, closed }) =>
        send(post, crossing, { type: closed ? 'CLOSE' : 'OPEN' }),
      'move-ordered': ({ known: { job, station, consent }, reach }) => {
        // An entry route closes it as it would for a train.
        if (consent?.way.edges[0]?.line && !consent.spoken) return;
        for (const crossing of stationOf(layout, station).crossings)
          if (liesWithin(crossing, reach.sweeps)) send(job.leader, crossing.id, { type: 'MOVE_OVER' });
      },
      'way-requested': whileOnIt('WAIT'),
      'way-consented': whileOnIt('GO_ON'),
      // It opens by itself behind a PMD, and when the leader gives up its controls.
      'pmd-left': openAll,
      'job-ended': openAll,
    },
    shows: (post) => charts.show(post, () => ({})),
  };
}
