import { useTranslation } from 'react-i18next';
import { useLanguage } from '../app/language.ts';
import type { Action } from '../connection/useAction.ts';
import { RefusalAlert } from './RefusalText.tsx';

/** Why an action failed: the server's refusal, or each fault of a file with its row. */
export function Failure({ of: { refusal, faults } }: { of: Pick<Action, 'refusal' | 'faults'> }) {
  const { t } = useTranslation();
  const language = useLanguage();
  if (!faults) return <RefusalAlert refusal={refusal} />;
  return (
    <ul className="callout stack" data-tone="bad" role="alert">
      {faults.map(({ line, message }, index) => (
        <li key={index}>
          {line && <b>{t('common.line', { line })} </b>}
          {message[language]}
        </li>
      ))}
    </ul>
  );
}
