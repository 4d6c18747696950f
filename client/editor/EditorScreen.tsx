import './editor.css';
import { useCallback } from 'react';
import { useSearchParams } from 'react-router';
import { useLoaded } from '../connection/useLoaded.ts';
import { ContentProvider } from '../rules/content.tsx';
import { school } from '../school/requests.ts';
import { Awaited } from '../ui/Notice.tsx';
import { allDrafts, type Draft } from './drafts.ts';
import { Shelf } from './Shelf.tsx';
import { Workshop } from './Workshop.tsx';

/** Of this browser's draft and the account's copy, the later one. */
async function open(id: string | null) {
  const own = await school.overview();
  const local = allDrafts().find((draft) => draft.id === id);
  const saved = own.scenarios.find((scenario) => scenario.id === id);
  if (!saved || (local && local.changedAt > saved.savedAt)) return { own, draft: local };
  const draft: Draft = {
    ...local,
    ...(await school.scenario(saved.id)),
    version: 1,
    changedAt: saved.savedAt,
  };
  return { own, draft };
}

function Editor({ id }: { id: string | null }) {
  const { value, refusal, reload } = useLoaded(useCallback(() => open(id), [id]));
  if (!value) return <Awaited {...{ refusal, reload }} />;
  const { own, draft } = value;
  return draft ? (
    <Workshop first={draft} signedIn={own.account !== undefined} />
  ) : (
    <Shelf {...own} onChanged={reload} />
  );
}

export function EditorScreen() {
  const id = useSearchParams()[0].get('scenario');
  return (
    <ContentProvider>
      <Editor key={id} id={id} />
    </ContentProvider>
  );
}
