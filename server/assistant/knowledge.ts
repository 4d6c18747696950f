import { checkShape } from '../../machines/common/checked.ts';
import { askedSchema } from '../../machines/study/search/asked.ts';
import type { Knowledge } from '../../machines/study/search/assistant.ts';
import { lessonsSchema } from '../../machines/study/search/lessons.ts';
import { searchWordsSchema } from '../../machines/study/search/vocabulary.ts';
import { readBundled, readD2Data } from '../content/bundled.ts';
import { loadGuides } from '../content/guides.ts';
import { loadHandbook, loadLiveArticles } from '../content/handbook.ts';
import type { Library } from '../content/library.ts';
import { loadPhrases } from '../content/phrases.ts';
import { loadRules } from '../content/rules.ts';

async function loadAsked(): Promise<Knowledge['asked']> {
  const files = (await readBundled('asked')).map((source) =>
    source.accept(checkShape(askedSchema, source.data)),
  );
  return new Map(files.flatMap(({ cards }) => Object.entries(cards)));
}

/** A server passes its library, which has the rules and the phrases already. */
export async function loadKnowledge(library?: Library): Promise<Knowledge> {
  return {
    topics: await loadHandbook(),
    rules: library?.rules ?? (await loadRules()),
    guides: await loadGuides(),
    wordings: (library?.phrases ?? (await loadPhrases())).phrasebook.wordings,
    lessons: (await readD2Data('lessons.yaml', lessonsSchema)).lessons,
    liveArticles: await loadLiveArticles(),
    asked: await loadAsked(),
    words: await readD2Data('search-words.yaml', searchWordsSchema),
  };
}
