import { setup } from 'xstate';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';

interface Context {
  post: string;
  rules: LocalRules;
}

/** The warning label that reminds a dispatcher not to send a train onto a line (art. 261, 923). */
export const warningLabelChart = setup({
  types: {
    context: {} as Context,
    events: {} as { type: 'NEED' | 'NEED_ENDS' | 'HANG' | 'REMOVE' },
    input: {} as Context,
  },
  actions: chartActions,
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
}).createMachine({
  id: 'warning-label',
  context: ({ input }) => input,
  initial: 'none',
  states: {
    none: { tags: AT_REST, on: { NEED: 'owed', HANG: 'ownChoice' } },
    ownChoice: { tags: AT_REST, on: { NEED: 'hanging', REMOVE: 'none' } },
    owed: {
      after: { promptly: { meta: { articles: [261, 923] }, actions: by('post', 'warning-label-missing') } },
      on: { HANG: { meta: { articles: [261, 923] }, target: 'hanging' }, NEED_ENDS: 'none' },
    },
    hanging: {
      on: {
        NEED_ENDS: 'spent',
        REMOVE: {
          meta: { articles: [261, 926] },
          target: 'none',
          actions: by('post', 'warning-label-missing'),
        },
      },
    },
    spent: { on: { REMOVE: { meta: { articles: [261, 926] }, target: 'none' }, NEED: 'hanging' } },
  },
});
