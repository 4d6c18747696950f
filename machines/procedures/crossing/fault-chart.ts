import { setup } from 'xstate';
import { by, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_ONCE } from '../pre-announcement/chart.ts';

interface Context {
  keeper: string;
}

/** A keeper whose barriers will not close tells the stations (art. 883). */
export const crossingFaultChart = setup({
  types: { context: {} as Context, events: {} as { type: 'REPORT' | 'MEND' }, input: {} as Context },
  actions: chartActions,
  delays: { atOnce: milliseconds(2 * AT_ONCE) },
}).createMachine({
  id: 'crossing-fault',
  context: ({ input }) => input,
  initial: 'unreported',
  on: { MEND: '.mended' },
  states: {
    unreported: {
      after: { atOnce: { meta: { articles: [883] }, actions: by('keeper', 'crossing-fault-not-reported') } },
      on: { REPORT: { meta: { articles: [883] }, target: 'reported' } },
    },
    reported: {},
    mended: { type: 'final' },
  },
});
