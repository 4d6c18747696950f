import { BookOpen, CircleHelp, Lightbulb, Phone, TrainTrack } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Role } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { readStored, writeStored } from '../app/storage.ts';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';

import { Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';

/** Opens by itself on a first guided shift in each role, and afterwards from its button. */
export function Orientation({ role }: { role: Role }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, view } = useSeat();
  const { mode } = briefing.settings;
  const seenKey = `oriented.${role}`;
  const [open, setOpen] = useState(() => mode === 'guided' && !readStored(seenKey, false));
  const parts = [
    { icon: Phone, text: t('orientation.telephone') },
    { icon: TrainTrack, text: t(`orientation.panel.${role}`) },
    { icon: BookOpen, text: t(`orientation.register.${briefing.settings.register}`) },
    { icon: Lightbulb, text: t(`orientation.mode.${mode}`) },
  ];

  function close() {
    writeStored(seenKey, true);
    setOpen(false);
  }

  return (
    <>
      <IconButton icon={CircleHelp} label={t('orientation.open')} onClick={() => setOpen(true)} />
      {open && (
        <Dialog title={briefing.scenario.title[language]} onClose={close}>
          <p>
            {t(`orientation.job.${role}`, {
              post: placeName(briefing, briefing.seat),
              surname: view.speaker?.surname,
            })}
          </p>
          <ul className="orientation stack loose">
            {parts.map(({ icon: Icon, text }) => (
              <li key={text}>
                <Icon /> {text}
              </li>
            ))}
          </ul>
          <form method="dialog" className="stack">
            <button className="button primary large" data-initial-focus>
              {t('orientation.begin')}
            </button>
          </form>
        </Dialog>
      )}
    </>
  );
}
