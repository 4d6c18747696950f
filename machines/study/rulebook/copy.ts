import { z } from 'zod';

export const COPY_VERSION = 1;

const articleSchema = z.object({ number: z.int().positive(), text: z.string() });
export type Article = z.infer<typeof articleSchema>;

/** The user's own copy of D2, as it is stored. */
export const copySchema = z.object({
  kind: z.literal('rulebook'),
  version: z.literal(COPY_VERSION),
  /** Of the file that it was imported from. */
  name: z.string(),
  articles: z.array(articleSchema),
});
export type Copy = z.infer<typeof copySchema>;

/** Lines of the file that went into no article, or under a number that may be wrong. */
export interface Unplaced {
  reason: 'before-articles' | 'after-articles' | 'out-of-order' | 'under-vacant';
  line: number;
  lastLine: number;
  excerpt: string;
}

export interface ImportReport {
  /** How many articles with text were found. */
  imported: number;
  /** Articles that have text in D2 and none in the file. */
  missing: number[];
  /** Articles that are vacant in D2 and have text in the file, as in another edition. */
  unexpected: number[];
  unplaced: Unplaced[];
}

export interface CopyStatus {
  copy?: { name: string; articles: number };
  /** A copy is stored but cannot be used. */
  fault?: 'damaged' | 'newer';
}
