import { Presentation } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { type Access, api } from '../connection/api.ts';
import { useAction } from '../connection/useAction.ts';
import { useOutwardOrigin } from '../lobby/Invitation.tsx';
import { CopyField } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';

export function ProjectorLink({ access }: { access: Access }) {
  const word = useWords('teaching');
  const origin = useOutwardOrigin();
  const [path, setPath] = useState<string>();
  const action = useAction();
  const make = async () => setPath(`${paths.projector(access.code)}#${(await api.projector(access)).token}`);
  if (!path)
    return (
      <>
        <button className="button" disabled={action.busy} onClick={() => action.run(make)}>
          <Presentation /> {word('projector.make')}
        </button>
        <Failure of={action} />
      </>
    );
  return (
    <>
      <a className="button" href={path} target="_blank">
        <Presentation /> {word('projector.open')}
      </a>
      <CopyField label={word('projector.link')} value={origin + path} />
      <p className="soft small">{word('projector.note')}</p>
    </>
  );
}
