import { assign, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, byActor, chartActions, milliseconds, type Check } from '../charting/actions.ts';
import type { Duty } from '../register/duty.ts';

export interface HoursInput {
  post: string;
  /** From when until when the order of art. 572 has the post closed. */
  hours: [Seconds, Seconds];
  /** The line circuits that have to be told. */
  circuits: string[];
  rules: LocalRules;
}

interface Context extends HoursInput {
  untold: string[];
  /** The circuits on which it has asked how the trains stand, and those on which it has been answered. */
  asked: string[];
  answered: string[];
}

interface Notice {
  circuit: string;
  now: Seconds;
  /** A train that is in the station, on its lines or agreed for them. */
  obstacle: string | undefined;
  entry: Duty;
}

type Event =
  | ({ type: 'CLOSE' | 'OPEN' } & Notice)
  | { type: 'ASK' | 'ANSWER'; circuit: string }
  | { type: 'SEND_TRAIN'; post: string; train: string };

const charts = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as HoursInput },
  actions: {
    ...chartActions,
    noteTold: assign(({ context, event }) => ({
      untold: context.untold.filter((circuit) => 'circuit' in event && circuit !== event.circuit),
    })),
    noteAllUntold: assign(({ context }) => ({ untold: context.circuits })),
  },
  guards: { allTold: ({ context }) => context.untold.length === 0 },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
});

const record = { type: 'record', params: ({ event }: { event: Notice }) => [event.entry] } as const;
const untold = {
  promptly: { meta: { articles: [577, 578] }, actions: by('post', 'service-hours-not-reported') },
};

/** A station or block post that closes for some hours (art. 570-582). */
export const serviceHoursChart = charts.createMachine({
  id: 'service-hours',
  context: ({ input }) => ({ ...input, untold: input.circuits, asked: [], answered: [] }),
  initial: 'onDuty',
  states: {
    onDuty: {
      on: {
        CLOSE: {
          meta: { articles: [577, 579] },
          target: 'closed',
          actions: [
            {
              type: 'judge',
              params: ({ context: { post }, event: { obstacle } }): Check[] => [
                { rule: 'service-closed-too-soon', post, actual: obstacle, met: !obstacle },
              ],
            },
            record,
            'noteTold',
          ],
        },
      },
    },
    closed: {
      initial: 'telling',
      on: {
        SEND_TRAIN: {
          meta: { articles: [572, 575] },
          actions: byActor('train-to-closed-station'),
        },
        ASK: {
          meta: { articles: [578] },
          actions: assign({ asked: ({ context, event }) => [...context.asked, event.circuit] }),
        },
        ANSWER: {
          meta: { articles: [578] },
          actions: assign({ answered: ({ context, event }) => [...context.answered, event.circuit] }),
        },
        OPEN: {
          meta: { articles: [578, 579] },
          target: 'opening',
          actions: [
            {
              type: 'judge',
              params: ({ context: { post, circuits, answered }, event: { obstacle } }): Check[] => [
                {
                  rule: 'service-opened-unasked',
                  post,
                  actual: obstacle,
                  met: !obstacle && circuits.every((id) => answered.includes(id)),
                },
              ],
            },
            record,
            'noteAllUntold',
            'noteTold',
          ],
        },
      },
      states: {
        telling: {
          after: untold,
          always: { guard: 'allTold', target: 'away' },
          on: { CLOSE: { meta: { articles: [577] }, actions: 'noteTold' } },
        },
        away: {},
      },
    },
    opening: {
      after: untold,
      always: { guard: 'allTold', target: 'open' },
      on: { OPEN: { meta: { articles: [578] }, actions: 'noteTold' } },
    },
    open: { type: 'final' },
  },
});
