import { assign, setup } from 'xstate';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Duty } from './duty.ts';
import { fulfils } from './matching.ts';

export interface EntryInput {
  key: string;
  duty: Duty;
  rules: LocalRules;
}

interface Context extends EntryInput {
  /** The entry that was made for it. */
  entry?: number;
}

type Event =
  /** `inOldRow`: the row belongs to a journey that was cancelled (art. 233, 248). */
  | { type: 'WRITE'; entry: number; text: string; inOldRow: boolean }
  | { type: 'STRIKE' | 'WITHDRAW' | 'SUPERSEDE' };

const flag = (rule: string) =>
  ({
    type: 'breach',
    params: ({ context: { duty }, event }: { context: Context; event: Event }) => ({
      rule,
      post: duty.post,
      train: duty.train,
      expected: duty.column ? `(${duty.column}) ${duty.text}` : duty.text,
      actual: event.type === 'WRITE' ? event.text : undefined,
    }),
  }) as const;

/** One entry that a post owes its register (art. 436, 437). */
export const entryChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as EntryInput },
  actions: {
    ...chartActions,
    noteEntry: assign(({ event }) => ({ entry: event.type === 'WRITE' ? event.entry : undefined })),
  },
  guards: {
    inOldRow: ({ event }) => event.type === 'WRITE' && event.inOldRow,
    tellsTheTruth: ({ context, event }) => event.type === 'WRITE' && fulfils(event.text, context.duty),
  },
  delays: { inTime: ({ context }) => milliseconds(context.rules.registerWithin) },
}).createMachine({
  id: 'register-entry',
  context: ({ input }) => input,
  initial: 'owed',
  states: {
    owed: {
      meta: { articles: [436] },
      after: { inTime: { actions: flag('register-entry-missing') } },
      on: {
        WRITE: [
          {
            guard: 'inOldRow',
            meta: { articles: [248] },
            target: 'made.wrong',
            actions: ['noteEntry', flag('register-not-struck')],
          },
          { guard: 'tellsTheTruth', target: 'made.right', actions: 'noteEntry' },
          {
            meta: { articles: [437] },
            target: 'made.wrong',
            actions: ['noteEntry', flag('register-entry-wrong')],
          },
        ],
        WITHDRAW: 'void',
        SUPERSEDE: 'void',
      },
    },
    made: {
      initial: 'right',
      on: { STRIKE: { target: 'owed', actions: 'noteEntry' }, WITHDRAW: 'toStrike' },
      states: { right: { tags: AT_REST }, wrong: {} },
    },
    toStrike: {
      meta: { articles: [233, 248] },
      after: { inTime: { target: 'void', actions: flag('register-not-struck') } },
      on: { STRIKE: 'void' },
    },
    void: { type: 'final' },
  },
});
