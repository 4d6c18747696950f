import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { adviceFor } from '../../machines/etcs/advice.ts';
import type { Assessment } from '../../machines/etcs/assess.ts';
import type { ListedSignal } from '../../machines/etcs/list/schema.ts';
import { useLanguage } from '../app/language.ts';
import { SpeedBadge } from './SpeedBadge.tsx';
import type { Bench } from './useBench.ts';

export function Reasons({ bench: { signal, list, edit }, result }: { bench: Bench; result: Assessment }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const advice = adviceFor(signal, list);
  const heading = useRef<HTMLHeadingElement>(null);

  function take(advised: ListedSignal) {
    edit(advised);
    // The button goes with its advice, and the keyboard must not lose its place.
    heading.current?.focus({ preventScroll: true });
  }

  return (
    <section className="card stack">
      {advice.length > 0 && (
        <>
          <h2>{t('etcs.advice')}</h2>
          <ul className="stack bench-advice" aria-label={t('etcs.advice')}>
            {advice.map(({ text, releaseSpeed, signal: advised }) => (
              <li key={text.en} className="row">
                <SpeedBadge speed={releaseSpeed} />
                <span className="grow">{text[language]}</span>
                <button
                  className="button"
                  aria-label={`${t('etcs.try')}: ${text[language]}`}
                  onClick={() => take(advised)}
                >
                  {t('etcs.try')}
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
      <h2 ref={heading} tabIndex={-1}>
        {t('etcs.reasons')}
      </h2>
      <ul className="stack bench-reasons" aria-label={t('etcs.reasons')}>
        {result.reasons.map(({ clause, text, inferred, limits }, index) => (
          <li key={index} data-tone={limits ? 'bad' : undefined}>
            {text[language]}{' '}
            <small className="soft">
              {[clause, inferred && t('etcs.inferred'), limits && t('etcs.limits')]
                .filter(Boolean)
                .join(' · ')}
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}
