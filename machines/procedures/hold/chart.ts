import { assign, setup } from 'xstate';
import { chartActions, milliseconds } from '../charting/actions.ts';
import { AT_ONCE } from '../pre-announcement/chart.ts';

interface Context {
  /** The post that has stopped the trains. */
  by: string;
}

type Event =
  { type: 'ALARM' | 'HOLD_CALL' | 'LIFT'; post: string } | { type: 'PERMIT'; post: string; train?: string };

/** "Hold the trains" on one line (art. 266, 267). */
export const holdChart = setup({
  types: { context: {} as Context, events: {} as Event },
  actions: { ...chartActions, noteCaller: assign({ by: ({ event }) => event.post }) },
  guards: { byCaller: ({ context, event }) => event.post === context.by },
  delays: { atOnce: milliseconds(AT_ONCE) },
}).createMachine({
  id: 'hold',
  context: { by: '' },
  initial: 'working',
  on: { HOLD_CALL: { meta: { articles: [266] }, target: '.held.called', actions: 'noteCaller' } },
  states: {
    working: { on: { ALARM: { meta: { articles: [267] }, target: 'held.rung', actions: 'noteCaller' } } },
    held: {
      initial: 'called',
      on: {
        PERMIT: {
          meta: { articles: [266, 267] },
          actions: {
            type: 'judge',
            params: ({ context, event: { post, train } }) => [
              { rule: 'hold-ignored', post, train, met: post === context.by },
            ],
          },
        },
        LIFT: { guard: 'byCaller', target: 'working' },
      },
      states: {
        rung: {
          after: {
            atOnce: {
              meta: { articles: [266, 267] },
              target: 'called',
              actions: {
                type: 'breach',
                params: ({ context }) => ({ rule: 'hold-not-called', post: context.by }),
              },
            },
          },
        },
        called: {},
      },
    },
  },
});
