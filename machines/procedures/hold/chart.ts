import { assign, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import { chartActions, milliseconds, type Check } from '../charting/actions.ts';
import { AT_ONCE } from '../pre-announcement/chart.ts';

interface Context {
  /** The post that has stopped the trains. */
  by: string;
  since: Seconds;
  /** The posts that have let a train go since. */
  ignoredBy: string[];
}

type Event =
  | { type: 'ALARM' | 'HOLD_CALL'; post: string; now: Seconds }
  | { type: 'LIFT'; post: string }
  | { type: 'PERMIT'; post: string; train?: string }
  | { type: 'PASS_SIGNAL'; post: string; train: string; now: Seconds };

const judgePermit = {
  type: 'judge',
  params: ({
    context,
    event: { post, train },
  }: {
    context: Context;
    event: { post: string; train?: string };
  }): Check[] => [{ rule: 'hold-ignored', post, train, met: post === context.by }],
} as const;

/** "Hold the trains" on one line (art. 266, 267). */
export const holdChart = setup({
  types: { context: {} as Context, events: {} as Event },
  actions: {
    ...chartActions,
    noteCaller: assign(({ event }) =>
      'now' in event ? { by: event.post, since: event.now, ignoredBy: [] } : {},
    ),
    notePermit: assign(({ context, event }) => ({ ignoredBy: [...context.ignoredBy, event.post] })),
  },
  guards: {
    byCaller: ({ context, event }) => event.post === context.by,
    leftClear: ({ context, event }) =>
      'now' in event && event.now - context.since > AT_ONCE && !context.ignoredBy.includes(event.post),
  },
  delays: { atOnce: milliseconds(AT_ONCE) },
}).createMachine({
  id: 'hold',
  context: { by: '', since: 0, ignoredBy: [] },
  initial: 'working',
  on: { HOLD_CALL: { meta: { articles: [266] }, target: '.held.called', actions: 'noteCaller' } },
  states: {
    working: { on: { ALARM: { meta: { articles: [267] }, target: 'held.rung', actions: 'noteCaller' } } },
    held: {
      initial: 'called',
      on: {
        PERMIT: { meta: { articles: [266, 267] }, actions: [judgePermit, 'notePermit'] },
        // A signal that was clear before the call has to go back to stop.
        PASS_SIGNAL: {
          guard: 'leftClear',
          meta: { articles: [266, 267] },
          actions: [judgePermit, 'notePermit'],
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
