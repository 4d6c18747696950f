import { assign, setup } from 'xstate';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { byActor, chartActions, judgeConditions, type Check } from '../charting/actions.ts';
import type { KnownJob, Permission, Tracks } from './knowledge.ts';

type Context = Pick<KnownJob, 'job' | 'station' | 'briefing' | 'asked' | 'permission' | 'toFree'>;

type Event =
  | { type: 'BRIEF'; briefing: Context['briefing'] }
  | { type: 'ASK'; asked: Tracks }
  | { type: 'PERMIT'; permission: Permission }
  | { type: 'ORDER_STOP'; toFree: string[] }
  | { type: 'REPORT_STOP' }
  /** `clear`: the vehicles are already where they are in nobody's way. */
  | { type: 'CONSENT' | 'MOVE'; post: string; clear: boolean; conditions: Check[] }
  | { type: 'LEAVE'; station: string }
  | { type: 'FINISH'; conditions: Check[] };

/** The dispatcher's permission to shunt on running tracks, and stopping for a train (art. 711-723). */
export const shuntingChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as OpenJob },
  actions: chartActions,
  guards: { alreadyClear: ({ event }) => 'clear' in event && event.clear },
}).createMachine({
  id: 'shunting',
  context: ({ input: job }) => ({ job, station: job.station, briefing: 'none', toFree: [] }),
  initial: 'waiting',
  on: {
    BRIEF: { meta: { articles: [645, 761] }, actions: assign({ briefing: ({ event }) => event.briefing }) },
    ASK: { meta: { articles: [711, 713] }, actions: assign({ asked: ({ event }) => event.asked }) },
    PERMIT: {
      meta: { articles: [711] },
      target: '.permitted',
      actions: assign(({ event }) => ({ permission: event.permission, asked: undefined, toFree: [] })),
    },
    LEAVE: {
      target: '.waiting',
      actions: assign(({ event }) => ({ station: event.station, permission: undefined, asked: undefined })),
    },
    FINISH: { meta: { articles: [661, 713, 785] }, target: '.finished', actions: judgeConditions },
  },
  states: {
    waiting: {
      on: {
        CONSENT: { meta: { articles: [665] }, actions: byActor('consent-before-permission') },
        MOVE: { meta: { articles: [711] }, actions: byActor('shunting-without-permission') },
      },
    },
    permitted: {
      on: {
        CONSENT: { meta: { articles: [665] }, actions: judgeConditions },
        MOVE: { meta: { articles: [711] }, actions: judgeConditions },
        ORDER_STOP: {
          meta: { articles: [721] },
          target: 'stopping',
          actions: assign({ toFree: ({ event }) => event.toFree }),
        },
        REPORT_STOP: { meta: { articles: [722] }, target: 'waiting' },
      },
    },
    stopping: {
      on: {
        MOVE: [
          {
            guard: 'alreadyClear',
            meta: { articles: [723] },
            actions: byActor('shunting-without-permission'),
          },
          { meta: { articles: [723] }, actions: judgeConditions },
        ],
        REPORT_STOP: { meta: { articles: [711, 722] }, target: 'waiting' },
      },
    },
    finished: { type: 'final' },
  },
});
