import { assign, setup } from 'xstate';
import { formatRailwayTime, type Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { KnownOffer, Movement, Passage } from '../knowledge.ts';
import { acceptanceEntries, cancellationNotes, refusalNote } from './entries.ts';

interface Terms {
  time: Seconds;
  movement: Movement;
}

interface Context extends Passage, Terms {
  rules: LocalRules;
  since: Seconds;
  names?: KnownOffer['names'];
  /** The line posts that have seen its tail. */
  passed: string[];
  /** The sender already has the finding for letting it go unaccepted. */
  letGo: boolean;
  /** The receiver has said what is in the way, ahead of his answer. */
  explained: boolean;
}

type Event =
  | ({ type: 'OFFER'; now: Seconds; names: KnownOffer['names']; conditions: Check[] } & Terms)
  | ({ type: 'ACCEPT'; now: Seconds; train: string; obstacle: string | undefined } & Terms)
  | { type: 'REFUSE'; now: Seconds; explained: boolean }
  | { type: 'CANCEL'; now: Seconds; surname: string; reason: string; linePosts: string[] }
  | { type: 'PASS_POST'; post: string }
  | ({ type: 'ADOPT' } & Terms)
  | {
      type:
        | 'EXPLAIN'
        | 'INVITE'
        | 'LAPSE'
        | 'CLEAR_SIGNAL'
        | 'AUTHORISE'
        | 'DEPART'
        | 'HOLD_BACK'
        | 'CLEARANCE'
        | 'HAND_OVER';
    };

const disregard = { type: 'disregard', params: 'content' } as const;

const describe = (train: string, { time, movement }: Terms) =>
  `${train}, ${movement === 'pass' ? 'průjezd' : 'odjezd'} ${formatRailwayTime(time)}`;

const charts = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Passage & { rules: LocalRules } },
  actions: {
    ...chartActions,
    noteTerms: assign(({ event }) =>
      event.type === 'OFFER'
        ? { time: event.time, movement: event.movement, names: event.names, explained: false }
        : {},
    ),
    noteTime: assign(({ event }) => ('now' in event ? { since: event.now } : {})),
  },
  guards: {
    repeatsTerms: ({ context, event }) =>
      'time' in event &&
      event.time === context.time &&
      event.movement === context.movement &&
      (event.type !== 'ACCEPT' || event.train === context.train),
    reasonGiven: ({ context, event }) => event.type === 'REFUSE' && (event.explained || context.explained),
    alreadyLetGo: ({ context }) => context.letGo,
  },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
});

const judgeOffer = {
  type: 'judge',
  params: ({ event }: { event: Extract<Event, { type: 'OFFER' }> }) => event.conditions,
} as const;

const recordAcceptance = {
  type: 'record',
  params: ({ context, event }: { context: Context; event: { now: Seconds } }) =>
    acceptanceEntries(context, event.now),
} as const;

const leaveUnaccepted = (target: string) =>
  [
    { guard: 'alreadyLetGo', target },
    { meta: { articles: [239] }, target, actions: by('from', 'dispatch-without-acceptance') },
  ] as const;

/** Offer and acceptance of one train over one line (art. 238-249). */
export const offerChart = charts.createMachine({
  id: 'offer',
  context: ({ input }) => ({
    ...input,
    time: 0,
    movement: 'departure',
    since: 0,
    passed: [],
    letGo: false,
    explained: false,
  }),
  initial: 'unaccepted',
  on: {
    PASS_POST: { actions: assign({ passed: ({ context, event }) => [...context.passed, event.post] }) },
    // A change of working finds the train on the line, or leaves it to the block equipment.
    ADOPT: { target: '.running', actions: assign(({ event: { time, movement } }) => ({ time, movement })) },
    HAND_OVER: '.unaccepted.idle',
    // Once the train has left, nothing more can be agreed about it.
    OFFER: { actions: [by('from', 'false-statement'), disregard] },
    CANCEL: { actions: [by('from', 'false-statement'), disregard] },
    ACCEPT: { meta: { articles: [249] }, actions: [by('to', 'acceptance-without-offer'), disregard] },
  },
  states: {
    unaccepted: {
      initial: 'idle',
      on: {
        OFFER: {
          meta: { articles: [241, 242, 243] },
          target: '.offered',
          actions: ['noteTerms', 'noteTime', judgeOffer],
        },
        CLEAR_SIGNAL: { meta: { articles: [239, 249] }, actions: by('from', 'signal-before-acceptance') },
        AUTHORISE: {
          meta: { articles: [239] },
          actions: [by('from', 'dispatch-without-acceptance'), assign({ letGo: true })],
        },
        DEPART: leaveUnaccepted('#offer.runningUnaccepted.unoffered'),
      },
      states: {
        idle: { tags: AT_REST },
        cancelled: { tags: AT_REST, on: { CANCEL: {} } },
        offered: {
          meta: { articles: [243] },
          after: { promptly: { meta: { articles: [244] }, actions: by('to', 'offer-not-answered') } },
          on: {
            // The same offer once more is not a new one.
            OFFER: { guard: 'repeatsTerms', actions: 'noteTerms' },
            EXPLAIN: { actions: assign({ explained: true }) },
            DEPART: leaveUnaccepted('#offer.runningUnaccepted.offered'),
            ACCEPT: [
              {
                guard: 'repeatsTerms',
                meta: { articles: [240, 244] },
                target: '#offer.accepted',
                actions: [
                  'noteTime',
                  {
                    type: 'judge',
                    params: ({ context: { to, train }, event: { obstacle } }) => [
                      {
                        rule: 'acceptance-onto-occupied-line',
                        post: to,
                        train,
                        met: !obstacle,
                        actual: obstacle,
                      },
                    ],
                  },
                  recordAcceptance,
                ],
              },
              {
                meta: { articles: [244, 249] },
                actions: [
                  {
                    type: 'breach',
                    params: ({ context, event }) => ({
                      rule: 'acceptance-differs',
                      post: context.to,
                      train: context.train,
                      expected: describe(context.train, context),
                      actual: describe(event.train, event),
                    }),
                  },
                  disregard,
                ],
              },
            ],
            REFUSE: [
              { guard: 'reasonGiven', meta: { articles: [244] }, target: 'refused.waiting' },
              { meta: { articles: [244] }, target: 'refused.unexplained' },
            ],
            CANCEL: 'cancelled',
            LAPSE: 'idle',
          },
        },
        refused: {
          meta: { articles: [240, 244] },
          initial: 'unexplained',
          entry: [
            'noteTime',
            {
              type: 'record',
              params: ({ context }) => [refusalNote(context, context.since)],
            },
          ],
          on: { INVITE: { meta: { articles: [244] }, target: '.invited' }, CANCEL: 'cancelled' },
          states: {
            unexplained: {
              after: { promptly: { target: 'waiting', actions: by('to', 'refusal-without-reason') } },
              on: { EXPLAIN: 'waiting' },
            },
            waiting: {},
            invited: {},
          },
        },
      },
    },
    accepted: {
      meta: { articles: [238, 244] },
      entry: assign({ letGo: false }),
      on: {
        OFFER: [
          { guard: 'repeatsTerms' },
          {
            meta: { articles: [231, 248] },
            target: 'unaccepted.offered',
            actions: [by('from', 'announcement-not-cancelled'), 'noteTerms', 'noteTime', judgeOffer],
          },
        ],
        ACCEPT: [{ guard: 'repeatsTerms' }, { actions: [by('to', 'acceptance-differs'), disregard] }],
        CANCEL: {
          meta: { articles: [248] },
          target: 'unaccepted.cancelled',
          actions: { type: 'record', params: ({ context, event }) => cancellationNotes(context, event) },
        },
        DEPART: 'running',
      },
    },
    running: {
      on: { ACCEPT: {}, HOLD_BACK: 'accepted', CLEARANCE: { meta: { articles: [252] }, target: 'arrived' } },
    },
    runningUnaccepted: {
      tags: AT_REST,
      initial: 'unoffered',
      on: { HOLD_BACK: 'unaccepted', CLEARANCE: 'arrived' },
      states: {
        unoffered: {},
        // The receiver cannot know that the sender has not waited for his answer.
        offered: {
          on: { ACCEPT: { guard: 'repeatsTerms', target: '#offer.running', actions: recordAcceptance } },
        },
      },
    },
    arrived: { tags: AT_REST },
  },
});
