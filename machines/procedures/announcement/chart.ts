import { assign, cancel, raise, setup } from 'xstate';
import { wholeMinute, type Seconds } from '../../common/time.ts';
import { by, chartActions, milliseconds, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Movement } from '../knowledge.ts';
import { COLUMN } from '../register/book.ts';
import { spokenTime } from '../register/duty.ts';
import {
  answerChecks,
  departureChecks,
  halves,
  hearers,
  orderAfterAnnouncement,
  reportCheck,
  unconfirmedPosts,
  type AnnouncementInput,
  type Context,
  type Hearing,
  type Terms,
} from './conditions.ts';

export { EARLIEST_PASS } from './conditions.ts';
/** A post that has not answered for this long is taken to be absent, and the next one goes on. */
export const TURN: Seconds = 20;

type Event =
  | ({ type: 'ANNOUNCE' | 'ACCEPTED'; now: Seconds; hearing: Hearing } & Terms)
  | { type: 'REPEAT'; now: Seconds; post: string; expected: string; actual: string }
  | { type: 'CONFIRM'; now: Seconds; post: string }
  /** `warnedOf`: the crossings that the train has an order Op for. */
  | { type: 'AUTHORISE'; now: Seconds; how: Movement; warnedOf: string[] }
  | ({ type: 'DEPART' | 'REPORT' } & Terms)
  | { type: 'CONFIRM_OFFER'; time: Seconds; post: string }
  | { type: 'CANCEL' | 'HOLD_BACK' | 'CLEARANCE' | 'ANSWERS_DUE' };

const turnCheck = {
  type: 'judge',
  params: ({ context, event }: { context: Context; event: { post: string; now: Seconds } }): Check[] => [
    {
      rule: 'confirmation-out-of-turn',
      post: event.post,
      train: context.train,
      met: context.awaiting.indexOf(event.post) <= 0 || event.now - context.since >= TURN,
    },
  ],
} as const;

/** The announced departure of one train onto one line, and the report of the actual one (art. 220-234). */
export const announcementChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as AnnouncementInput },
  actions: {
    ...chartActions,
    noteTerms: assign(({ context, event }) => {
      if (event.type !== 'ANNOUNCE' && event.type !== 'ACCEPTED') return {};
      const { time, movement, now: since, hearing } = event;
      const terms = {
        time,
        movement,
        since,
        ...hearing,
        calls: time === context.time ? context.calls + 1 : 1,
      };
      const still = time === context.time ? context.confirmed : [];
      if (event.type === 'ANNOUNCE')
        return { ...terms, confirmed: still, awaiting: orderAfterAnnouncement({ ...context, ...hearing }) };
      const hasty = context.hasty?.time === time ? context.hasty.posts : [];
      const awaiting = hearers({ ...context, ...hearing }).filter((id) => !hasty.includes(id));
      return {
        ...terms,
        confirmed: [...still, ...hasty, context.to],
        awaiting,
        hasty: undefined,
      };
    }),
    noteConfirmation: assign(({ context, event }) =>
      'post' in event
        ? {
            awaiting: context.awaiting.filter((post) => post !== event.post),
            confirmed: [...context.confirmed, event.post],
          }
        : {},
    ),
    noteDeparture: assign(({ event }) => ({
      departure: event.type === 'DEPART' ? { time: event.time, movement: event.movement } : undefined,
    })),
    noteHaste: assign(({ context: { hasty }, event }) =>
      event.type === 'CONFIRM_OFFER'
        ? {
            hasty: {
              time: event.time,
              posts: [...(hasty?.time === event.time ? hasty.posts : []), event.post],
            },
          }
        : {},
    ),
    forget: assign({ time: -Infinity, awaiting: [], confirmed: [] }),
  },
  guards: {
    repeatedRight: ({ event }) => event.type === 'REPEAT' && event.actual === event.expected,
    hasToRepeat: ({ context, event }) => 'post' in event && event.post === context.awaiting[0],
    allAnswered: ({ context }) => context.awaiting.length === 0,
    // Art. 234: between stations without a block post always; otherwise if unconfirmed or off its time.
    reportRequired: ({ context: { alwaysReported, confirmed, to, time, departure } }) =>
      alwaysReported || !confirmed.includes(to) || wholeMinute(departure?.time ?? 0) !== time,
    sameTime: ({ context, event }) => 'time' in event && event.time === context.time,
    cleared: ({ context }) => context.cleared === true,
    hadBeenAnnounced: ({ context }) => context.time > -Infinity,
  },
  delays: { promptly: ({ context }) => milliseconds(context.rules.promptlyWithin) },
}).createMachine({
  id: 'announcement',
  context: ({ input }) => ({
    ...input,
    time: -Infinity,
    movement: 'departure',
    since: 0,
    calls: 0,
    unreached: [],
    closed: [],
    alwaysReported: false,
    awaiting: [],
    confirmed: [],
  }),
  initial: 'unannounced',
  on: {
    REPORT: { actions: by('from', 'false-statement') },
    CONFIRM_OFFER: { meta: { articles: [227] }, actions: 'noteHaste' },
    ANSWERS_DUE: {
      meta: { articles: [226, 227] },
      actions: { type: 'judge', params: ({ context }) => answerChecks(context) },
    },
  },
  states: {
    unannounced: {
      tags: AT_REST,
      initial: 'never',
      entry: cancel('answers'),
      states: { never: {}, cancelled: { on: { CANCEL: {} } } },
      on: {
        ANNOUNCE: { meta: { articles: [226] }, target: 'announced.repeating', actions: 'noteTerms' },
        ACCEPTED: { meta: { articles: [227, 243] }, target: 'announced.confirming', actions: 'noteTerms' },
        CANCEL: { actions: [by('from', 'false-statement'), { type: 'disregard', params: 'content' }] },
        DEPART: { target: 'departed', actions: 'noteDeparture' },
      },
    },
    announced: {
      meta: { articles: [220, 232] },
      initial: 'repeating',
      entry: [
        {
          type: 'record',
          params: ({ context }) =>
            halves(context).map((cell) => spokenTime({ ...cell, column: COLUMN.announced }, context.time)),
        },
        // Not an `after`: the posts still owe their answer when the train has left.
        raise({ type: 'ANSWERS_DUE' }, { id: 'answers', delay: 'promptly' }),
      ],
      on: {
        ANNOUNCE: [
          { guard: 'sameTime', target: '.repeating', actions: 'noteTerms' },
          {
            meta: { articles: [231] },
            target: '.repeating',
            reenter: true,
            actions: [by('from', 'announcement-not-cancelled'), 'noteTerms'],
          },
        ],
        ACCEPTED: { target: '.confirming', reenter: true, actions: 'noteTerms' },
        REPEAT: [
          {
            guard: 'repeatedRight',
            meta: { articles: [226] },
            target: '.confirming',
            actions: [turnCheck, 'noteConfirmation'],
          },
          {
            actions: [
              {
                type: 'breach',
                params: ({ context, event: { post, expected, actual } }) => ({
                  rule: 'read-back-wrong',
                  post,
                  train: context.train,
                  expected,
                  actual,
                }),
              },
              { type: 'disregard', params: 'content' },
            ],
          },
        ],
        CONFIRM: { meta: { articles: [226, 227] }, actions: [turnCheck, 'noteConfirmation'] },
        AUTHORISE: {
          meta: { articles: [225, 228, 231] },
          actions: { type: 'judge', params: ({ context, event }) => departureChecks(context, event) },
        },
        CANCEL: {
          meta: { articles: [233, 248] },
          target: 'unannounced.cancelled',
          actions: [{ type: 'withdraw', params: ({ context }) => halves(context) }, 'forget'],
        },
        DEPART: {
          target: 'departed',
          actions: ['noteDeparture', { type: 'record', params: ({ context }) => unconfirmedPosts(context) }],
        },
      },
      states: {
        repeating: {
          on: {
            CONFIRM: {
              guard: 'hasToRepeat',
              meta: { articles: [226] },
              actions: [
                {
                  type: 'breach',
                  params: ({ context, event }) => ({
                    rule: 'announcement-not-repeated',
                    post: event.post,
                    train: context.train,
                  }),
                },
                { type: 'disregard', params: 'wording' },
              ],
            },
          },
        },
        confirming: { always: { guard: 'allAnswered', target: 'confirmed' } },
        confirmed: { entry: cancel('answers') },
      },
    },
    departed: {
      meta: { articles: [234] },
      initial: 'deciding',
      on: {
        CONFIRM: { actions: 'noteConfirmation' },
        REPEAT: { guard: 'repeatedRight', actions: 'noteConfirmation' },
        REPORT: {
          meta: { articles: [234] },
          target: '.settled',
          actions: [
            assign({ reported: ({ event }) => event.time }),
            { type: 'judge', params: ({ context, event }) => [reportCheck(context, event)] },
            {
              type: 'record',
              params: ({ context: { to, train }, event }) => [
                spokenTime({ post: to, train, column: COLUMN.neighbourDeparture }, event.time),
              ],
            },
          ],
        },
        HOLD_BACK: [
          { guard: 'hadBeenAnnounced', target: 'announced.confirming', actions: 'noteDeparture' },
          { target: 'unannounced', actions: 'noteDeparture' },
        ],
        // On a short line the train is in before the time for its report is up.
        CLEARANCE: { actions: assign({ cleared: true }) },
      },
      states: {
        deciding: { always: [{ guard: 'reportRequired', target: 'reportDue' }, { target: 'settled' }] },
        reportDue: {
          after: {
            promptly: {
              target: 'settled',
              actions: by('from', 'actual-departure-not-reported'),
            },
          },
        },
        settled: { always: { guard: 'cleared', target: 'arrived' } },
        arrived: { tags: AT_REST, on: { REPORT: {} } },
      },
    },
  },
});
