import { useTranslation } from 'react-i18next';
import { Articles } from '../rules/Articles.tsx';
import type { Words } from './lettering.ts';
import { SIGNS, TONES } from './signs.ts';
import { STEP_KINDS, type ChartStep } from './steps.ts';

/** Steps in words, by kind. Its headings are also the key to the signs in the picture. */
export function StepList({ steps, words }: { steps: ChartStep[]; words: Words }) {
  const { t } = useTranslation();
  return STEP_KINDS.map((kind) => {
    const Sign = SIGNS[kind];
    const heading = t(`charts:kind.${kind}`);
    const ofKind = steps.filter((step) => step.kind === kind);
    if (ofKind.length === 0) return null;
    return (
      <div key={kind} className="chart-steps" data-tone={TONES[kind]}>
        <p className="row">
          <Sign /> {heading}
        </p>
        <ul aria-label={heading}>
          {ofKind.map((step) => (
            <li key={step.id}>
              {words.step(step)} <Articles articles={step.articles} />
              {step.judged && kind === 'allowed' && <small>{t('charts:judged')}</small>}
              {step.to && <small>{t('charts:leadsTo', { state: words.state(step.to) })}</small>}
            </li>
          ))}
        </ul>
      </div>
    );
  });
}
