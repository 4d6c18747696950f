import { useTranslation } from 'react-i18next';
import type { UnusableDesign } from '../../machines/etcs/report.ts';
import { useLanguage } from '../app/language.ts';
import { RefusalAlert } from '../ui/RefusalText.tsx';

/** Without `faults`, the server gave no answer. */
export interface Failure extends Partial<UnusableDesign> {
  file: string;
}

export function Faults({ failure }: { failure?: Failure }) {
  const { t } = useTranslation();
  const language = useLanguage();
  if (!failure) return null;
  if (!failure.faults) return <RefusalAlert refusal={{ code: 'unreachable' }} />;
  return (
    <div className="callout" data-tone="bad" role="alert">
      <b>{t('etcs.uploadFailed', { file: failure.file })}</b>
      <ul>
        {failure.faults.map(({ line, message }, index) => (
          <li key={index}>
            {line !== undefined && `${t('etcs.line', { line })}: `}
            {message[language]}
          </li>
        ))}
      </ul>
    </div>
  );
}
