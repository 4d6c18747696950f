import { farNode } from '../../railway/layout/graph.ts';
import type { Route, ShuntRoute } from '../../railway/layout/model.ts';
import type { Railway } from '../../railway/railway.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure } from '../procedure.ts';
import { concerns, JOBS } from '../shunting/talk.ts';
import { pastFoulingChart } from './chart.ts';

/** The shunting route that stands open beyond an entry route, with no vehicle in it (art. 743, 745). */
export function routeBeyond({ track, signal: { facing } }: Route, railway: Railway): ShuntRoute | undefined {
  const signal = farNode(track, facing).signals[facing];
  const route =
    signal && railway.lineside.aspectOf(signal) === 'shunt' && railway.interlocking.routeFrom(signal)?.route;
  return route && route.kind === 'shunt' && !route.sections.some((section) => railway.showsOccupied(section))
    ? route
    : undefined;
}

export function shuntingPastFoulingPoint(office: Office): Procedure {
  const charts = new ChartSet(pastFoulingChart, office);

  return {
    notices: {
      'job-begun': ({ job }) => job.pastFouling && charts.start(JOBS, job.leader, job),
      'past-fouling-signalled': ({ post, train }) => {
        const { shunting, arriving } = office.stationKnowledge(post);
        const job = shunting.find((known) => known.job.pastFouling === train)?.job;
        const entry = arriving.find((other) => other.train === train)?.route;
        if (!job || !entry) return;
        const met = routeBeyond(entry, office.railway) !== undefined;
        charts.send(JOBS, job.leader, {
          type: 'SIGNAL',
          conditions: [{ rule: 'past-fouling-without-route', post, train, met }],
        });
        const permission = { tracks: [entry.track.track ?? ''], stays: [], until: Infinity };
        office.tell({ type: 'permission-implied', job, permission });
      },
      'waved-on': ({ job }) => charts.send(JOBS, job.leader, { type: 'WAVE_ON' }),
      'train-taken-over': ({ job }) => charts.send(JOBS, job.leader, { type: 'TAKE_OVER' }),
    },
    shows: (post) =>
      charts.show(
        JOBS,
        ({ context: { leader, station, pastFouling } }) =>
          concerns(office, post, leader, station) && { train: pastFouling },
      ),
    informsStation({ shunting }) {
      for (const known of shunting) {
        const state = charts.get(JOBS, known.job.leader)?.value;
        if (state !== 'over') known.pastFouling = state;
      }
    },
  };
}
