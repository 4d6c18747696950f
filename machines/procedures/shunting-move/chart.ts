import { assign, setup } from 'xstate';
import { isSameWay, type Way } from '../../railway/shunting/ways.ts';
import { by, byActor, chartActions } from '../charting/actions.ts';
import type { Consent } from '../shunting/knowledge.ts';

interface Context {
  leader: string;
  request?: Way;
  consent?: Consent;
}

type Event =
  | { type: 'REQUEST'; way: Way }
  | { type: 'CONSENT'; consent: Consent }
  /** `covered`: a consent holds for it. */
  | { type: 'MOVE'; covered: boolean }
  | { type: 'STAND'; arrived: boolean }
  /** Its route is cancelled, or points in it are thrown. */
  | { type: 'TAKE_AWAY'; post: string }
  | { type: 'SIGNAL_TO_STOP' | 'LAPSE' };

const charts = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Context },
  actions: { ...chartActions, forget: assign({ request: undefined, consent: undefined }) },
  guards: {
    covered: ({ event }) => 'covered' in event && event.covered,
    arrived: ({ event }) => 'arrived' in event && event.arrived,
    spoken: ({ context }) => context.consent?.spoken === true,
  },
});

const takenAway = [byActor('shunting-route-taken-away'), 'forget'] as const;

/** One move: the leader asks for a route, is given the consent, and instructs the driver (art. 646, 665-667). */
export const shuntingMoveChart = charts.createMachine({
  id: 'shunting-move',
  context: ({ input }) => input,
  initial: 'standing',
  on: {
    REQUEST: {
      meta: { articles: [623] },
      target: '.requested',
      actions: assign(({ event }) => ({ request: event.way, consent: undefined })),
    },
    CONSENT: {
      meta: { articles: [665, 666] },
      target: '.consented',
      actions: assign(({ context: { request }, event: { consent } }) => ({
        consent,
        request: request && isSameWay(request, consent.way) ? undefined : request,
      })),
    },
    MOVE: {
      meta: { articles: [646] },
      target: '.standing',
      actions: [by('leader', 'shunting-without-consent'), 'forget'],
    },
    LAPSE: { meta: { articles: [667] }, target: '.standing', actions: 'forget' },
  },
  states: {
    standing: {},
    requested: {},
    consented: {
      on: {
        MOVE: { guard: 'covered', meta: { articles: [649, 656] }, target: 'moving' },
        SIGNAL_TO_STOP: { meta: { articles: [667] }, target: 'standing', actions: 'forget' },
        TAKE_AWAY: [
          { guard: 'spoken', meta: { articles: [667] }, target: 'standing', actions: takenAway },
          { meta: { articles: [667] }, target: 'standing', actions: 'forget' },
        ],
      },
    },
    moving: {
      on: {
        STAND: [{ guard: 'arrived', target: 'standing', actions: 'forget' }, { target: 'consented' }],
        TAKE_AWAY: { meta: { articles: [667] }, target: 'standing', actions: takenAway },
      },
    },
  },
});
