import { z } from 'zod';
import { type Language, LANGUAGES } from '../../common/text.ts';
import { stemOf, wordsOf } from './stems.ts';

const languageSchema = z.strictObject({
  /** Words that say nothing of the subject. */
  ignored: z.string(),
  /** Each line lists, between commas, names for one thing. */
  synonyms: z.array(z.string()),
});

export const searchWordsSchema = z.strictObject({
  kind: z.literal('search-words'),
  version: z.literal(1),
  cs: languageSchema,
  en: languageSchema,
});
export type SearchWords = z.infer<typeof searchWordsSchema>;

/** Turns text into stems, and knows which stems mean the same. */
export class Vocabulary {
  readonly #ignored: Record<Language, Set<string>>;
  readonly #groups: Record<Language, string[][][]> = { cs: [], en: [] };

  constructor(words: SearchWords) {
    this.#ignored = { cs: new Set(wordsOf(words.cs.ignored)), en: new Set(wordsOf(words.en.ignored)) };
    for (const language of LANGUAGES) {
      this.#groups[language] = words[language].synonyms.map((line) =>
        line
          .split(',')
          .map((name) => this.stems(name, language))
          .filter((name) => name.length > 0),
      );
    }
  }

  ignores(word: string, language: Language): boolean {
    return this.#ignored[language].has(word);
  }

  stems(text: string, language: Language): string[] {
    return wordsOf(text).flatMap((word) => (this.ignores(word, language) ? [] : stemOf(word, language)));
  }

  /** The other names for any name that the stem at `index` is part of. */
  synonymsAt(stems: readonly string[], index: number, language: Language): string[][] {
    const covers = (name: string[]) =>
      name.some((_, offset) => name.every((stem, at) => stems[index - offset + at] === stem));
    return this.#groups[language].flatMap((group) =>
      group.some(covers) ? group.filter((name) => !covers(name)) : [],
    );
  }
}
