import { z } from 'zod';
import { textSchema } from '../common/text.ts';
import type { Seconds } from '../common/time.ts';

export const SEVERITIES = ['remark', 'error', 'danger'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const ruleCardSchema = z.strictObject({
  id: z.string().regex(/^[a-z][a-z0-9-]*$/),
  articles: z.array(z.int().positive()).min(1),
  title: textSchema,
  text: textSchema,
  /** Present on the cards that the simulation enforces. */
  breach: z
    .strictObject({
      severity: z.enum(SEVERITIES),
      /** The mark that it lowers, if not the one for procedure. A danger always lowers safety. */
      area: z.enum(['wording', 'paperwork']).optional(),
      /** What the post did wrong, in one sentence. */
      done: textSchema,
      /** What it should have done, in one sentence. */
      required: textSchema,
    })
    .optional(),
});
export type RuleCard = z.infer<typeof ruleCardSchema>;

/** One file of content/rules. */
export const ruleFileSchema = z.strictObject({
  kind: z.literal('rules'),
  version: z.literal(1),
  cards: z.array(ruleCardSchema),
});

export interface Breach {
  rule: string;
  post: string;
  train?: string;
  /** The words or value that were required, where there is one. */
  expected?: string;
  /** The words or value that were used. */
  actual?: string;
}

export interface Finding extends Breach {
  at: Seconds;
  articles: number[];
  severity: Severity;
  /** True when it follows from a mistake that the scenario ordered. */
  scripted: boolean;
}
