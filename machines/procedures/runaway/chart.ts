import { setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, byActor, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_ONCE } from '../pre-announcement/chart.ts';

export interface RunawayInput {
  line: string;
  /** The station that they have left, and the one that they roll towards. */
  from: string;
  to: string;
  wagons: number;
  rules: LocalRules;
}

type Event =
  | { type: 'CROSS'; post: string; closed: boolean }
  | { type: 'ENTER'; met: boolean }
  | { type: 'SEND_TRAIN'; post: string; train: string }
  | { type: 'WARN' | 'SIGHT' | 'STOP' | 'REPORT_STOP' };

/** Time to act on a warning. Nobody is judged for wagons that reach him sooner. */
const TO_ACT: Seconds = 90;

/** Wagons that have run away onto a line, until they are known to have been stopped (art. 1425-1430). */
export const runawayChart = setup({
  types: { context: {} as RunawayInput, events: {} as Event, input: {} as RunawayInput },
  actions: chartActions,
  delays: {
    atOnce: milliseconds(2 * AT_ONCE),
    toAct: milliseconds(TO_ACT),
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
  },
}).createMachine({
  id: 'runaway',
  context: ({ input }) => input,
  initial: 'rolling',
  on: {
    SEND_TRAIN: {
      meta: { articles: [1426, 1430] },
      actions: byActor('train-sent-into-danger'),
    },
  },
  states: {
    rolling: {
      initial: 'untold',
      on: { STOP: 'stopped' },
      states: {
        untold: {
          after: { atOnce: { meta: { articles: [1425] }, actions: by('from', 'runaway-not-reported') } },
          on: { WARN: { meta: { articles: [1425] }, target: 'told' }, SIGHT: 'told' },
        },
        told: { after: { toAct: 'awaited' } },
        awaited: {
          on: {
            CROSS: {
              meta: { articles: [1426] },
              actions: {
                type: 'judge',
                params: ({ event }) => [{ rule: 'runaway-not-met', post: event.post, met: event.closed }],
              },
            },
            ENTER: {
              meta: { articles: [1427, 1429] },
              actions: {
                type: 'judge',
                params: ({ context, event }) => [
                  { rule: 'runaway-not-met', post: context.to, met: event.met },
                ],
              },
            },
          },
        },
      },
    },
    stopped: {
      after: { promptly: { meta: { articles: [1426] }, actions: by('to', 'runaway-not-reported') } },
      on: { REPORT_STOP: { meta: { articles: [1426] }, target: 'over' } },
    },
    over: { type: 'final' },
  },
});
