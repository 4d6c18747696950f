import { BookOpen } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { deferred } from '../ui/deferred.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';

const AskPane = deferred(async () => (await import('../ask/AskPane.tsx')).AskPane);

export function AskButton() {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={BookOpen} label={t('desk.lookUp')} onClick={() => setOpen(true)} />
      {open && (
        <Dialog wide title={t('desk.lookUp')} onClose={() => setOpen(false)}>
          <AskPane />
        </Dialog>
      )}
    </>
  );
}
