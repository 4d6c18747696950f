import { assign, setup } from 'xstate';
import { fold } from '../../common/text.ts';
import { chartActions, milliseconds } from '../charting/actions.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';

export interface HandoverInput {
  post: string;
  surname: string;
  rules: LocalRules;
}

interface Context extends HandoverInput {
  /** The surname that the others on the line last heard from this post. */
  announced: string;
}

type Event = { type: 'TAKE_OVER' | 'INTRODUCE' | 'SIGN'; surname: string };

const mismatch = [
  {
    type: 'breach',
    params: ({ context, event }: { context: Context; event: Event }) => ({
      rule: 'surname-mismatch',
      post: context.post,
      expected: context.surname,
      actual: event.surname,
    }),
  },
  { type: 'disregard', params: 'surname' },
] as const;

const notAnnounced = {
  type: 'breach',
  params: ({ context }: { context: Context }) => ({ rule: 'surname-not-announced', post: context.post }),
} as const;

/** Whose surname counts for one post on one line (art. 439). */
export const handoverChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as HandoverInput },
  actions: chartActions,
  guards: { ownSurname: ({ context, event }) => fold(event.surname) === fold(context.surname) },
  delays: { afterTakingOver: ({ context }) => milliseconds(context.rules.registerWithin) },
}).createMachine({
  id: 'handover',
  context: ({ input }) => ({ ...input, announced: input.surname }),
  initial: 'onDuty',
  on: {
    TAKE_OVER: {
      meta: { articles: [438] },
      target: '.takingOver',
      reenter: true,
      actions: assign({ surname: ({ event }) => event.surname }),
    },
    INTRODUCE: [
      {
        guard: 'ownSurname',
        meta: { articles: [439] },
        target: '.onDuty',
        actions: assign({ announced: ({ context }) => context.surname }),
      },
      { actions: mismatch },
    ],
  },
  states: {
    onDuty: { on: { SIGN: [{ guard: 'ownSurname' }, { meta: { articles: [439] }, actions: mismatch }] } },
    takingOver: {
      after: { afterTakingOver: { meta: { articles: [439] }, actions: notAnnounced } },
      on: {
        SIGN: {
          meta: { articles: [439] },
          actions: [notAnnounced, { type: 'disregard', params: 'surname' }],
        },
      },
    },
  },
});
