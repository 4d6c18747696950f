import { ChartNoAxesCombined } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { deferred } from '../ui/deferred.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';

const LiveGraph = deferred(async () => (await import('../graph/LiveGraph.tsx')).LiveGraph);

export function GraphButton() {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={ChartNoAxesCombined} label={t('desk.graph')} onClick={() => setOpen(true)} />
      {open && (
        <Dialog wide title={t('desk.graph')} onClose={() => setOpen(false)}>
          <LiveGraph />
        </Dialog>
      )}
    </>
  );
}
