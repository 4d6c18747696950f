import { assign, setup } from 'xstate';
import { MINUTE, type Seconds } from '../../common/time.ts';
import type { BlockSection } from '../../railway/layout/model.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds } from '../charting/actions.ts';

/** What D2 wants "at once" (art. 266) is given this long. */
export const AT_ONCE: Seconds = MINUTE;

export interface PreAnnouncementInput {
  section: BlockSection;
  rear: string;
  forward: string;
  rules: LocalRules;
}

interface Context extends PreAnnouncementInput {
  rungAt?: Seconds;
}

type Event =
  | { type: 'RING'; now: Seconds; occupied: boolean; trainExpected: boolean }
  | { type: 'ENTER'; train: string }
  | { type: 'ACCEPTED' | 'CANCELLED' | 'REVOKE' | 'FIVE_RINGS' | 'HOLD_CALL' | 'CLEARANCE' };

/** Pre-announcements into one block section in one direction (art. 265, 266). */
export const preAnnouncementChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as PreAnnouncementInput },
  actions: {
    ...chartActions,
    noteRing: assign(({ event }) => (event.type === 'RING' ? { rungAt: event.now } : {})),
  },
  guards: {
    sectionOccupied: ({ event }) => event.type === 'RING' && event.occupied,
    trainExpected: ({ event }) => event.type === 'RING' && event.trainExpected,
  },
  delays: {
    atOnce: milliseconds(AT_ONCE),
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
    window: ({ context }) => milliseconds(context.rules.announceAtMost),
  },
}).createMachine({
  id: 'pre-announcement',
  context: ({ input }) => input,
  initial: 'quiet',
  on: {
    RING: [
      { guard: 'sectionOccupied', meta: { articles: [266] }, target: '.intoOccupied' },
      { guard: 'trainExpected', meta: { articles: [265] }, target: '.rung.standing', actions: 'noteRing' },
      { target: '.rung.unfounded', actions: 'noteRing' },
    ],
  },
  states: {
    quiet: {
      on: {
        ENTER: {
          meta: { articles: [265] },
          target: 'missed',
          actions: {
            type: 'breach',
            params: ({ context, event }) => ({
              rule: 'no-pre-announcement',
              post: context.rear,
              train: event.train,
            }),
          },
        },
      },
    },
    // A ring now is the forgotten one for the train that has just entered.
    missed: { on: { RING: { target: 'quiet', actions: 'noteRing' }, CLEARANCE: 'quiet' } },
    rung: {
      initial: 'standing',
      on: {
        ENTER: 'quiet',
        REVOKE: { meta: { articles: [266] }, target: 'quiet', actions: assign({ rungAt: undefined }) },
        ACCEPTED: '.standing',
      },
      states: {
        standing: { on: { CANCELLED: 'toRevoke' } },
        unfounded: { after: { window: 'toRevoke' } },
        toRevoke: {
          after: {
            promptly: {
              meta: { articles: [266] },
              target: '#pre-announcement.quiet',
              actions: by('rear', 'pre-announcement-not-revoked'),
            },
          },
        },
      },
    },
    intoOccupied: {
      meta: { articles: [266] },
      type: 'parallel',
      after: { atOnce: { target: 'quiet', actions: by('forward', 'hold-not-called') } },
      on: { RING: {}, REVOKE: 'quiet', CLEARANCE: 'rung.standing' },
      onDone: 'quiet',
      states: {
        bell: { initial: 'due', states: { due: { on: { FIVE_RINGS: 'rung' } }, rung: { type: 'final' } } },
        call: { initial: 'due', states: { due: { on: { HOLD_CALL: 'made' } }, made: { type: 'final' } } },
      },
    },
  },
});
