import type { CopyStatus } from '../../machines/study/rulebook/copy.ts';
import { Assistant } from '../../machines/study/search/assistant.ts';
import type { Library } from '../content/library.ts';
import { loadKnowledge } from './knowledge.ts';
import { readCopy, stampOfCopy } from './stored-copy.ts';

export type Reference = () => Promise<{ assistant: Assistant; status: CopyStatus }>;

/** The assistant with whichever copy of D2 is stored now: the command line may import one while a server runs. */
export async function openReference(dataDirectory: string, library?: Library): Promise<Reference> {
  const assistant = new Assistant(await loadKnowledge(library));
  let latest: { stamp: string; status: Promise<CopyStatus> } | undefined;

  async function takeCopy(): Promise<CopyStatus> {
    const { copy, fault } = await readCopy(dataDirectory);
    assistant.useCopy(copy?.articles ?? []);
    return { copy: copy && { name: copy.name, articles: copy.articles.length }, fault };
  }

  return async () => {
    const stamp = await stampOfCopy(dataDirectory);
    if (latest?.stamp !== stamp) latest = { stamp, status: takeCopy() };
    return { assistant, status: await latest.status };
  };
}
