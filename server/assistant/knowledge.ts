import type { Knowledge } from '../../machines/study/search/assistant.ts';
import { lessonsSchema } from '../../machines/study/search/lessons.ts';
import { searchWordsSchema } from '../../machines/study/search/vocabulary.ts';
import { readD2Data } from '../content/bundled.ts';
import { loadGuides } from '../content/guides.ts';
import { loadHandbook, loadLiveArticles } from '../content/handbook.ts';
import type { Library } from '../content/library.ts';
import { loadPhrases } from '../content/phrases.ts';
import { loadRules } from '../content/rules.ts';

/** A server passes its library, which has the rules and the phrases already. */
export async function loadKnowledge(library?: Library): Promise<Knowledge> {
  return {
    topics: await loadHandbook(),
    rules: library?.rules ?? (await loadRules()),
    guides: await loadGuides(),
    wordings: (library?.phrases ?? (await loadPhrases())).phrasebook.wordings,
    lessons: (await readD2Data('lessons.yaml', lessonsSchema)).lessons,
    liveArticles: await loadLiveArticles(),
    words: await readD2Data('search-words.yaml', searchWordsSchema),
  };
}
