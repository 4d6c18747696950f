import { X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { Refusal } from '../../machines/exercise/view.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';
import { FindingCard } from './FindingCard.tsx';
import { WordingMiss } from './WordingMiss.tsx';

/** Why a command was not carried out, with the rules or the words behind it. */
export function Refused({ refusal, onDismiss }: { refusal: Refusal; onDismiss: () => void }) {
  const { t } = useTranslation();
  const { reading, findings } = refusal;
  const misworded = reading !== undefined && reading.problems.length > 0;
  return (
    <div className="refused callout row" data-tone="warn" role="alert">
      <div className="stack grow">
        <b>
          <RefusalText refusal={refusal} />
        </b>
        {misworded && <WordingMiss reading={reading} />}
        {!misworded &&
          findings?.map((finding, index) => <FindingCard key={index} finding={finding} prevented />)}
      </div>
      <IconButton icon={X} label={t('common.close')} onClick={onDismiss} />
    </div>
  );
}
