import { CircleHelp } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing, Role } from '../../machines/exercise/view.ts';
import { readStored, writeStored } from '../app/storage.ts';
import { useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { OrientationDialog } from './OrientationDialog.tsx';

function kindOfPost({ stations, lines }: Briefing, role: Role): string | undefined {
  if (role === 'driver' || role === 'shunt-leader') return undefined;
  if (role === 'dispatcher' && stations.some(({ handWorked }) => handWorked)) return 'handWorked';
  if (lines.some(({ block }) => block !== 'telephone' && block !== 'none')) return 'equipped';
  return lines.some(({ double }) => double) ? 'double' : undefined;
}

/** Opens by itself on a first guided shift at each kind of post, and afterwards from its button. */
export function Orientation({ role }: { role: Role }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const kind = kindOfPost(briefing, role);
  const seenKey = ['oriented', role, kind].filter(Boolean).join('.');
  const [open, setOpen] = useState(() => briefing.settings.mode === 'guided' && !readStored(seenKey, false));

  function close() {
    writeStored(seenKey, true);
    setOpen(false);
  }

  return (
    <>
      <IconButton icon={CircleHelp} label={t('orientation.open')} onClick={() => setOpen(true)} />
      {open && <OrientationDialog role={role} context={kind} onClose={close} />}
    </>
  );
}
