import { assign, setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import type { BlockSection } from '../../railway/layout/model.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import { COLUMN } from '../register/book.ts';
import { clockTime } from '../register/duty.ts';

export interface ClearanceInput {
  train: string;
  section: BlockSection;
  direction: Direction;
  rear: string;
  forward: string;
  /** How long the timetable gives it for the section. */
  runningTime: Seconds;
  rules: LocalRules;
  /** An uncoupled banker runs with it to the next station (art. 260, 278). */
  banked: boolean;
}

interface Context extends ClearanceInput {
  /** Its tail has passed the signal at the end of the section. */
  left: boolean;
  whole: boolean;
  givenAt?: Seconds;
}

type Event =
  | { type: 'CLEAR'; now: Seconds; signalAtStop: boolean }
  | { type: 'RELEASE_BLOCK' }
  | {
      type:
        | 'TAIL_PASSED'
        | 'TAIL_SEEN'
        | 'ASK'
        | 'THREE_RINGS'
        | 'FIVE_RINGS'
        | 'SAY_AGAIN'
        | 'STILL_OCCUPIED'
        | 'ACKNOWLEDGE'
        | 'OFFER_ANSWERED'
        | 'HOLD_BACK';
    };

const unanswered = {
  promptly: { meta: { articles: [256, 277] }, actions: by('forward', 'query-not-answered') },
};

/** One train in one block section, until the clearance behind it is acknowledged (art. 252-256, 277). */
export const clearanceChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as ClearanceInput },
  actions: chartActions,
  delays: {
    promptly: ({ context }) => milliseconds(context.rules.promptlyWithin),
    overdue: ({ context }) => milliseconds(context.runningTime + context.rules.overdueAfter),
  },
}).createMachine({
  id: 'clearance',
  context: ({ input }) => ({ ...input, left: false, whole: false }),
  initial: 'occupied',
  on: { TAIL_PASSED: { actions: assign({ left: true }) } },
  states: {
    occupied: {
      type: 'parallel',
      on: {
        CLEAR: {
          meta: { articles: [253, 254] },
          target: 'given',
          actions: [
            assign({ givenAt: ({ event }) => event.now }),
            {
              type: 'judge',
              params: ({ context: { forward: post, train, left, whole }, event }) => [
                { rule: 'clearance-before-train-left', post, train, met: left },
                { rule: 'clearance-before-tail-seen', post, train, met: whole || !left },
                { rule: 'clearance-before-signal-at-stop', post, train, met: event.signalAtStop || !left },
              ],
            },
            {
              type: 'record',
              params: ({ context: { rear, forward, train }, event }) => [
                clockTime({ post: forward, train, column: COLUMN.clearance, half: 'upper' }, event.now),
                clockTime({ post: rear, train, column: COLUMN.clearance, half: 'lower' }, event.now),
              ],
            },
          ],
        },
        RELEASE_BLOCK: {
          meta: { articles: [277] },
          target: 'closed',
          actions: {
            type: 'judge',
            params: ({ context: { forward: post, train, left, whole } }) => [
              { rule: 'clearance-before-train-left', post, train, met: left },
              { rule: 'clearance-before-tail-seen', post, train, met: whole || !left },
            ],
          },
        },
        ACKNOWLEDGE: {
          meta: { articles: [249, 254] },
          actions: [
            by('rear', 'acknowledgement-without-clearance'),
            { type: 'disregard', params: 'content' },
          ],
        },
        HOLD_BACK: 'closed',
      },
      states: {
        train: {
          initial: 'inSection',
          states: {
            inSection: {
              on: {
                TAIL_SEEN: { meta: { articles: [255] }, target: 'whole', actions: assign({ whole: true }) },
              },
            },
            whole: {
              after: { promptly: { meta: { articles: [252] }, actions: by('forward', 'clearance-late') } },
            },
          },
        },
        query: {
          initial: 'inTime',
          on: {
            ASK: { meta: { articles: [256] }, target: '.asked' },
            THREE_RINGS: { meta: { articles: [277] }, target: '.reminded' },
            STILL_OCCUPIED: '.answered',
          },
          states: {
            inTime: { after: { overdue: 'due' } },
            due: {
              after: {
                promptly: { meta: { articles: [256] }, actions: by('rear', 'overdue-clearance-not-queried') },
              },
            },
            asked: { after: unanswered },
            // Three rings are answered with five and the words, in either order (art. 277).
            reminded: { after: unanswered, on: { FIVE_RINGS: 'asked', STILL_OCCUPIED: 'ringsOwed' } },
            ringsOwed: { after: unanswered, on: { FIVE_RINGS: 'answered' } },
            answered: {},
          },
        },
      },
    },
    given: {
      meta: { articles: [254] },
      initial: 'said',
      states: {
        said: { on: { ASK: { meta: { articles: [256] }, target: 'askedAgain' } } },
        askedAgain: { on: { SAY_AGAIN: { meta: { articles: [256] }, target: 'said' } } },
      },
      after: { promptly: { target: 'closed', actions: by('rear', 'clearance-not-acknowledged') } },
      on: {
        ACKNOWLEDGE: { meta: { articles: [254] }, target: 'closed' },
        // An acceptance may not be joined to anything (art. 239), so it alone answers a joined clearance and offer.
        OFFER_ANSWERED: { meta: { articles: [243] }, target: 'closed' },
      },
    },
    closed: { tags: AT_REST },
  },
});
