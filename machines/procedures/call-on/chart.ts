import { assign, setup } from 'xstate';
import { chartActions } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import { COLUMN } from '../register/book.ts';
import type { Duty } from '../register/duty.ts';

interface Input {
  post: string;
  /** Its name on the panel. */
  signal: string;
  way: 'Vjezd' | 'Odjezd';
}

type Context = Input & { counter: number; reason?: string };

type Event =
  | { type: 'FAILS' | 'CLEARS' | 'CALL_ON' }
  | { type: 'LIT'; counter: number; ontoVehicles: boolean }
  | { type: 'PASS'; train: string };

/** Art. 437, 565. The reason is in the writer's own words, so only the rest is checked. */
function note({ post, way, counter, reason }: Context, train: string): Duty {
  const words = [way, 'PN', String(counter)];
  return {
    post,
    train,
    column: COLUMN.notes,
    text: [words.join(' '), reason].filter(Boolean).join(', '),
    words,
  };
}

/** One main signal of a panel station: whether it was last seen to work, and the call-on signal in its place (art. 563, 565). */
export const callOnChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Input },
  actions: chartActions,
}).createMachine({
  id: 'call-on',
  context: ({ input }) => ({ ...input, counter: 0 }),
  initial: 'working',
  on: {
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
    failed: { on: { CALL_ON: { meta: { articles: [309, 563] } }, CLEARS: 'working' } },
  },
});
