import { type Phrasebook, readPhrasebook } from '../../machines/phrases/phrasebook.ts';
import { readBundled } from './bundled.ts';
import { Unusable } from './unusable.ts';

export interface Phrases {
  phrasebook: Phrasebook;
  /** What it was read from, so that the client can read the same. */
  documents: unknown[];
}

export async function loadPhrases(): Promise<Phrases> {
  const sources = await readBundled('phrases');
  const documents = sources.map((source) => source.data);
  const checked = readPhrasebook(documents);
  if (checked.ok) return { phrasebook: checked.value, documents };
  // A problem's path starts with the number of its document.
  throw new Unusable(
    checked.problems.map(
      ({ path: [document, ...path], message }) =>
        sources[Number(document)]?.locate({ path, message }) ?? { cause: message },
    ),
  );
}
