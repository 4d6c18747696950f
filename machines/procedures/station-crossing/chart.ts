import { setup } from 'xstate';
import { MINUTE } from '../../common/time.ts';
import { by, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';

interface Context {
  leader: string;
}

type Event = { type: 'CLOSE' | 'OPEN' | 'MOVE_OVER' | 'WAIT' | 'GO_ON' };

/** A road over the tracks of a station, while shunting goes on (art. 735, 736). */
export const stationCrossingChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Context },
  actions: chartActions,
  delays: { tenMinutes: milliseconds(10 * MINUTE) },
}).createMachine({
  id: 'station-crossing',
  context: ({ input }) => input,
  initial: 'open',
  states: {
    open: {
      tags: AT_REST,
      on: {
        CLOSE: { meta: { articles: [735] }, target: 'closed' },
        MOVE_OVER: { meta: { articles: [735] }, actions: by('leader', 'shunting-over-open-crossing') },
      },
    },
    closed: {
      initial: 'inUse',
      on: { OPEN: { meta: { articles: [736] }, target: 'open' } },
      states: {
        inUse: {
          after: { tenMinutes: { meta: { articles: [736] }, actions: by('leader', 'crossing-kept-closed') } },
          // While he waits on it for a route, the time is not the leader's.
          on: { WAIT: 'waiting' },
        },
        waiting: { on: { GO_ON: 'inUse' } },
      },
    },
  },
});
