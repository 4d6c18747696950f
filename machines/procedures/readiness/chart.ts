import { setup } from 'xstate';
import { chartActions } from '../charting/actions.ts';

interface Context {
  post: string;
  train: string;
}

type Event = { type: 'CALL' | 'CONSENT' | 'PADDLE' | 'LEAVE' };

/** The exchange with a passenger train's crew before it is given the paddle (art. 498). */
export const readinessChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Context },
  actions: chartActions,
}).createMachine({
  id: 'readiness',
  context: ({ input }) => input,
  initial: 'standing',
  on: {
    PADDLE: {
      meta: { articles: [498] },
      target: '.done',
      actions: {
        type: 'breach',
        params: ({ context }) => ({ rule: 'dispatch-before-crew-consent', ...context }),
      },
    },
    LEAVE: '.done',
  },
  states: {
    standing: { on: { CALL: { meta: { articles: [498] }, target: 'called' } } },
    called: { on: { CONSENT: { meta: { articles: [498] }, target: 'consented' } } },
    consented: { on: { PADDLE: { meta: { articles: [497, 498] }, target: 'done' } } },
    done: { type: 'final' },
  },
});
