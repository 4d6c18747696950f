import { assign, setup } from 'xstate';
import { chartActions, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import { COLUMN } from '../register/book.ts';
import type { Duty } from '../register/duty.ts';

export type Inspection = 'not-yet' | 'clear' | 'occupied';

interface Input {
  post: string;
  /** Its name on the panel. */
  signal: string;
  /** Empty at a block post. */
  way: 'Vjezd' | 'Odjezd' | '';
}

type Context = Input & { counter?: number; reason?: string; inspection?: Inspection };

type Event =
  | { type: 'FAILS' | 'CLEARS' | 'LOCK_ROUTE' }
  | { type: 'INSPECT'; found: Inspection }
  /** `blind`: the panel cannot vouch for the route. `lit`: the lit call-on signal would have done instead. */
  | { type: 'CALL_ON'; blind: boolean; lit: boolean }
  | { type: 'LIT'; counter: number | undefined; ontoVehicles: boolean }
  | { type: 'PASS'; train: string };

/** Art. 437, 565. The reason is in the writer's own words, so only the rest is checked. */
function note({ post, way, counter, reason }: Context, train: string): Duty {
  const words = [way, ...(counter === undefined ? ['RPN'] : ['PN', String(counter)])].filter(Boolean);
  return {
    post,
    train,
    column: COLUMN.notes,
    text: [words.join(' '), reason].filter(Boolean).join(', '),
    words,
  };
}

const judgeWay = {
  type: 'judge',
  params: ({
    context: { post, inspection },
    event,
  }: {
    context: Context;
    event: { blind: boolean; lit: boolean };
  }): Check[] => [
    { rule: 'route-not-inspected', post, met: !event.blind || inspection === 'clear' },
    { rule: 'call-on-signal-first', post, met: !event.lit },
  ],
} as const;

/** One main signal: whether it was last seen to work, and the ways of letting a train past it at stop (art. 459-464, 563-566). */
export const callOnChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Input },
  actions: chartActions,
}).createMachine({
  id: 'call-on',
  context: ({ input }) => input,
  initial: 'working',
  on: {
    LOCK_ROUTE: { actions: assign({ inspection: undefined }) },
    INSPECT: { meta: { articles: [459, 463] }, actions: assign({ inspection: ({ event }) => event.found }) },
    LIT: {
      actions: assign(({ context, event }) => ({
        counter: event.counter,
        reason: event.ontoVehicles ? 'obsazená kolej' : `návěstidlo ${context.signal}`,
      })),
    },
    PASS: {
      meta: { articles: [565] },
      actions: { type: 'record', params: ({ context, event }) => [note(context, event.train)] },
    },
  },
  states: {
    working: {
      tags: AT_REST,
      on: {
        FAILS: { meta: { articles: [563] }, target: 'failed' },
        CALL_ON: {
          meta: { articles: [563] },
          actions: {
            type: 'breach',
            params: ({ context: { post } }) => ({ rule: 'call-on-without-fault', post }),
          },
        },
      },
    },
    failed: { on: { CALL_ON: { meta: { articles: [309, 563] }, actions: judgeWay }, CLEARS: 'working' } },
  },
});
