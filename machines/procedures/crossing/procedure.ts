import { crossingsOf, lineOf } from '../../railway/layout/graph.ts';
import { legFrom } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Passage } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { crossingChart } from './chart.ts';
import { crossingFaultChart } from './fault-chart.ts';

export function crossingKeeping(office: Office): Procedure {
  const duties = new ChartSet(crossingChart, office);
  const faults = new ChartSet(crossingFaultChart, office);
  const keepersOf = (passage: Passage) =>
    crossingsOf(lineOf(office.layout, passage.line)).map(({ id }) => id);

  return {
    notices: {
      announced: ({ passage, time, movement }) => {
        const { unreached, failedCrossings } = office.knowledgeOf(
          passage.from,
          lineOf(office.layout, passage.line),
        );
        if (legFrom(office.timetable.services.get(passage.train), passage.from)?.turnBack) return;
        for (const keeper of keepersOf(passage).filter(
          (id) => !unreached.includes(id) && !failedCrossings.includes(id),
        ))
          duties.start(keeper, passage.train, { ...passage, keeper, time, movement });
      },
      'announcement-cancelled': ({ passage }) => {
        for (const keeper of keepersOf(passage)) duties.send(keeper, passage.train, { type: 'CANCEL' });
      },
      'train-on-crossing': ({ train, place, barriers }) =>
        duties.send(place, train, {
          type: 'TRAIN',
          now: office.ledger.now,
          closed: barriers === 'closed' || office.railway.faults.has('barriers-failed', place),
        }),
      'barriers-raised': ({ post }) => {
        for (const { context } of duties.active(post)) duties.send(post, context.train, { type: 'RAISE' });
      },
      fault: ({ fault, subject: keeper, state }) => {
        if (fault !== 'barriers-failed' || state === 'reported') return;
        if (state === 'shown') faults.start(keeper, 'barriers', { keeper });
        else faults.send(keeper, 'barriers', { type: 'MEND' });
      },
      'crossing-fault-reported': ({ post }) => faults.send(post, 'barriers', { type: 'REPORT' }),
      'tail-seen': ({ train, place }) => duties.send(place, train, { type: 'TAIL_SEEN' }),
    },
    shows: (post) => [
      ...duties.show(post, ({ context }) => ({ train: context.train, other: context.from })),
      ...faults.show(post, () => ({})),
    ],
    informs(post, knowledge) {
      knowledge.expected = duties
        .active(post)
        .flatMap(({ context }) => (context.line === knowledge.line.id ? [context] : []));
    },
  };
}
