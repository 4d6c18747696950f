import type { Duty, Withdrawal } from '../register/duty.ts';
import type { Breach } from '../rules.ts';

/** One condition of a rule, and whether the post kept it. */
export interface Check extends Breach {
  met: boolean;
}

/** Why those who hear a message cannot take it as valid (art. 249, 439). */
export type Doubt = 'wording' | 'surname' | 'content';

export interface ChartOutput {
  /** Each check that is not met becomes a finding. */
  judge: Check[];
  /** A finding. */
  breach: Breach;
  /** The message that caused this transition does not count. */
  disregard: Doubt;
  /** What now has to be written into registers. */
  record: Duty[];
  /** What now has to be struck out of them. */
  withdraw: Withdrawal[];
}

/**
 * The actions that every chart may take. Charts run through pure transitions, which only
 * lists them with their parameters; the ledger carries them out, or drops them after a trial run.
 */
export const chartActions: { [Name in keyof ChartOutput]: (_: unknown, params: ChartOutput[Name]) => void } =
  {
    judge: () => {},
    breach: () => {},
    disregard: () => {},
    record: () => {},
    withdraw: () => {},
  };

/** XState's delays are in milliseconds. */
export const milliseconds = (seconds: number): number => seconds * 1000;

/** A breach by the post that the chart's context holds under `party`. */
export const by = <Party extends string>(party: Party, rule: string) =>
  ({
    type: 'breach',
    rule,
    params: ({ context }: { context: Record<Party, string> & { train?: string } }): Breach => ({
      rule,
      post: context[party],
      train: context.train,
    }),
  }) as const;

/** Judges the conditions that come with an event. */
export const judgeConditions = {
  type: 'judge',
  params: ({ event }: { event: { conditions: Check[] } }) => event.conditions,
} as const;

/** A breach by the post that the event names, with its train. */
export const byActor = (rule: string) =>
  ({
    type: 'breach',
    rule,
    params: ({ event: { post, train } }: { event: { post: string; train?: string } }): Breach => ({
      rule,
      post,
      train,
    }),
  }) as const;
