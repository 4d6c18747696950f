import { assign, cancel, raise, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, byActor, chartActions, milliseconds, type Check } from '../charting/actions.ts';
import type { Duty } from '../register/duty.ts';

export interface ClosureInput {
  closure: 'track' | 'power';
  /** The station that closes the line and opens it again. */
  post: string;
  km?: [number, number];
  rules: LocalRules;
}

interface Context extends ClosureInput {
  /** Those who have yet to answer the last notice, the neighbouring station first. */
  awaiting: string[];
  /** The time that the notice named. */
  time: Seconds;
}

interface Notice {
  time: Seconds;
  listeners: string[];
  entries: Duty[];
}

type Event =
  | ({ type: 'CLOSE'; obstacle: string | undefined } & Notice)
  | ({ type: 'OPEN' } & Notice)
  | { type: 'ANSWER'; post: string }
  | { type: 'SEND_TRAIN'; post: string; train: string }
  | { type: 'FINISH' | 'ANSWERS_DUE' };

const charts = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as ClosureInput },
  actions: {
    ...chartActions,
    noteNotice: assign(({ event }) =>
      'listeners' in event ? { awaiting: event.listeners, time: event.time } : {},
    ),
    awaitAnswers: raise({ type: 'ANSWERS_DUE' }, { id: 'answers', delay: 'promptly' }),
  },
  guards: { allAnswered: ({ context }) => context.awaiting.length === 0 },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
});

const notice = [
  'noteNotice',
  'awaitAnswers',
  { type: 'record', params: ({ event }: { event: Notice }) => event.entries },
] as const;

/** The closure of one line track, or of the contact line above it (art. 919-927, 963). */
export const closureChart = charts.createMachine({
  id: 'closure',
  context: ({ input }) => ({ ...input, awaiting: [], time: 0 }),
  initial: 'ready',
  on: {
    ANSWER: {
      meta: { articles: [921, 926] },
      actions: assign({
        awaiting: ({ context, event }) => context.awaiting.filter((post) => post !== event.post),
      }),
    },
    ANSWERS_DUE: {
      actions: [
        {
          type: 'judge',
          params: ({ context }): Check[] =>
            context.awaiting.map((post) => ({ rule: 'closure-not-confirmed', post, met: false })),
        },
        assign({ awaiting: [] }),
      ],
    },
  },
  states: {
    ready: {
      meta: { articles: [919] },
      on: {
        CLOSE: {
          meta: { articles: [920, 921, 963] },
          target: 'closed',
          actions: [
            {
              type: 'judge',
              params: ({ context: { post }, event: { obstacle } }) => [
                { rule: 'closure-on-occupied-line', post, actual: obstacle, met: !obstacle },
              ],
            },
            ...notice,
          ],
        },
      },
    },
    closed: {
      initial: 'working',
      on: {
        SEND_TRAIN: {
          meta: { articles: [924] },
          actions: byActor('train-onto-closed-track'),
        },
      },
      states: {
        working: {
          on: {
            FINISH: { meta: { articles: [926] }, target: 'finished' },
            OPEN: {
              meta: { articles: [926] },
              target: '#closure.ending',
              actions: [by('post', 'closure-ended-early'), ...notice],
            },
          },
        },
        finished: {
          on: { OPEN: { meta: { articles: [926, 963] }, target: '#closure.ending', actions: notice } },
        },
      },
    },
    ending: { always: { guard: 'allAnswered', target: 'open', actions: cancel('answers') } },
    open: { type: 'final' },
  },
});
