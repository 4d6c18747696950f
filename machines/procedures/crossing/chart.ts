import { setup } from 'xstate';
import type { Seconds } from '../../common/time.ts';
import { EARLIEST_PASS } from '../announcement/chart.ts';
import { by, chartActions } from '../charting/actions.ts';
import type { Movement, Passage } from '../knowledge.ts';

export interface CrossingInput extends Passage {
  keeper: string;
  time: Seconds;
  movement: Movement;
}

type Event = { type: 'TRAIN'; now: Seconds; closed: boolean } | { type: 'RAISE' | 'TAIL_SEEN' | 'CANCEL' };

/** The earliest moment at which an announced train may be let go. */
export const earliestStart = ({ time, movement }: Pick<CrossingInput, 'time' | 'movement'>): Seconds =>
  movement === 'pass' ? time - EARLIEST_PASS : time;

const leftOpen = by('keeper', 'crossing-open');

/** A crossing keeper's duty to one announced train (art. 222 a). */
export const crossingChart = setup({
  types: { context: {} as CrossingInput, events: {} as Event, input: {} as CrossingInput },
  actions: chartActions,
  guards: {
    barriersDown: ({ event }) => event.type === 'TRAIN' && event.closed,
    // The dispatcher answers for a train that comes before its time.
    beforeItsTime: ({ context, event }) => event.type === 'TRAIN' && event.now < earliestStart(context),
  },
}).createMachine({
  id: 'crossing',
  context: ({ input }) => input,
  initial: 'expected',
  states: {
    expected: {
      on: {
        TRAIN: [
          { guard: 'barriersDown', target: 'protected' },
          { guard: 'beforeItsTime', target: 'over' },
          { meta: { articles: [222] }, target: 'over', actions: leftOpen },
        ],
        CANCEL: { meta: { articles: [231, 233] }, target: 'over' },
      },
    },
    protected: {
      on: { RAISE: { meta: { articles: [222] }, target: 'over', actions: leftOpen }, TAIL_SEEN: 'over' },
    },
    over: { type: 'final' },
  },
});
