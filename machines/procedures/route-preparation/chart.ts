import { assign, setup } from 'xstate';
import type { Sighting } from '../../railway/events.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { chartActions, milliseconds, type Check } from '../charting/actions.ts';
import type { Duty } from '../register/duty.ts';
import type { KnownRouteOrder } from '../station-knowledge.ts';
import { recallNotes, struckByRecall, trackEntries } from './entries.ts';

export type OrderInput = Pick<
  KnownRouteOrder,
  'train' | 'route' | 'through' | 'trackState' | 'since' | 'toRepeat'
> & {
  boxes: string[];
  rules: LocalRules;
};

export type Context = OrderInput &
  Pick<KnownRouteOrder, 'unanswered' | 'awaiting' | 'looks' | 'trainClear'> & { signalClear: boolean };

type Event =
  | { type: 'REPEAT' | 'CONFIRM' | 'REPORT_OCCUPIED' | 'WORK_POINTS'; box: string }
  | { type: 'LOOK'; box: string; found: Sighting[] }
  | { type: 'REPORT'; box: string; conditions: Check[]; entries: Duty[] }
  | { type: 'RECALL' | 'CLEAR_SIGNAL' | 'RESTORE_SIGNAL' | 'TRAIN_CLEAR' };

const byBox = (rule: string) =>
  ({
    type: 'breach',
    params: ({ context, event }: { context: Context; event: { box: string } }) => ({
      rule,
      post: event.box,
      train: context.train,
    }),
  }) as const;

const byDispatcher = (rule: string) =>
  ({
    type: 'breach',
    params: ({ context }: { context: Context }) => ({
      rule,
      post: context.route.station,
      train: context.train,
    }),
  }) as const;

const lateBoxes = (rule: string, list: 'unanswered' | 'awaiting') =>
  ({
    type: 'judge',
    params: ({ context }: { context: Context }) =>
      context.boxes.map((post) => ({ rule, post, train: context.train, met: !context[list].includes(post) })),
  }) as const;

const without = (boxes: string[], event: Event) =>
  boxes.filter((box) => !('box' in event) || box !== event.box);

/** One route in a hand-worked station, from the order to prepare it until its train has used it (art. 466-482). */
export const routePreparationChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as OrderInput },
  actions: {
    ...chartActions,
    noteAnswer: assign(({ context, event }) => ({
      unanswered: without(context.unanswered, event),
      toRepeat: 'box' in event && event.box === context.toRepeat ? undefined : context.toRepeat,
    })),
    noteReport: assign({ awaiting: ({ context, event }) => without(context.awaiting, event) }),
    noteSignal: assign({ signalClear: ({ event }) => event.type === 'CLEAR_SIGNAL' }),
  },
  guards: {
    hasToRepeat: ({ context, event }) => 'box' in event && event.box === context.toRepeat,
    allAnswered: ({ context }) => context.unanswered.length === 0,
    allReported: ({ context }) => context.awaiting.length === 0,
    hasReported: ({ context, event }) => 'box' in event && !context.awaiting.includes(event.box),
    signalClear: ({ context }) => context.signalClear,
    // Art. 466: the signal is at stop, and the train has cleared the points or stopped.
    finishedWith: ({ context }) => context.trainClear && !context.signalClear,
  },
  delays: {
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
    preparation: ({ context }) => milliseconds(2 * context.rules.promptlyWithin),
  },
}).createMachine({
  id: 'route-preparation',
  context: ({ input }) => ({
    ...input,
    unanswered: input.boxes,
    awaiting: input.boxes,
    looks: {},
    trainClear: false,
    signalClear: false,
  }),
  entry: { type: 'record', params: ({ context }) => trackEntries(context) },
  initial: 'open',
  states: {
    open: {
      initial: 'ordered',
      always: { guard: 'finishedWith', meta: { articles: [466] }, target: 'done' },
      on: {
        LOOK: {
          meta: { articles: [456, 469] },
          actions: assign({
            looks: ({ context, event }) => ({ ...context.looks, [event.box]: event.found }),
          }),
        },
        REPORT: {
          meta: { articles: [474, 475, 482] },
          actions: [
            { type: 'judge', params: ({ event }) => event.conditions },
            { type: 'record', params: ({ event }) => event.entries },
            'noteAnswer',
            'noteReport',
          ],
        },
        REPORT_OCCUPIED: { meta: { articles: [469, 536] }, target: '.obstructed', actions: 'noteAnswer' },
        CLEAR_SIGNAL: {
          meta: { articles: [468] },
          actions: [byDispatcher('signal-before-route-reported'), 'noteSignal'],
        },
        RESTORE_SIGNAL: { actions: 'noteSignal' },
        TRAIN_CLEAR: { actions: assign({ trainClear: true }) },
        WORK_POINTS: {
          guard: 'hasReported',
          meta: { articles: [466, 481] },
          actions: byBox('route-released-early'),
        },
        RECALL: [
          {
            guard: 'signalClear',
            meta: { articles: [522] },
            target: 'recalled',
            actions: byDispatcher('track-changed-under-signal'),
          },
          { meta: { articles: [482] }, target: 'recalled' },
        ],
      },
      states: {
        ordered: {
          meta: { articles: [468, 470] },
          always: { guard: 'allAnswered', target: 'preparing' },
          after: {
            promptly: {
              meta: { articles: [468] },
              actions: lateBoxes('route-order-not-repeated', 'unanswered'),
            },
          },
          on: {
            REPEAT: { meta: { articles: [468] }, actions: 'noteAnswer' },
            CONFIRM: [
              {
                guard: 'hasToRepeat',
                meta: { articles: [468] },
                actions: [byBox('route-order-not-repeated'), { type: 'disregard', params: 'wording' }],
              },
              { meta: { articles: [468] }, actions: 'noteAnswer' },
            ],
          },
        },
        preparing: {
          meta: { articles: [469] },
          always: { guard: 'allReported', target: 'ready' },
          after: {
            preparation: { meta: { articles: [467] }, actions: lateBoxes('route-not-reported', 'awaiting') },
          },
        },
        // The box that found the track occupied may still report it clear, once it is.
        obstructed: { always: { guard: 'allReported', target: 'ready' } },
        ready: {
          on: { CLEAR_SIGNAL: { meta: { articles: [468] }, target: 'inUse', actions: 'noteSignal' } },
        },
        inUse: { on: { CLEAR_SIGNAL: { actions: 'noteSignal' } } },
      },
    },
    recalled: {
      type: 'final',
      entry: [
        { type: 'withdraw', params: ({ context }) => struckByRecall(context) },
        { type: 'record', params: ({ context }) => recallNotes(context) },
      ],
    },
    done: { type: 'final' },
  },
});
