import { useTranslation } from 'react-i18next';
import { boundariesUnder } from '../../machines/etcs/report.ts';
import { useLanguage } from '../app/language.ts';
import type { Bench } from './useBench.ts';

export function Boundaries({ bench: { design, list, station } }: { bench: Bench }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const checks = boundariesUnder({ ...design, list })?.filter((check) => check.station === station);
  if (!checks) return null;
  return (
    <section className="card stack">
      <h2>{t('etcs.boundaries')}</h2>
      {checks.length === 0 && <p className="soft">{t('etcs.noBoundaries')}</p>}
      {checks.map(({ ok, text }, index) => (
        <p key={index}>
          <span className="badge" data-tone={ok ? 'good' : 'bad'}>
            {ok ? t('etcs.met') : t('etcs.unmet')}
          </span>{' '}
          {text[language]}
        </p>
      ))}
    </section>
  );
}
