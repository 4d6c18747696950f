import { assign, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Movement, Passage } from '../knowledge.ts';

export interface AgreementInput extends Passage {
  rules: LocalRules;
  /** It is to run against the right direction, which needs the neighbour's word (art. 348, 349). */
  against: boolean;
}

interface Context extends AgreementInput {
  since: Seconds;
  time: Seconds;
  movement: Movement;
  /** The line posts that have seen its tail. */
  passed: string[];
  /** An objection stands until the neighbour lifts it, however often the train is announced. */
  objected: boolean;
}

type Event =
  | { type: 'ANNOUNCE' | 'DECIDE'; now: Seconds; time: Seconds; movement: Movement }
  | { type: 'OBJECT'; now: Seconds; explained: boolean }
  | { type: 'PASS_POST'; post: string }
  | { type: 'ADOPT'; now: Seconds; time: Seconds; movement: Movement }
  /** `announcedElsewhere`: it was announced for the other track. */
  | { type: 'AUTHORISE'; announcedElsewhere: boolean }
  | { type: 'AGREE' | 'EXPLAIN' | 'INVITE' | 'CANCEL' | 'DEPART' | 'HOLD_BACK' | 'ARRIVE' | 'HAND_OVER' };

/** Where trains are not offered, the next station agrees to each by confirming its announcement (art. 221, 226, 496). */
export const agreementChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as AgreementInput },
  actions: {
    ...chartActions,
    noteTerms: assign(({ event }) =>
      'time' in event ? { since: event.now, time: event.time, movement: event.movement } : {},
    ),
    noteTime: assign(({ event }) => ('now' in event ? { since: event.now } : {})),
  },
  guards: {
    againstDirection: ({ context }) => context.against,
    objectionStands: ({ context }) => context.objected,
    announcedElsewhere: ({ event }) => event.type === 'AUTHORISE' && event.announcedElsewhere,
    reasonGiven: ({ event }) => event.type === 'OBJECT' && event.explained,
    sameTime: ({ context, event }) => 'time' in event && event.time === context.time,
  },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
}).createMachine({
  id: 'agreement',
  context: ({ input }) => ({
    ...input,
    since: 0,
    time: 0,
    movement: 'departure',
    passed: [],
    objected: false,
  }),
  initial: 'here',
  on: {
    PASS_POST: { actions: assign({ passed: ({ context, event }) => [...context.passed, event.post] }) },
    // A change of working finds the train accepted, or leaves it to be offered.
    ADOPT: { target: '.here.agreed', actions: 'noteTerms' },
    HAND_OVER: '.here.unannounced',
  },
  states: {
    here: {
      initial: 'unannounced',
      on: {
        ANNOUNCE: { meta: { articles: [221, 226] }, target: '.announced', actions: 'noteTerms' },
        DEPART: 'running',
      },
      states: {
        unannounced: {
          tags: AT_REST,
          on: {
            DECIDE: { meta: { articles: [236] }, target: 'agreed', actions: 'noteTerms' },
            AUTHORISE: [
              {
                guard: 'againstDirection',
                meta: { articles: [349] },
                actions: by('from', 'against-direction-not-agreed'),
              },
              {
                guard: 'announcedElsewhere',
                meta: { articles: [226, 350] },
                actions: by('from', 'announced-track-differs'),
              },
              { meta: { articles: [221] }, actions: by('from', 'dispatch-without-announcement') },
            ],
            DEPART: '#agreement.runningUnannounced',
          },
        },
        announced: {
          on: {
            AGREE: { meta: { articles: [226, 348] }, target: 'agreed' },
            OBJECT: [
              {
                guard: 'reasonGiven',
                meta: { articles: [496] },
                target: 'objected.waiting',
                actions: 'noteTime',
              },
              { meta: { articles: [496] }, target: 'objected.unexplained', actions: 'noteTime' },
            ],
            AUTHORISE: [
              {
                guard: 'againstDirection',
                meta: { articles: [349] },
                actions: by('from', 'against-direction-not-agreed'),
              },
              {
                guard: 'objectionStands',
                meta: { articles: [496] },
                actions: by('from', 'dispatch-against-objection'),
              },
            ],
            CANCEL: { meta: { articles: [233] }, target: 'unannounced' },
          },
        },
        objected: {
          initial: 'unexplained',
          entry: assign({ objected: true }),
          on: {
            AGREE: 'agreed',
            INVITE: '.invited',
            AUTHORISE: { meta: { articles: [496] }, actions: by('from', 'dispatch-against-objection') },
          },
          states: {
            unexplained: {
              after: { promptly: { target: 'waiting', actions: by('to', 'refusal-without-reason') } },
              on: { EXPLAIN: 'waiting' },
            },
            waiting: {},
            invited: { entry: assign({ objected: false }) },
          },
        },
        agreed: {
          entry: assign({ objected: false }),
          on: {
            ANNOUNCE: { guard: 'sameTime' },
            CANCEL: { meta: { articles: [233] }, target: 'unannounced' },
          },
        },
      },
    },
    running: { on: { HOLD_BACK: 'here.agreed', ARRIVE: 'arrived' } },
    runningUnannounced: { on: { HOLD_BACK: 'here', ARRIVE: 'arrived' } },
    arrived: { tags: AT_REST },
  },
});
