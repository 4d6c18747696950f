import { assign, setup } from 'xstate';
import { formatRailwayTime, MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import { chartActions, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Duty } from '../register/duty.ts';

/** Art. 329. */
export const SPACING: Seconds = 10 * MINUTE;
export const MESSENGER = 'messenger';

interface Run {
  train: string;
  from: string;
  at: Seconds;
}

interface Context {
  /** The station that has the permit, or that had it last. */
  holder: string;
  /** The train or the messenger that is taking it to the other station. */
  carrier?: string;
  /** The trains that have been sent on sight and have not arrived. */
  out: Run[];
  last?: Run;
  /** The last again, should that one be held back. */
  beforeLast?: Run;
}

type Event =
  | { type: 'LOSE_CONTACT'; holder: string; entries: Duty[] }
  | { type: 'HAND_OVER'; carrier: string }
  | { type: 'BRING'; station: string }
  | ({ type: 'AUTHORISE' | 'DEPART' } & Run)
  | { type: 'ARRIVE' | 'HOLD_BACK'; train: string }
  | { type: 'REGAIN_CONTACT' }
  | { type: 'END'; post: string; obstacle: string | undefined; entries: Duty[] };

export const nextStartOn = ({ last }: Pick<Context, 'last'>, post: string): Seconds =>
  last?.from === post ? wholeMinute(last.at) + SPACING : -Infinity;

function sendingChecks(context: Context, { train, from: post, at }: Run): Check[] {
  const { holder, carrier = train, out } = context;
  const opposing = out.find(({ from }) => from !== post)?.train;
  const earliest = nextStartOn(context, post);
  const times = at < earliest ? { expected: formatRailwayTime(earliest), actual: formatRailwayTime(at) } : {};
  return [
    {
      rule: 'sent-without-permit',
      post,
      train,
      actual: opposing,
      met: holder === post && carrier === train && !opposing,
    },
    { rule: 'on-sight-spacing', post, train, ...times, met: at >= earliest },
  ];
}

const record = {
  type: 'record',
  params: ({ event }: { event: { entries: Duty[] } }) => event.entries,
} as const;

/** Running on sight over one line track while its stations cannot reach each other (art. 318-344). */
export const permitChart = setup({
  types: { context: {} as Context, events: {} as Event },
  actions: chartActions,
}).createMachine({
  id: 'permit',
  context: { holder: '', out: [] },
  initial: 'inContact',
  states: {
    inContact: {
      tags: AT_REST,
      on: {
        LOSE_CONTACT: {
          meta: { articles: [318, 344] },
          target: 'onSight',
          actions: [
            assign(({ event }) => ({ holder: event.holder, carrier: undefined, out: [], last: undefined })),
            record,
          ],
        },
      },
    },
    onSight: {
      type: 'parallel',
      on: {
        AUTHORISE: {
          meta: { articles: [319, 329] },
          actions: { type: 'judge', params: ({ context, event }) => sendingChecks(context, event) },
        },
        DEPART: {
          actions: assign(({ context, event: { train, from, at } }) => ({
            out: [...context.out, { train, from, at }],
            last: { train, from, at },
            beforeLast: context.last,
          })),
        },
        ARRIVE: {
          actions: assign({
            out: ({ context, event }) => context.out.filter(({ train }) => train !== event.train),
          }),
        },
        HOLD_BACK: {
          actions: assign(({ context: { out, last, beforeLast }, event: { train } }) => ({
            out: out.filter((run) => run.train !== train),
            last: last?.train === train ? beforeLast : last,
          })),
        },
        END: {
          meta: { articles: [318, 344] },
          target: 'inContact',
          actions: [
            {
              type: 'judge',
              params: ({ context, event: { post, obstacle = context.out[0]?.train } }) => [
                { rule: 'on-sight-ended-early', post, actual: obstacle, met: !obstacle },
              ],
            },
            record,
          ],
        },
      },
      states: {
        permit: {
          initial: 'held',
          states: {
            held: {
              on: {
                HAND_OVER: {
                  meta: { articles: [327, 328] },
                  target: 'travelling',
                  actions: assign({ carrier: ({ event }) => event.carrier }),
                },
              },
            },
            travelling: {
              on: {
                BRING: {
                  meta: { articles: [328] },
                  target: 'held',
                  actions: assign(({ event }) => ({ holder: event.station, carrier: undefined })),
                },
              },
            },
          },
        },
        telephone: {
          initial: 'dead',
          states: {
            dead: { on: { REGAIN_CONTACT: { meta: { articles: [318] }, target: 'live' } } },
            live: {},
          },
        },
      },
    },
  },
});
