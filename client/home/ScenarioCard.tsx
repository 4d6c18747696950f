import { UserRound, UsersRound } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import type { Grade } from '../../machines/school/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { deferred } from '../ui/deferred.tsx';

export const SetupDialog = deferred(async () => (await import('./SetupDialog.tsx')).SetupDialog);

export function ScenarioCard({
  scenario,
  number,
  grade,
}: {
  scenario: ScenarioListing;
  number: number;
  grade?: Grade;
}) {
  const { t } = useTranslation();
  const language = useLanguage();
  const [setup, setSetup] = useState<'alone' | 'together'>();
  const { minutes } = scenario;
  return (
    <li className="scenario">
      <span className="lesson-number">{number}</span>
      <div>
        <div className="row wrap">
          <h4>{scenario.title[language]}</h4>
          <p className="soft small">
            {minutes < 120
              ? t('common.minutes', { minutes })
              : t('common.hours', { hours: Math.round(minutes / 60) })}{' '}
            · {t('home.trains', { count: scenario.trains })}
          </p>
          {grade && (
            <span className="badge" data-tone={grade.passed ? 'good' : 'warn'}>
              {t(grade.passed ? 'course.passed' : 'course.tried', { mark: grade.percent })}
            </span>
          )}
        </div>
        <p className="soft">{scenario.summary[language]}</p>
      </div>
      <div className="row wrap">
        <button className="button" onClick={() => setSetup('alone')}>
          <UserRound /> {t('home.alone')}
        </button>
        <button className="button" onClick={() => setSetup('together')}>
          <UsersRound /> {t('home.together')}
        </button>
      </div>
      {setup && (
        <SetupDialog scenario={scenario} alone={setup === 'alone'} onClose={() => setSetup(undefined)} />
      )}
    </li>
  );
}
