import { useTranslation } from 'react-i18next';
import { MINUTE } from '../../machines/common/time.ts';
import type { Objective } from '../../machines/exercise/script/schema.ts';
import { useLanguage } from '../app/language.ts';

/** What the shift asks of its people and, once it is marked, whether they managed it. */
export function Objectives({ objectives }: { objectives: (Objective & { met?: boolean })[] }) {
  const { t } = useTranslation();
  const language = useLanguage();

  function wordingOf(objective: Objective): string {
    if (objective.title) return objective.title[language];
    if (objective.type === 'no-findings') return t(`objectives.no-findings.${objective.severity}`);
    if (objective.type !== 'on-time') return t(`objectives.${objective.type}`);
    const { train, within } = objective;
    return t(train ? 'objectives.trainOnTime' : 'objectives.allOnTime', { train, minutes: within / MINUTE });
  }

  return (
    <ul className="stack padded" aria-label={t('objectives.title')}>
      {objectives.map((objective, index) => (
        <li key={index} className="row">
          <span className="grow">{wordingOf(objective)}</span>
          {objective.met !== undefined && (
            <span className="badge" data-tone={objective.met ? 'good' : 'bad'}>
              {t(objective.met ? 'objectives.met' : 'objectives.unmet')}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
