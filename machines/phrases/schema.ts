import { z } from 'zod';
import { textSchema } from '../common/text.ts';

export const SPEAKERS = [
  'dispatcher',
  'block-keeper',
  'crossing-keeper',
  'switchman',
  'driver',
  'shunt-leader',
] as const;
export type Speaker = (typeof SPEAKERS)[number];

const id = z.string().regex(/^[a-z][a-z0-9-]*$/);
const phrase = z.string().min(1);
const fieldPair = z.tuple([phrase, phrase]);

const wordingSchema = z.strictObject({
  kind: id,
  title: textSchema,
  articles: z.array(z.int().positive()).min(1),
  prescribed: z.boolean().default(true),
  written: z.boolean().default(false),
  speakers: z.array(z.enum(SPEAKERS)).min(1),
  forms: z.array(phrase).min(1),
  gloss: phrase,
  example: phrase,
  cues: z.array(phrase).default([]),
  misses: z.array(phrase).default([]),
  defaults: z.record(phrase, phrase).default({}),
  samePlace: fieldPair.optional(),
  differentPlace: fieldPair.optional(),
  suggestions: z.array(textSchema).default([]),
});

export const phrasesSchema = z.strictObject({
  kind: z.literal('phrases'),
  version: z.literal(1),
  parts: z.record(id, textSchema).default({}),
  wordings: z.array(wordingSchema).default([]),
  hints: z.record(phrase, phrase).default({}),
  everydayWords: z.array(phrase).default([]),
  talkWords: z.array(phrase).default([]),
});

export type PhrasesDocument = z.output<typeof phrasesSchema>;
export type WordingSource = z.output<typeof wordingSchema>;
