import type { LinePlan } from '../../machines/editor/line-builder.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import { paths } from '../app/paths.ts';
import { readStored, writeStored } from '../app/storage.ts';

/** A scenario in the editor. It is kept in the browser with every change, whatever state it is in. */
export interface Draft {
  version: 1;
  /** Also its id in an instructor's account. */
  id: string;
  title?: string;
  texts: ScenarioTexts;
  /** What the line was built from, so that it can be built again. */
  plan?: LinePlan;
  changedAt: number;
}

/** Newest first. */
export const allDrafts = () => readStored<Draft[]>('drafts', []);

export const forgetDraft = (id: string) =>
  writeStored(
    'drafts',
    allDrafts().filter((draft) => draft.id !== id),
  );

export function keepDraft(draft: Omit<Draft, 'changedAt' | 'version'>): Draft {
  const kept: Draft = { ...draft, version: 1, changedAt: Date.now() };
  writeStored('drafts', [kept, ...allDrafts().filter(({ id }) => id !== draft.id)]);
  return kept;
}

export const newDraft = (texts: ScenarioTexts): Draft =>
  keepDraft({ id: crypto.getRandomValues(new Uint32Array(3)).join('-'), texts });

export const addressOfDraft = ({ id }: { id: string }): string => `${paths.editor}?scenario=${id}`;
