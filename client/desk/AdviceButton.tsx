import { Scale } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';

export function AdviceButton() {
  const { t } = useTranslation();
  const { asking, setAsking } = useSeat();
  return (
    <IconButton
      icon={Scale}
      label={t('advice.title')}
      aria-pressed={asking}
      onClick={() => setAsking(!asking)}
    />
  );
}
