import { z } from 'zod';
import { textSchema } from '../common/text.ts';

const idSchema = z.string().regex(/^[a-z][a-z0-9-]*$/);
const wordsSchema = z.array(z.string().min(1));

/** A card that explains. Those that the simulation judges by are in procedures/rules.ts. */
export const handbookCardSchema = z
  .strictObject({
    id: idSchema,
    articles: z.array(z.int().positive()).max(5).default([]),
    appendix: z.int().positive().optional(),
    /** Where a rule stands that is in no article or appendix of D2. */
    source: textSchema.optional(),
    title: textSchema,
    text: textSchema,
    /** What people call the subject, where the title and the text do not. */
    keywords: z.strictObject({ cs: wordsSchema, en: wordsSchema }).optional(),
  })
  .refine((card) => card.articles.length > 0 || card.appendix !== undefined || card.source !== undefined, {
    message: 'A card needs articles, an appendix or a source',
  });
export type HandbookCard = z.infer<typeof handbookCardSchema>;

/** One file of content/handbook. The files are in the book's order by their names. */
export const topicSchema = z.strictObject({
  kind: z.literal('handbook'),
  version: z.literal(1),
  id: idSchema,
  title: textSchema,
  cards: z.array(handbookCardSchema).min(1),
});
export type Topic = z.infer<typeof topicSchema>;

export const liveArticlesSchema = z
  .strictObject({
    kind: z.literal('articles'),
    version: z.literal(1),
    live: z.array(z.tuple([z.int().positive(), z.int().positive()])),
  })
  .transform(({ live }) =>
    live.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index)),
  );
