import { assign, setup } from 'xstate';
import type { Doubt } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';

export interface ConversationInput {
  circuit: string;
  speaker: string;
}

interface Context extends ConversationInput {
  text: string;
  doubt?: Doubt;
}

type Event = { type: 'SPEAK'; text: string; doubt: Doubt | undefined } | { type: 'ASK_AGAIN' };

/** Whether one speaker's last message on one circuit was understood (art. 41, 249, 439). */
export const conversationChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as ConversationInput },
  actions: {
    noteMessage: assign(({ event }) =>
      event.type === 'SPEAK' ? { text: event.text, doubt: event.doubt } : {},
    ),
  },
  guards: { doubted: ({ event }) => event.type === 'SPEAK' && event.doubt !== undefined },
}).createMachine({
  id: 'conversation',
  context: ({ input }) => ({ ...input, text: '' }),
  initial: 'understood',
  on: {
    SPEAK: [
      { guard: 'doubted', meta: { articles: [249, 439] }, target: '.unclear', actions: 'noteMessage' },
      { target: '.understood', actions: 'noteMessage' },
    ],
  },
  states: {
    understood: { tags: AT_REST, on: { ASK_AGAIN: 'askedAgain' } },
    askedAgain: {},
    unclear: { on: { ASK_AGAIN: { meta: { articles: [249] }, target: 'queried' } } },
    queried: {},
  },
});
