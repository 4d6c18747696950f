import { assign, not, setup } from 'xstate';
import type { Sighting } from '../../railway/events.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { chartActions, milliseconds, type Check } from '../charting/actions.ts';
import type { Duty, Withdrawal } from '../register/duty.ts';
import type { KnownRouteOrder } from '../station-knowledge.ts';
import { trackEntries } from './entries.ts';

export type OrderInput = Pick<
  KnownRouteOrder,
  'train' | 'route' | 'through' | 'trackState' | 'supplements' | 'since' | 'toRepeat'
> & {
  /** The box whose points it runs over. */
  setter: string;
  boxes: string[];
  rules: LocalRules;
};

export type Context = OrderInput &
  Pick<KnownRouteOrder, 'unanswered' | 'awaiting' | 'looks' | 'trainClear'> & {
    signalClear: boolean;
    /** Another route has its points. */
    heldUp: boolean;
    /** The boxes that have said what keeps them. */
    excused: string[];
    /** The boxes that already have a finding for their answer, and whether there is one for the points. */
    blamed: string[];
    disturbed: boolean;
  };

type Event =
  | { type: 'REPEAT' | 'CONFIRM' | 'REPORT_OCCUPIED' | 'EXPLAIN' | 'WORK_POINTS'; box: string }
  | { type: 'LOOK'; box: string; found: Sighting[] }
  | { type: 'REPORT'; box: string; conditions: Check[]; entries: Duty[] }
  | { type: 'QUEUE'; heldUp: boolean }
  | { type: 'RECALL'; struck: Withdrawal[]; notes: Duty[] }
  | { type: 'RECALL_TOO' | 'CLEAR_SIGNAL' | 'RESTORE_SIGNAL' | 'TRAIN_CLEAR' };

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

const answerChecks = ({ train, unanswered, blamed }: Context, boxes: string[]): Check[] =>
  boxes.map((post) => ({
    rule: 'route-order-not-repeated',
    post,
    train,
    met: !unanswered.includes(post) || blamed.includes(post),
  }));

const judgeAnswer = {
  type: 'judge',
  params: ({ context, event }: { context: Context; event: { box: string } }) =>
    answerChecks(context, [event.box]),
} as const;

const recallEntries = [
  { type: 'withdraw', params: ({ event }: { event: { struck: Withdrawal[] } }) => event.struck },
  { type: 'record', params: ({ event }: { event: { notes: Duty[] } }) => event.notes },
] as const;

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
    heldUp: ({ context }) => context.heldUp,
    disturbsReported: ({ context, event }) =>
      'box' in event && !context.awaiting.includes(event.box) && !context.disturbed,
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
    heldUp: false,
    excused: [],
    blamed: [],
    disturbed: false,
  }),
  entry: { type: 'record', params: ({ context }) => trackEntries(context) },
  initial: 'open',
  states: {
    open: {
      initial: 'ordered',
      always: { guard: 'finishedWith', meta: { articles: [466] }, target: 'done' },
      on: {
        REPEAT: { meta: { articles: [468] }, actions: 'noteAnswer' },
        CONFIRM: [
          {
            guard: 'hasToRepeat',
            meta: { articles: [468] },
            actions: [
              judgeAnswer,
              assign({ blamed: ({ context, event }) => [...context.blamed, event.box] }),
              { type: 'disregard', params: 'wording' },
            ],
          },
          { meta: { articles: [468] }, actions: 'noteAnswer' },
        ],
        QUEUE: { actions: assign({ heldUp: ({ event }) => event.heldUp }) },
        EXPLAIN: { actions: assign({ excused: ({ context, event }) => [...context.excused, event.box] }) },
        LOOK: {
          meta: { articles: [456, 469] },
          actions: assign({
            looks: ({ context, event }) => ({ ...context.looks, [event.box]: event.found }),
          }),
        },
        REPORT: {
          meta: { articles: [474, 475, 482] },
          actions: [
            judgeAnswer,
            { type: 'judge', params: ({ event }) => event.conditions },
            { type: 'record', params: ({ event }) => event.entries },
            'noteAnswer',
            'noteReport',
          ],
        },
        REPORT_OCCUPIED: {
          meta: { articles: [469, 536] },
          target: '.obstructed',
          actions: [
            'noteAnswer',
            assign({ awaiting: ({ context, event }) => [...without(context.awaiting, event), event.box] }),
          ],
        },
        CLEAR_SIGNAL: {
          meta: { articles: [468] },
          actions: [byDispatcher('signal-before-route-reported'), 'noteSignal'],
        },
        RESTORE_SIGNAL: { actions: 'noteSignal' },
        TRAIN_CLEAR: { actions: assign({ trainClear: true }) },
        WORK_POINTS: {
          guard: 'disturbsReported',
          meta: { articles: [466, 481] },
          actions: [byBox('route-released-early'), assign({ disturbed: true })],
        },
        RECALL: [
          {
            guard: 'signalClear',
            meta: { articles: [522] },
            target: 'recalled',
            actions: [byDispatcher('track-changed-under-signal'), ...recallEntries],
          },
          { meta: { articles: [482] }, target: 'recalled', actions: recallEntries },
        ],
        RECALL_TOO: 'recalled',
      },
      states: {
        ordered: {
          meta: { articles: [468, 470] },
          always: { guard: 'allAnswered', target: 'preparing' },
          after: {
            promptly: {
              meta: { articles: [468] },
              actions: [
                { type: 'judge', params: ({ context }) => answerChecks(context, context.boxes) },
                assign({ blamed: ({ context }) => context.unanswered }),
              ],
            },
          },
        },
        preparing: {
          meta: { articles: [469] },
          initial: 'working',
          always: { guard: 'allReported', target: 'ready' },
          states: {
            working: {
              always: { guard: 'heldUp', meta: { articles: [481] }, target: 'waiting' },
              after: {
                preparation: {
                  meta: { articles: [467] },
                  actions: {
                    type: 'judge',
                    params: ({ context: { boxes, awaiting, excused, train } }) =>
                      boxes.map((post) => ({
                        rule: 'route-not-reported',
                        post,
                        train,
                        met: !awaiting.includes(post) || excused.includes(post),
                      })),
                  },
                },
              },
            },
            waiting: { always: { guard: not('heldUp'), target: 'working' } },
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
    recalled: { type: 'final' },
    done: { type: 'final' },
  },
});
