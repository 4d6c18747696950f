import { assign, setup } from 'xstate';
import { formatRailwayTime, type Seconds } from '../../common/time.ts';
import type { Route } from '../../railway/layout/model.ts';
import type { Leg } from '../../railway/timetable.ts';
import { chartActions, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Movement } from '../knowledge.ts';
import { isEarly } from './early-running.ts';

interface Context {
  leg: Leg;
  /** The exit route that it was let go over. */
  route?: Route;
}

interface Order {
  now: Seconds;
  how: Movement;
  route: Route | undefined;
  /** A train with priority, running on time, that would have to wait for this one. */
  delays: string | undefined;
  /** What the line and the other trains in the station ask for. */
  conditions: Check[];
}

type Event =
  | ({ type: 'AUTHORISE' } & Order)
  | { type: 'PADDLE_AT_STOP' | 'WITHDRAW' | 'LEAVE' | 'HOLD_BACK' | 'CLEAR_STATION' };

function earlyRunningChecks({ leg }: Context, { now, how, delays }: Order): Check[] {
  const { service, from, departure } = leg;
  const about = { post: from.place, train: service.number };
  const times = { expected: formatRailwayTime(departure), actual: formatRailwayTime(now) };
  // A train booked to pass is let through before it is there, and may gain time on the way (art. 198).
  const passes = how === 'pass' && from.passes;
  const published = from.stop === 'passengers';
  return [
    { rule: 'early-passenger-train', ...about, ...times, met: !published || now >= departure },
    {
      rule: 'early-staff-train',
      ...about,
      ...times,
      met: !service.carriesStaff || published || passes || now >= departure,
    },
    {
      rule: 'early-train-delays-another',
      ...about,
      actual: delays,
      met: published || !isEarly(leg, now) || !delays,
    },
  ];
}

/** Sending one train out of one station (art. 197-199, 496-506). */
export const dispatchChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Context },
  actions: chartActions,
}).createMachine({
  id: 'dispatch',
  context: ({ input }) => input,
  initial: 'held',
  states: {
    held: {
      meta: { articles: [496] },
      on: {
        AUTHORISE: {
          meta: { articles: [197, 199, 497, 502] },
          target: 'authorised',
          actions: [
            assign({ route: ({ event }) => event.route }),
            {
              type: 'judge',
              params: ({ context, event }) => [...earlyRunningChecks(context, event), ...event.conditions],
            },
          ],
        },
        LEAVE: 'leaving',
        PADDLE_AT_STOP: {
          meta: { articles: [455, 496] },
          actions: {
            type: 'breach',
            params: ({ context: { leg } }) => ({
              rule: 'dispatch-before-route',
              post: leg.from.place,
              train: leg.service.number,
            }),
          },
        },
      },
    },
    authorised: { on: { WITHDRAW: { meta: { articles: [508] }, target: 'held' }, LEAVE: 'leaving' } },
    leaving: { on: { HOLD_BACK: { meta: { articles: [508] }, target: 'held' }, CLEAR_STATION: 'gone' } },
    gone: { tags: AT_REST },
  },
});
