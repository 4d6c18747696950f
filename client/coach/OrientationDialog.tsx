import { BookOpen, Lightbulb, Phone, TrainTrack } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { Role } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';

interface Props {
  role: Role;
  /** The kind of post, where a role has several. */
  context?: string;
  onClose: () => void;
}

export function OrientationDialog({ role, context, onClose }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, view } = useSeat();
  const { mode, register } = briefing.settings;
  const parts = [
    { icon: Phone, text: t('orientation.telephone') },
    { icon: TrainTrack, text: t(`orientation.panel.${role}`, { context }) },
    {
      icon: BookOpen,
      text: t(
        role === 'driver'
          ? 'orientation.orders'
          : role === 'shunt-leader'
            ? 'orientation.tasks'
            : `orientation.register.${register}`,
        {
          context: role,
        },
      ),
    },
    { icon: Lightbulb, text: t(`orientation.mode.${mode}`) },
  ];
  return (
    <Dialog title={briefing.scenario.title[language]} onClose={onClose}>
      <p>
        {t(`orientation.job.${role}`, {
          context,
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
  );
}
