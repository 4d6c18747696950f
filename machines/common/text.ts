import { z } from 'zod';

export const LANGUAGES = ['cs', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The same thing said in both interface languages. */
export type Text = Record<Language, string>;

export const textSchema = z.strictObject({ cs: z.string().min(1), en: z.string().min(1) });

/** Lower case without diacritics, for comparing what people type. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
