import { assign, setup } from 'xstate';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, byActor, chartActions, judgeConditions, milliseconds, type Check } from '../charting/actions.ts';

interface Input {
  station: string;
  line: string;
  rules: LocalRules;
}

interface Context extends Input {
  /** The neighbour has been told, and so has to be told of the end. */
  announced: boolean;
}

type Event =
  | { type: 'ANNOUNCE' | 'REPORT_END' | 'ANNOUNCE_END' }
  | { type: 'PERMIT'; conditions: Check[] }
  /** The station accepts a train or a PMD, or gives the consent away; or its neighbour lets one go. */
  | { type: 'ADMIT' | 'SEND'; post: string; train?: string };

/** Shunting past the limit towards one line (art. 749-754). */
export const pastLimitChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Input },
  actions: { ...chartActions, announce: assign({ announced: true }) },
  guards: { announced: ({ context }) => context.announced },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
}).createMachine({
  id: 'past-limit',
  context: ({ input }) => ({ ...input, announced: false }),
  initial: 'requested',
  on: {
    SEND: { guard: 'announced', meta: { articles: [750] }, actions: byActor('train-towards-shunting') },
    REPORT_END: [
      { guard: 'announced', meta: { articles: [750] }, target: '.ended' },
      { meta: { articles: [750] }, target: '.over' },
    ],
  },
  states: {
    requested: {
      on: {
        ANNOUNCE: { meta: { articles: [750] }, target: 'announced', actions: 'announce' },
        PERMIT: { meta: { articles: [750, 751] }, target: 'permitted', actions: judgeConditions },
      },
    },
    announced: {
      on: {
        PERMIT: { meta: { articles: [750, 751] }, target: 'permitted', actions: judgeConditions },
        ANNOUNCE_END: { meta: { articles: [750] }, target: 'over' },
      },
    },
    permitted: {
      on: {
        ANNOUNCE: { meta: { articles: [750] }, actions: 'announce' },
        ADMIT: { meta: { articles: [750] }, actions: byActor('train-towards-shunting') },
        ANNOUNCE_END: {
          meta: { articles: [750] },
          actions: [by('station', 'past-limit-end-misreported'), { type: 'disregard', params: 'content' }],
        },
      },
    },
    ended: {
      after: {
        promptly: { meta: { articles: [750] }, actions: by('station', 'past-limit-end-misreported') },
      },
      on: {
        ANNOUNCE_END: { meta: { articles: [750] }, target: 'over' },
        // The neighbour has not been told of the end, so his notice still holds.
        PERMIT: { meta: { articles: [750, 751] }, target: 'permitted', actions: judgeConditions },
      },
    },
    over: { type: 'final' },
  },
});
