import { assign, setup } from 'xstate';
import { by, byActor, chartActions, milliseconds } from '../charting/actions.ts';
import type { Passage } from '../knowledge.ts';
import { AT_ONCE } from '../pre-announcement/chart.ts';

export interface LostTailInput extends Passage {
  /** The first post to miss the tail signal. */
  first: string;
}

type Context = LostTailInput & { missedBy: string[] };

type Event =
  | { type: 'MISS'; post: string }
  | { type: 'CHECK'; whole: boolean }
  | { type: 'SEND_TRAIN' | 'REPORT_FREE'; post: string; train: string }
  | { type: 'CALL' | 'LINE_CLEARED' | 'SEND_ON' };

const unchecked = byActor('train-not-checked');

/** A train seen without its tail signal, until its line is known to be free (art. 981-989). */
export const lostTailChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as LostTailInput },
  actions: chartActions,
  guards: { whole: ({ event }) => event.type === 'CHECK' && event.whole },
  delays: { atOnce: milliseconds(2 * AT_ONCE) },
}).createMachine({
  id: 'lost-tail',
  context: ({ input }) => ({ ...input, missedBy: [] }),
  initial: 'doubt',
  states: {
    doubt: {
      type: 'parallel',
      on: {
        MISS: { actions: assign({ missedBy: ({ context, event }) => [...context.missedBy, event.post] }) },
        SEND_TRAIN: {
          meta: { articles: [981, 1418] },
          actions: byActor('train-sent-into-danger'),
        },
      },
      states: {
        call: {
          initial: 'due',
          states: {
            due: {
              after: {
                atOnce: { meta: { articles: [982, 983] }, actions: by('first', 'lost-tail-not-reported') },
              },
              on: { CALL: { meta: { articles: [982, 983] }, target: 'made' } },
            },
            made: {},
          },
        },
        train: {
          initial: 'unknown',
          states: {
            unknown: {
              on: {
                CHECK: [
                  { guard: 'whole', meta: { articles: [989] }, target: 'whole' },
                  { meta: { articles: [989] }, target: 'divided' },
                ],
                SEND_ON: { meta: { articles: [989] }, actions: by('to', 'train-not-checked') },
                REPORT_FREE: {
                  meta: { articles: [988, 989] },
                  target: '#lost-tail.free',
                  actions: unchecked,
                },
              },
            },
            whole: { on: { REPORT_FREE: { meta: { articles: [988] }, target: '#lost-tail.free' } } },
            divided: {
              on: {
                LINE_CLEARED: { meta: { articles: [1419] }, target: 'recovered' },
                REPORT_FREE: { meta: { articles: [989] }, target: '#lost-tail.free', actions: unchecked },
              },
            },
            recovered: { on: { REPORT_FREE: { meta: { articles: [1419] }, target: '#lost-tail.free' } } },
          },
        },
      },
    },
    free: { type: 'final' },
  },
});
