import { crossingsOf, lineOf } from '../../railway/layout/graph.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Passage } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { crossingChart } from './chart.ts';

export function crossingKeeping(office: Office): Procedure {
  const duties = new ChartSet(crossingChart, office);
  const keepersOf = (passage: Passage) =>
    crossingsOf(lineOf(office.layout, passage.line)).map(({ id }) => id);

  return {
    notices: {
      announced: ({ passage, time, movement }) => {
        for (const keeper of keepersOf(passage))
          duties.start(keeper, passage.train, { ...passage, keeper, time, movement });
      },
      'announcement-cancelled': ({ passage }) => {
        for (const keeper of keepersOf(passage)) duties.send(keeper, passage.train, { type: 'CANCEL' });
      },
      'train-on-crossing': ({ train, place, barriers }) =>
        duties.send(place, train, { type: 'TRAIN', now: office.ledger.now, closed: barriers === 'closed' }),
      'barriers-raised': ({ post }) => {
        for (const { context } of duties.active(post)) duties.send(post, context.train, { type: 'RAISE' });
      },
      'tail-seen': ({ train, place }) => duties.send(place, train, { type: 'TAIL_SEEN' }),
    },
    shows: (post) => duties.show(post, ({ context }) => ({ train: context.train, other: context.from })),
    informs(post, knowledge) {
      knowledge.expected = duties
        .active(post)
        .flatMap(({ context }) => (context.line === knowledge.line.id ? [context] : []));
    },
  };
}
