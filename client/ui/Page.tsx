import './ui.css';
import { SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { chooseLanguage, useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { toggleTheme } from '../app/theme.ts';
import { IconButton } from './IconButton.tsx';

export function Brand() {
  return (
    <Link to={paths.home} className="brand row" lang="cs">
      <img src="/favicon.svg" alt="" width={24} height={24} />
      Výpravka
    </Link>
  );
}

export function Preferences() {
  const { t } = useTranslation();
  const other = useLanguage() === 'cs' ? 'en' : 'cs';
  return (
    <div className="row">
      <button className="button quiet" lang={other} onClick={() => chooseLanguage(other)}>
        {other === 'cs' ? 'Česky' : 'English'}
      </button>
      <IconButton icon={SunMoon} label={t('common.theme')} onClick={toggleTheme} />
    </div>
  );
}

/** The frame of every screen but the desks. */
export function Page({ title, wide, children }: { title?: string; wide?: boolean; children: ReactNode }) {
  return (
    <div className={wide ? 'page wide' : 'page'}>
      <title>{title ? `${title} · Výpravka` : 'Výpravka'}</title>
      <header className="row">
        <Brand />
        <Preferences />
      </header>
      <main className="stack loose">{children}</main>
    </div>
  );
}
