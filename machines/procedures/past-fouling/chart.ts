import { setup } from 'xstate';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { by, chartActions, judgeConditions, type Check } from '../charting/actions.ts';

type Event = { type: 'SIGNAL'; conditions: Check[] } | { type: 'WAVE_ON' | 'TAKE_OVER' };

/** A train that goes on as shunting beyond the signal at the end of its route (art. 739-745). */
export const pastFoulingChart = setup({
  types: { context: {} as OpenJob, events: {} as Event, input: {} as OpenJob },
  actions: chartActions,
}).createMachine({
  id: 'past-fouling',
  context: ({ input }) => input,
  initial: 'expected',
  on: { TAKE_OVER: { meta: { articles: [739, 742] }, target: '.over' } },
  states: {
    expected: {
      on: {
        SIGNAL: { meta: { articles: [741, 745] }, target: 'signalled', actions: judgeConditions },
        WAVE_ON: { meta: { articles: [743] }, actions: by('leader', 'shunting-without-permission') },
      },
    },
    signalled: { on: { WAVE_ON: { meta: { articles: [742, 743] }, target: 'waved-on' } } },
    'waved-on': {},
    over: { type: 'final' },
  },
});
