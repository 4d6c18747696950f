import { assign, setup } from 'xstate';
import { formatRailwayTime, MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import type { Place } from '../../railway/layout/model.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { chartActions, milliseconds, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Movement, Passage } from '../knowledge.ts';
import { COLUMN } from '../register/book.ts';
import { spokenTime, type Duty, type Withdrawal } from '../register/duty.ts';
import { agrees } from '../speech.ts';

/** With hand-worked barriers ahead, a train may be let pass at most this long before its time (art. 225). */
export const EARLIEST_PASS: Seconds = 3 * MINUTE;
/** A post that has not answered for this long is taken to be absent, and the next one goes on. */
export const TURN: Seconds = 20;

export interface AnnouncementInput extends Passage {
  rules: LocalRules;
  /** The line posts, from the nearest to the furthest. */
  posts: Place[];
}

interface Terms {
  time: Seconds;
  movement: Movement;
}

interface Context extends AnnouncementInput, Terms {
  since: Seconds;
  awaiting: string[];
  confirmed: string[];
  departure?: Terms;
  reported?: Seconds;
}

type Event =
  | ({ type: 'ANNOUNCE' | 'ACCEPTED'; now: Seconds } & Terms)
  | { type: 'REPEAT'; now: Seconds; post: string; expected: string; actual: string }
  | { type: 'CONFIRM'; now: Seconds; post: string }
  | { type: 'AUTHORISE'; now: Seconds; how: Movement }
  | ({ type: 'DEPART' | 'REPORT' } & Terms)
  | { type: 'CANCEL' | 'HOLD_BACK' | 'CLEARANCE' };

const crossings = ({ posts }: Context) => posts.filter((post) => post.kind === 'crossing');
const listeners = ({ posts, to }: Context) => [...posts.map((post) => post.id), to];
const halves = (context: Context): Withdrawal[] => [
  { post: context.from, train: context.train, half: 'lower' },
  ...listeners(context).map((post) => ({ post, train: context.train, half: 'upper' as const })),
];

/** The furthest line post repeats, the others confirm, and the station comes last (art. 226). */
function orderAfterAnnouncement(context: Context): string[] {
  const posts = context.posts.map((post) => post.id);
  return [...posts.slice(-1), ...posts.slice(0, -1), context.to];
}

function departureChecks(context: Context, { now, how }: { now: Seconds; how: Movement }): Check[] {
  const { from: post, train, time, movement, rules, confirmed } = context;
  const barriers = crossings(context).length > 0;
  const passing = how === 'pass' && movement === 'pass';
  const earliest = passing ? time - EARLIEST_PASS : time;
  const silent = crossings(context).filter((crossing) => !confirmed.includes(crossing.id));
  const times = { expected: formatRailwayTime(earliest), actual: formatRailwayTime(now) };
  return [
    {
      rule: 'dispatch-before-announced-time',
      post,
      train,
      met: now >= earliest || (passing && !barriers),
      ...times,
    },
    {
      rule: 'announcement-not-cancelled',
      post,
      train,
      met: !barriers || wholeMinute(now) <= time + rules.announcementLapsesAfter,
    },
    { rule: 'crossing-keeper-not-confirmed', post, train, met: silent.length === 0, actual: silent[0]?.name },
  ];
}

/** Column 4 takes the line posts that did not confirm (art. 437). */
function unconfirmedPosts({ from: post, train, posts, confirmed }: Context): Duty[] {
  const words = posts.filter(({ id }) => !confirmed.includes(id)).map(({ name }) => name);
  return words.length > 0 ? [{ post, train, column: COLUMN.unconfirmed, text: words.join(', '), words }] : [];
}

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

const falseReport = {
  type: 'breach',
  params: ({ context }: { context: Context }) => ({
    rule: 'false-statement',
    post: context.from,
    train: context.train,
  }),
} as const;

/** The announced departure of one train onto one line, and the report of the actual one (art. 220-234). */
export const announcementChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as AnnouncementInput },
  actions: {
    ...chartActions,
    noteTerms: assign(({ context, event }) => {
      if (event.type !== 'ANNOUNCE' && event.type !== 'ACCEPTED') return {};
      const { time, movement, now: since } = event;
      const still = time === context.time ? context.confirmed : [];
      return event.type === 'ANNOUNCE'
        ? { time, movement, since, confirmed: still, awaiting: orderAfterAnnouncement(context) }
        : {
            time,
            movement,
            since,
            confirmed: [...still, context.to],
            awaiting: context.posts.map(({ id }) => id),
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
    forget: assign({ time: -Infinity, awaiting: [], confirmed: [] }),
  },
  guards: {
    repeatedRight: ({ event }) => event.type === 'REPEAT' && event.actual === event.expected,
    hasToRepeat: ({ context, event }) => 'post' in event && event.post === context.awaiting[0],
    allAnswered: ({ context }) => context.awaiting.length === 0,
    // Art. 234: between stations without a block post always; otherwise if unconfirmed or off its time.
    reportRequired: ({ context: { posts, confirmed, to, time, departure } }) =>
      !posts.some((post) => post.kind === 'block-post') ||
      !confirmed.includes(to) ||
      wholeMinute(departure?.time ?? 0) !== time,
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
    awaiting: [],
    confirmed: [],
  }),
  initial: 'unannounced',
  on: { REPORT: { actions: falseReport } },
  states: {
    unannounced: {
      tags: AT_REST,
      on: {
        ANNOUNCE: { meta: { articles: [226] }, target: 'announced.repeating', actions: 'noteTerms' },
        ACCEPTED: { meta: { articles: [227, 243] }, target: 'announced.confirming', actions: 'noteTerms' },
        CANCEL: { actions: [falseReport, { type: 'disregard', params: 'content' }] },
        DEPART: { target: 'departed', actions: 'noteDeparture' },
      },
    },
    announced: {
      meta: { articles: [220, 232] },
      initial: 'repeating',
      entry: {
        type: 'record',
        params: ({ context }) =>
          halves(context).map((cell) => spokenTime({ ...cell, column: COLUMN.announced }, context.time)),
      },
      after: {
        promptly: {
          meta: { articles: [226, 227] },
          actions: {
            type: 'judge',
            params: ({ context: { posts, awaiting, train } }) =>
              posts.map(({ id }) => ({
                rule: 'announcement-not-confirmed',
                post: id,
                train,
                met: !awaiting.includes(id),
              })),
          },
        },
      },
      on: {
        ANNOUNCE: { target: '.repeating', reenter: true, actions: 'noteTerms' },
        ACCEPTED: { target: '.confirming', reenter: true, actions: 'noteTerms' },
        REPEAT: [
          {
            guard: 'repeatedRight',
            meta: { articles: [226] },
            target: '.confirming',
            actions: 'noteConfirmation',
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
          target: 'unannounced',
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
        confirmed: {},
      },
    },
    departed: {
      meta: { articles: [234] },
      initial: 'deciding',
      on: {
        CONFIRM: { actions: 'noteConfirmation' },
        REPORT: {
          meta: { articles: [234] },
          target: '.settled',
          actions: [
            assign({ reported: ({ event }) => event.time }),
            {
              type: 'judge',
              params: ({ context: { from: post, train, departure }, event }) => [
                {
                  rule: 'false-statement',
                  post,
                  train,
                  met: agrees(event.time, departure?.time ?? 0),
                  expected: formatRailwayTime(departure?.time ?? 0),
                  actual: formatRailwayTime(event.time),
                },
              ],
            },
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
        CLEARANCE: '.arrived',
      },
      states: {
        deciding: { always: [{ guard: 'reportRequired', target: 'reportDue' }, { target: 'settled' }] },
        reportDue: {
          after: {
            promptly: {
              target: 'settled',
              actions: {
                type: 'breach',
                params: ({ context }) => ({
                  rule: 'actual-departure-not-reported',
                  post: context.from,
                  train: context.train,
                }),
              },
            },
          },
        },
        settled: {},
        arrived: { tags: AT_REST, on: { REPORT: {} } },
      },
    },
  },
});
