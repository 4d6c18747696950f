import { Siren } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCue } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { IconButton } from '../ui/IconButton.tsx';

const IncidentDialog = deferred(async () => (await import('./IncidentDialog.tsx')).IncidentDialog);

export function IncidentButton() {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  const cued = useCue('reportIncident') !== undefined && !open;
  return (
    <>
      <IconButton
        icon={Siren}
        label={t('incident.title')}
        data-cue={cued || undefined}
        onClick={() => setOpen(true)}
      />
      {open && <IncidentDialog onClose={() => setOpen(false)} />}
    </>
  );
}
