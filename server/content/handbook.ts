import { checkShape } from '../../machines/common/checked.ts';
import { liveArticlesSchema, type Topic, topicSchema } from '../../machines/study/handbook.ts';
import { readBundled } from './bundled.ts';
import { packagePath } from './package-root.ts';
import { SourceFile } from './source-file.ts';

export async function loadHandbook(): Promise<Topic[]> {
  return (await readBundled('handbook')).map((source) => source.accept(checkShape(topicSchema, source.data)));
}

export async function loadLiveArticles(): Promise<number[]> {
  const source = await SourceFile.read(packagePath('content', 'd2', 'articles.yaml'));
  return source.accept(checkShape(liveArticlesSchema, source.data));
}
