import { assign, setup } from 'xstate';
import { byActor, chartActions, type Check } from '../charting/actions.ts';
import { AT_REST } from '../charting/chart-set.ts';
import type { Duty } from '../register/duty.ts';

/** Why the block equipment cannot be relied on (art. 291, 308, 403). */
export type Cause = 'block-failed' | 'consent-failed' | 'key-stuck' | 'other-track-closed';

interface Context {
  /** The station that speaks for the line. */
  post: string;
  causes: Cause[];
}

type Event =
  | { type: 'CAUSE'; cause: Cause; holds: boolean }
  | { type: 'INTRODUCE'; entries: Duty[] }
  /** `obstacle` is a train that the equipment would not know of. */
  | { type: 'RESTORE'; entries: Duty[]; obstacle: string | undefined }
  | { type: 'SEND_UNSECURED'; post: string; train: string };

const record = {
  type: 'record',
  params: ({ event }: { event: { entries: Duty[] } }) => event.entries,
} as const;

/** The change from block equipment to telephone working on one line track, and back (art. 401-428). */
export const telephoneWorkingChart = setup({
  types: { context: {} as Context, events: {} as Event, input: {} as Pick<Context, 'post'> },
  actions: chartActions,
  guards: {
    hasCause: ({ context }) => context.causes.length > 0,
    hasNoCause: ({ context }) => context.causes.length === 0,
  },
}).createMachine({
  id: 'telephone-working',
  context: ({ input }) => ({ ...input, causes: [] }),
  initial: 'equipment',
  on: {
    CAUSE: {
      actions: assign({
        causes: ({ context, event: { cause, holds } }) => [
          ...context.causes.filter((other) => other !== cause),
          ...(holds ? [cause] : []),
        ],
      }),
    },
    INTRODUCE: { meta: { articles: [402, 406] }, target: '.telephone', actions: record },
    SEND_UNSECURED: {
      meta: { articles: [403] },
      actions: byActor('telephone-working-not-introduced'),
    },
  },
  states: {
    equipment: { tags: AT_REST, always: { guard: 'hasCause', meta: { articles: [403] }, target: 'failed' } },
    failed: { always: { guard: 'hasNoCause', target: 'equipment' } },
    telephone: {
      initial: 'needed',
      on: {
        RESTORE: {
          meta: { articles: [404, 406, 427] },
          target: 'equipment',
          actions: [
            {
              type: 'judge',
              params: ({ context: { post, causes }, event: { obstacle } }): Check[] => [
                {
                  rule: 'block-restored-too-soon',
                  post,
                  actual: obstacle,
                  met: !obstacle && !causes.includes('block-failed') && !causes.includes('consent-failed'),
                },
              ],
            },
            record,
          ],
        },
      },
      states: {
        needed: { always: { guard: 'hasNoCause', meta: { articles: [404] }, target: 'mended' } },
        mended: { always: { guard: 'hasCause', target: 'needed' } },
      },
    },
  },
});
