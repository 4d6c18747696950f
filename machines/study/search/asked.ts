import { z } from 'zod';
import { textSchema } from '../../common/text.ts';

/** One file of content/asked: by card, the questions that it answers, in the words that people type. */
export const askedSchema = z.strictObject({
  kind: z.literal('asked'),
  version: z.literal(1),
  cards: z.record(z.string(), textSchema),
});
