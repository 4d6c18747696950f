import { useTranslation } from 'react-i18next';
import type { LineInfo } from '../../machines/exercise/view.ts';
import { lineName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { CommandButton } from './CommandButton.tsx';

/** Gives the clearance by semi-automatic block (art. 277). */
export function ReleaseButton({ line }: { line: LineInfo }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  return (
    <CommandButton
      command={{ type: 'releaseBlock', line: line.id }}
      aria-label={`${t('post.release')}: ${lineName(briefing, line)}`}
      title={t('panel.menu.releaseBlock')}
    >
      {t('post.release')}
    </CommandButton>
  );
}
