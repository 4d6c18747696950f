import { assign, setup } from 'xstate';
import { chartActions, type Check } from '../charting/actions.ts';
import type { Clause, WrittenOrder } from './forms.ts';
import { sameClauses } from './text.ts';

export interface OrderInput {
  order: Omit<WrittenOrder, 'state'>;
  /** The seat of the train's driver. */
  driver: string;
  /** What the writer answers for. */
  conditions: Check[];
  defects: string[];
}

type Context = OrderInput & { copy?: Clause[] };

type Event =
  | { type: 'READ_BACK'; copy: Clause[] }
  | { type: 'ACCEPT' | 'REFUSE' | 'CONFIRM' | 'CORRECT' | 'CANCEL' | 'EXPIRE' };

const judgeAcceptance = {
  type: 'judge',
  params: ({ context: { driver, order, defects } }: { context: Context }): Check[] => [
    { rule: 'defective-order-accepted', post: driver, train: order.train, met: defects.length === 0 },
  ],
} as const;

/** One written order, from the dispatcher's pen until it has been carried out (art. 584-618). */
export const writtenOrderChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as OrderInput },
  actions: chartActions,
  guards: { dictated: ({ context }) => context.order.form === 'Pv' },
}).createMachine({
  id: 'written-order',
  context: ({ input }) => input,
  initial: 'written',
  on: {
    CANCEL: { meta: { articles: [599] }, target: '.cancelled' },
    EXPIRE: { meta: { articles: [618] }, target: '.expired' },
  },
  states: {
    written: {
      entry: { type: 'judge', params: ({ context }) => context.conditions },
      always: [
        { guard: 'dictated', meta: { articles: [589, 590] }, target: 'dictated' },
        { meta: { articles: [604] }, target: 'handed' },
      ],
    },
    handed: {
      on: {
        ACCEPT: { meta: { articles: [602] }, target: 'in-force', actions: judgeAcceptance },
        REFUSE: { meta: { articles: [602] }, target: 'refused' },
      },
    },
    dictated: {
      on: {
        READ_BACK: {
          meta: { articles: [590] },
          target: 'read-back',
          actions: [
            assign({ copy: ({ event }) => event.copy }),
            judgeAcceptance,
            {
              type: 'judge',
              params: ({ context: { driver, order }, event }) => [
                {
                  rule: 'read-back-wrong',
                  post: driver,
                  train: order.train,
                  met: sameClauses(order.clauses, event.copy),
                },
              ],
            },
          ],
        },
        REFUSE: { meta: { articles: [602] }, target: 'refused' },
      },
    },
    'read-back': {
      on: {
        CONFIRM: {
          meta: { articles: [590] },
          target: 'in-force',
          actions: {
            type: 'judge',
            params: ({ context: { order, copy = [] } }) => [
              {
                rule: 'order-read-back-unchecked',
                post: order.post,
                train: order.train,
                met: sameClauses(order.clauses, copy),
              },
            ],
          },
        },
        CORRECT: { meta: { articles: [602] }, target: 'dictated' },
      },
    },
    'in-force': {},
    refused: { type: 'final' },
    cancelled: { type: 'final' },
    expired: { type: 'final' },
  },
});
