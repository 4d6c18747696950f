import { setup } from 'xstate';
import type { LocalRules } from '../../railway/layout/schema.ts';
import { by, chartActions, milliseconds, type Check } from '../charting/actions.ts';

export const INCIDENT_KINDS = ['signal-passed', 'train-divided', 'runaway'] as const;
export const RECIPIENTS = ['head', 'controller', 'fire-brigade', 'police'] as const;
export type Recipient = (typeof RECIPIENTS)[number];

/** Art. 1416. The police are told only of an accident, which ends an exercise. */
export const ALWAYS_TOLD: Recipient[] = ['head', 'controller', 'fire-brigade'];

export interface Incident {
  kind: (typeof INCIDENT_KINDS)[number];
  /** The id of the station or the line track where it happened. */
  where: string;
  train?: string;
}

type Context = Incident & { post: string; rules: LocalRules };

type Report = Incident & { to: Recipient[] };

function reportCheck({ post, where, train }: Context, report: Report): Check {
  const met =
    report.where === where &&
    (report.train ?? '') === (train ?? '') &&
    ALWAYS_TOLD.every((each) => report.to.includes(each));
  return { rule: 'incident-report-incomplete', post, train, met };
}

/** A dispatcher's report of one incident (art. 1413, 1416). */
export const incidentChart = setup({
  types: { context: {} as Context, events: {} as { type: 'REPORT'; report: Report }, input: {} as Context },
  actions: chartActions,
  // He first sees to the safety of the trains (art. 1420), so he has twice the usual time.
  delays: { promptly: ({ context }) => milliseconds(2 * context.rules.promptlyWithin) },
}).createMachine({
  id: 'incident',
  context: ({ input }) => input,
  initial: 'unreported',
  states: {
    unreported: {
      after: { promptly: { meta: { articles: [1416] }, actions: by('post', 'incident-not-reported') } },
      on: {
        REPORT: {
          meta: { articles: [1413, 1416] },
          target: 'reported',
          actions: { type: 'judge', params: ({ context, event }) => [reportCheck(context, event.report)] },
        },
      },
    },
    reported: { type: 'final' },
  },
});
