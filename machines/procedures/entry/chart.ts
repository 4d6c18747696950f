import { assign, setup } from 'xstate';
import { MINUTE } from '../../common/time.ts';
import type { Route } from '../../railway/layout/model.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { chartActions, milliseconds, type Check } from '../charting/actions.ts';
import type { Notice } from '../station-knowledge.ts';

/** A train held this long at the entry signal is reported to the station in rear (art. 289, 306). */
const LONG_HOLD = 10 * MINUTE;
/** Passengers have left a train that ends here within this time. */
const ALIGHTING = MINUTE;

export interface EntryInput {
  station: string;
  train: string;
  rules: LocalRules;
}

interface Context extends EntryInput {
  told: Notice[];
  route?: Route;
  passes: boolean;
  warned: boolean;
  track?: string;
  /** The circuit of the line that it is held on. */
  circuit?: string;
}

type Event =
  | { type: 'TELL'; notice: Notice }
  | { type: 'STOP_AT_SIGNAL'; circuit: string; blockSignalsBehind: boolean }
  | { type: 'PERMIT'; route: Route; passes: boolean; conditions: Check[] }
  | { type: 'STAND'; track: string; passengers: boolean; terminates: boolean }
  | { type: 'REPORT_HOLD' | 'WITHDRAW' | 'ENTER' | 'LET_PASS' | 'BOARDED' | 'WARN' | 'LEAVE' };

/** One train's way into one station and its stay at the platform (art. 514-559). */
export const entryChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as EntryInput },
  actions: {
    ...chartActions,
    noteTrack: assign(({ event }) => (event.type === 'STAND' ? { track: event.track } : {})),
  },
  guards: {
    blockSignalsBehind: ({ event }) => event.type === 'STOP_AT_SIGNAL' && event.blockSignalsBehind,
    passengersStay: ({ event }) => event.type === 'STAND' && event.passengers && !event.terminates,
    passengersLeave: ({ event }) => event.type === 'STAND' && event.passengers,
  },
  delays: {
    longHold: milliseconds(LONG_HOLD),
    alighting: milliseconds(ALIGHTING),
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
  },
}).createMachine({
  id: 'entry',
  context: ({ input }) => ({ ...input, told: [], passes: false, warned: false }),
  initial: 'outside',
  on: {
    STAND: [
      { guard: 'passengersStay', meta: { articles: [519] }, target: '.atPlatform', actions: 'noteTrack' },
      { guard: 'passengersLeave', target: '.alighting', actions: 'noteTrack' },
      { target: '.done' },
    ],
    TELL: {
      meta: { articles: [548] },
      actions: assign({ told: ({ context, event }) => [...context.told, event.notice] }),
    },
    WARN: { meta: { articles: [520] }, actions: assign({ warned: true }) },
    LEAVE: '.done',
  },
  states: {
    outside: {
      initial: 'coming',
      on: {
        PERMIT: {
          meta: { articles: [519, 531, 548, 558] },
          target: 'letIn',
          actions: [
            assign(({ event: { route, passes } }) => ({ route, passes })),
            { type: 'judge', params: ({ event }) => event.conditions },
          ],
        },
      },
      states: {
        coming: {
          on: {
            STOP_AT_SIGNAL: [
              {
                guard: 'blockSignalsBehind',
                target: 'held.timing',
                actions: assign({ circuit: ({ event }) => event.circuit }),
              },
              { target: 'held.settled' },
            ],
          },
        },
        held: {
          initial: 'timing',
          on: { REPORT_HOLD: { meta: { articles: [289, 306] }, target: '.settled' } },
          states: {
            timing: { after: { longHold: 'reportDue' } },
            reportDue: {
              after: {
                promptly: {
                  meta: { articles: [289, 306] },
                  target: 'settled',
                  actions: {
                    type: 'breach',
                    params: ({ context: { station: post, train } }) => ({
                      rule: 'held-train-not-reported',
                      post,
                      train,
                    }),
                  },
                },
              },
            },
            settled: {},
          },
        },
      },
    },
    letIn: {
      initial: 'beforeSignal',
      on: { LET_PASS: { meta: { articles: [545] }, actions: assign({ passes: true }) } },
      states: {
        beforeSignal: {
          on: { WITHDRAW: { meta: { articles: [522] }, target: '#entry.outside' }, ENTER: 'entering' },
        },
        entering: {},
      },
    },
    atPlatform: { initial: 'boarding', states: { boarding: { on: { BOARDED: 'aboard' } }, aboard: {} } },
    alighting: { after: { alighting: 'done' } },
    done: { type: 'final' },
  },
});
