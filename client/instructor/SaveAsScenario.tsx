import { FilePen } from 'lucide-react';
import { useWords } from '../app/useWords.ts';
import { type Access, api } from '../connection/api.ts';
import { useAction } from '../connection/useAction.ts';
import { addressOfDraft, newDraft } from '../editor/drafts.ts';
import { Failure } from '../ui/Failure.tsx';
import { useState } from 'react';

/** The editor opens in a tab of its own, so that a running exercise keeps its console. */
export function SaveAsScenario({ access }: { access: Access }) {
  const word = useWords('teaching');
  const action = useAction();
  const [address, setAddress] = useState<string>();
  const save = async () => setAddress(addressOfDraft(newDraft(await api.scenarioOf(access))));
  return (
    <>
      {address ? (
        <a
          className="button primary"
          href={address}
          target="_blank"
          onClick={() => setTimeout(() => setAddress(undefined))}
        >
          <FilePen /> {word('console.openSaved')}
        </a>
      ) : (
        <button className="button" disabled={action.busy} onClick={() => action.run(save)}>
          <FilePen /> {word('console.save')}
        </button>
      )}
      <Failure of={action} />
    </>
  );
}
