import { setup } from 'xstate';
import type { LocalRules } from '../../railway/layout/schema.ts';
import type { Underway } from '../../railway/timetable.ts';
import { chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';

interface Context {
  use: Underway;
  rules: LocalRules;
}

type Event = { type: 'BACK' | 'DROP' } | { type: 'REPORT'; post: string };

/** A shunting move, a banker or a train to a siding, which holds the line until it is reported off it. */
export const lineUseChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Context },
  actions: chartActions,
  guards: {
    boundForStation: ({ context }) => context.use.destination !== undefined,
    clearedLikeAnyTrain: ({ context }) => context.use.kind === 'returning',
  },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
}).createMachine({
  id: 'line-use',
  context: ({ input }) => input,
  initial: 'out',
  // Its train has been held back, or its own clearance has done for a report.
  on: { DROP: '.reported' },
  states: {
    out: {
      meta: { articles: [241] },
      on: {
        BACK: [{ guard: 'clearedLikeAnyTrain' }, { target: 'back' }],
        REPORT: [
          {
            guard: 'boundForStation',
            target: 'reported',
            actions: {
              type: 'breach',
              params: ({ context, event }) => ({
                rule: 'line-reported-free-early',
                post: event.post,
                train: context.use.service.number,
              }),
            },
          },
          { meta: { articles: [241, 843] }, target: 'reported' },
        ],
      },
    },
    back: {
      after: {
        promptly: {
          meta: { articles: [261, 843] },
          actions: {
            type: 'breach',
            params: ({ context: { use } }) => ({
              rule: 'return-not-reported',
              post: use.destination ?? '',
              train: use.service.number,
            }),
          },
        },
      },
      on: { REPORT: { meta: { articles: [261, 843] }, target: 'reported' } },
    },
    reported: { tags: AT_REST },
  },
});
