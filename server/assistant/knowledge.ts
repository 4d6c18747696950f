import type { z } from 'zod';
import { checkShape } from '../../machines/common/checked.ts';
import type { Knowledge } from '../../machines/study/search/assistant.ts';
import { lessonsSchema } from '../../machines/study/search/lessons.ts';
import { searchWordsSchema } from '../../machines/study/search/vocabulary.ts';
import { loadGuides } from '../content/guides.ts';
import { loadHandbook, loadLiveArticles } from '../content/handbook.ts';
import type { Library } from '../content/library.ts';
import { packagePath } from '../content/package-root.ts';
import { loadPhrases } from '../content/phrases.ts';
import { loadRules } from '../content/rules.ts';
import { SourceFile } from '../content/source-file.ts';

async function readData<Schema extends z.ZodType>(name: string, schema: Schema): Promise<z.output<Schema>> {
  const source = await SourceFile.read(packagePath('content', 'd2', name));
  return source.accept(checkShape(schema, source.data));
}

/** A server passes its library, which has the rules and the phrases already. */
export async function loadKnowledge(library?: Library): Promise<Knowledge> {
  return {
    topics: await loadHandbook(),
    rules: library?.rules ?? (await loadRules()),
    guides: await loadGuides(),
    wordings: (library?.phrases ?? (await loadPhrases())).phrasebook.wordings,
    lessons: (await readData('lessons.yaml', lessonsSchema)).lessons,
    liveArticles: await loadLiveArticles(),
    words: await readData('search-words.yaml', searchWordsSchema),
  };
}
