import { checkShape } from '../../machines/common/checked.ts';
import { liveArticlesSchema, type Topic, topicSchema } from '../../machines/study/handbook.ts';
import { readBundled, readD2Data } from './bundled.ts';

export async function loadHandbook(): Promise<Topic[]> {
  return (await readBundled('handbook')).map((source) => source.accept(checkShape(topicSchema, source.data)));
}

export const loadLiveArticles = (): Promise<number[]> => readD2Data('articles.yaml', liveArticlesSchema);
