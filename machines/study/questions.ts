import { z } from 'zod';
import { textSchema } from '../common/text.ts';

/** An a/b/c question. Its options are shuffled whenever it is asked. */
const questionSchema = z.strictObject({
  id: z.string().regex(/^[a-z][a-z0-9-]*$/),
  /** The handbook card that teaches the answer, which also gives the question its topic. */
  card: z.string(),
  /** Empty only where the card has no articles. */
  articles: z.array(z.int().positive()).default([]),
  ask: textSchema,
  right: textSchema,
  wrong: z.tuple([textSchema, textSchema]),
  why: textSchema,
});

/** An instructor's own question may have no card. */
export type Question = Omit<z.infer<typeof questionSchema>, 'card'> & { card?: string };

/** One file of content/questions. */
export const questionFileSchema = z.strictObject({
  kind: z.literal('questions'),
  version: z.literal(1),
  questions: z.array(questionSchema),
});
