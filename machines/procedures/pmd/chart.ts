import { assign, cancel, raise, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import type { OpenJob, Run } from '../../railway/shunting/job.ts';
import { by, byActor, chartActions, judgeConditions, milliseconds, type Check } from '../charting/actions.ts';
import type { KnownPmd } from '../shunting/knowledge.ts';

interface Input {
  job: OpenJob;
  run: Run;
  leader: string;
  station: string;
  rules: LocalRules;
}

type Context = Input & Omit<KnownPmd, 'state'>;

type Event =
  | {
      type:
        | 'ASK'
        | 'AGREE'
        | 'CANCEL'
        | 'REPORT_DEPARTURE'
        | 'DEPARTURE_DUE'
        | 'REPORT_DELAY'
        | 'ARRIVE'
        | 'REPORT_WHOLE'
        | 'REPORT_FREE';
    }
  | { type: 'REQUEST'; from: Seconds; until: Seconds; now: Seconds }
  | { type: 'REFUSE'; now: Seconds; conditions: Check[] }
  | { type: 'PERMIT_CLOSED'; now: Seconds }
  | { type: 'TELL_POSTS'; listeners: string[]; now: Seconds }
  | { type: 'ANSWER'; post: string }
  | { type: 'CONSENT'; post: string; conditions: Check[] }
  | { type: 'DEPART'; now: Seconds }
  | { type: 'WORK'; work: KnownPmd['work'] }
  | { type: 'MOVE_AWAY' }
  | { type: 'SEND_TRAIN'; post: string; train: string };

const charts = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Input },
  actions: {
    ...chartActions,
    noteTime: assign(({ event }) => ('now' in event ? { since: event.now } : {})),
    noteRequest: assign(({ event }) =>
      'until' in event ? { from: event.from, until: event.until, awaiting: undefined, told: undefined } : {},
    ),
    awaitDeparture: raise({ type: 'DEPARTURE_DUE' }, { id: 'departure', delay: 'promptly' }),
  },
  guards: {
    onClosedTrack: ({ context }) => context.run.closed,
    onOpenLine: ({ context }) => !context.run.closed,
  },
  delays: {
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
    // The time runs out at the end of its last minute.
    allowed: ({ context }) => milliseconds(Math.max(0, context.until + 60 - context.since)),
  },
});

const request = {
  meta: { articles: [809, 818] },
  target: '#pmd.requested',
  actions: ['noteTime', 'noteRequest'],
} as const;

const unagreed = { meta: { articles: [809, 944] }, actions: by('station', 'pmd-without-agreement') } as const;
const permitClosed = {
  guard: 'onClosedTrack',
  meta: { articles: [944] },
  target: '#pmd.agreed',
  actions: 'noteTime',
} as const;

/** Shunting between stations, from the request to the report that the line is free (art. 806-845, 933-948). */
export const pmdChart = charts.createMachine({
  id: 'pmd',
  context: ({ input }) => ({
    ...input,
    from: 0,
    until: 0,
    since: 0,
    refused: false,
    departureReported: false,
    delayReported: false,
    work: input.run.km === undefined ? 'done' : 'to-do',
  }),
  initial: 'planned',
  on: {
    ANSWER: {
      meta: { articles: [827] },
      actions: assign({
        awaiting: ({ context, event }) => context.awaiting?.filter((post) => post !== event.post),
      }),
    },
    REPORT_DEPARTURE: {
      meta: { articles: [826] },
      actions: [assign({ departureReported: true }), cancel('departure')],
    },
    DEPARTURE_DUE: { meta: { articles: [826] }, actions: by('station', 'pmd-departure-not-reported') },
  },
  states: {
    planned: {
      on: {
        ASK: { meta: { articles: [818] }, target: 'asked' },
        REQUEST: request,
        PERMIT_CLOSED: permitClosed,
        CONSENT: unagreed,
      },
    },
    asked: { on: { REQUEST: request, PERMIT_CLOSED: permitClosed, CONSENT: unagreed } },
    requested: {
      on: {
        REQUEST: request,
        AGREE: { meta: { articles: [819, 820] }, target: 'agreed' },
        REFUSE: {
          meta: { articles: [819] },
          target: 'asked',
          actions: [judgeConditions, 'noteTime', assign({ refused: true })],
        },
        CANCEL: { meta: { articles: [828] }, target: 'asked' },
        CONSENT: unagreed,
      },
    },
    agreed: {
      on: {
        TELL_POSTS: {
          meta: { articles: [827] },
          actions: [
            'noteTime',
            assign(({ event: { listeners } }) => ({ awaiting: listeners, told: listeners })),
          ],
        },
        CONSENT: { meta: { articles: [808, 820, 826, 831] }, actions: judgeConditions },
        CANCEL: { meta: { articles: [828] }, target: 'asked' },
        DEPART: [
          {
            guard: 'onClosedTrack',
            target: 'out',
            actions: ['noteTime', assign({ departedAt: ({ event }) => event.now })],
          },
          {
            target: 'out',
            actions: ['noteTime', assign({ departedAt: ({ event }) => event.now }), 'awaitDeparture'],
          },
        ],
      },
    },
    out: {
      initial: 'inTime',
      on: {
        WORK: { meta: { articles: [838] }, actions: assign({ work: ({ event }) => event.work }) },
        REPORT_DELAY: { actions: assign({ delayReported: true }) },
        SEND_TRAIN: { meta: { articles: [845] }, actions: byActor('train-before-pmd-report') },
        ARRIVE: 'in',
      },
      states: {
        inTime: { after: { allowed: { guard: 'onOpenLine', meta: { articles: [813] }, target: 'overdue' } } },
        overdue: {
          on: { MOVE_AWAY: { meta: { articles: [813] }, actions: by('leader', 'pmd-moved-after-time') } },
        },
      },
    },
    in: {
      after: { promptly: { meta: { articles: [842] }, actions: by('leader', 'pmd-arrival-not-reported') } },
      on: {
        SEND_TRAIN: { meta: { articles: [845] }, actions: byActor('train-before-pmd-report') },
        REPORT_WHOLE: [
          { guard: 'onClosedTrack', meta: { articles: [950] }, target: 'over' },
          { meta: { articles: [842] }, target: 'reported' },
        ],
      },
    },
    reported: {
      on: {
        SEND_TRAIN: { meta: { articles: [845] }, actions: byActor('train-before-pmd-report') },
        REPORT_FREE: { meta: { articles: [843] }, target: 'over' },
      },
    },
    over: { type: 'final' },
  },
});
