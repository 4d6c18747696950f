import './lobby.css';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Lobby } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { Page } from '../ui/Page.tsx';

export function LobbyPage({ lobby, children }: { lobby: Lobby; children: ReactNode }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { scenario, settings, phase } = lobby;
  return (
    <Page title={scenario.title[language]}>
      <h1>{scenario.title[language]}</h1>
      <p>{scenario.summary[language]}</p>
      <p className="row wrap">
        <span className="badge">{t(`phase.${phase}`)}</span>
        <span className="badge">{t(`mode.${settings.mode}`)}</span>
        <span className="badge">
          {t('register.title')}: {t(`registerMode.${settings.register}`)}
        </span>
      </p>
      <div className="lobby">{children}</div>
    </Page>
  );
}
