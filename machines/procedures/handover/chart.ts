import { assign, setup } from 'xstate';
import { fold } from '../../common/text.ts';
import { chartActions, milliseconds } from '../charting/actions.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';

export interface HandoverInput {
  post: string;
  surname: string;
  /** The posts that have to be told a new surname. */
  mustKnow: string[];
  /** The names of the posts on the circuit, by id. */
  names: Record<string, string>;
  rules: LocalRules;
}

interface Context extends HandoverInput {
  /** The surname that the others on the line last heard from this post. */
  announced: string;
  /** The posts that have heard the new one. */
  told: string[];
}

type Event =
  { type: 'TAKE_OVER'; surname: string } | { type: 'INTRODUCE' | 'SIGN'; surname: string; hearers: string[] };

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
  params: ({ context: { post, mustKnow, told, names } }: { context: Context }) => ({
    rule: 'surname-not-announced',
    post,
    actual: mustKnow.flatMap((other) => (told.includes(other) ? [] : (names[other] ?? other))).join(', '),
  }),
} as const;

/** Whose surname counts for one post on one line (art. 439). */
export const handoverChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as HandoverInput },
  actions: chartActions,
  guards: {
    ownSurname: ({ context, event }) => fold(event.surname) === fold(context.surname),
    allTold: ({ context: { mustKnow, told } }) => mustKnow.every((post) => told.includes(post)),
    strangerToHearers: ({ context: { mustKnow, told }, event }) =>
      'hearers' in event && event.hearers.some((post) => mustKnow.includes(post) && !told.includes(post)),
  },
  delays: { afterTakingOver: ({ context }) => milliseconds(context.rules.registerWithin) },
}).createMachine({
  id: 'handover',
  context: ({ input }) => ({ ...input, announced: input.surname, told: [] }),
  initial: 'onDuty',
  on: {
    TAKE_OVER: {
      meta: { articles: [438] },
      target: '.takingOver',
      reenter: true,
      actions: assign({ surname: ({ event }) => event.surname, told: [] }),
    },
    INTRODUCE: [
      {
        guard: 'ownSurname',
        meta: { articles: [439] },
        actions: assign({ told: ({ context, event }) => [...new Set([...context.told, ...event.hearers])] }),
      },
      { actions: mismatch },
    ],
    SIGN: [{ guard: 'ownSurname' }, { meta: { articles: [439] }, actions: mismatch }],
  },
  states: {
    onDuty: { entry: assign({ announced: ({ context }) => context.surname }) },
    takingOver: {
      initial: 'inTime',
      always: { guard: 'allTold', target: 'onDuty' },
      on: {
        SIGN: {
          guard: 'strangerToHearers',
          meta: { articles: [439] },
          target: '.atFault',
          actions: [notAnnounced, { type: 'disregard', params: 'surname' }],
        },
      },
      states: {
        inTime: {
          after: { afterTakingOver: { meta: { articles: [439] }, target: 'atFault', actions: notAnnounced } },
        },
        atFault: {},
      },
    },
  },
});
