import { UserRound, UsersRound } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { SetupDialog } from './SetupDialog.tsx';

export function ScenarioCard({ scenario }: { scenario: ScenarioListing }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const [setup, setSetup] = useState<'alone' | 'together'>();
  return (
    <li className="card stack scenario">
      <h3>{scenario.title[language]}</h3>
      <p className="soft small">
        {t('common.minutes', { minutes: scenario.minutes })} · {t('home.trains', { count: scenario.trains })}
      </p>
      <p className="grow">{scenario.summary[language]}</p>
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
