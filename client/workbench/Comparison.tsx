import { useTranslation } from 'react-i18next';
import { unique } from '../../machines/common/collections.ts';
import { assess } from '../../machines/etcs/assess.ts';
import { type ListedSignal, RULE_SETS, type Terms } from '../../machines/etcs/list/schema.ts';
import { ruleSet } from '../../machines/etcs/rules/rule-sets.ts';
import { useLanguage } from '../app/language.ts';
import { SpeedBadge } from './SpeedBadge.tsx';
import { useResultWords } from './useResultWords.ts';

export function Comparison({ signal, terms }: { signal: ListedSignal; terms: Terms }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const wordsOf = useResultWords();
  return (
    <section className="card stack bench-wide">
      <h2>{t('etcs.compare')}</h2>
      <div className="scrolls-across" tabIndex={0} role="group" aria-label={t('etcs.compare')}>
        <table className="data-table comparison">
          <thead>
            <tr>
              {['rules', 'releaseSpeed', 'eoa', 'length', 'decides'].map((heading) => (
                <th key={heading}>{t(`etcs.${heading}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {RULE_SETS.map((rules) => {
              const result = assess(signal, { ...terms, rules });
              const words = wordsOf(result);
              const clauses = unique(
                result.reasons.flatMap(({ limits, clause }) => (limits ? [clause] : [])),
              );
              return (
                <tr key={rules} aria-current={rules === terms.rules}>
                  <th scope="row">{ruleSet(rules).title[language]}</th>
                  <td>
                    <SpeedBadge speed={result.releaseSpeed} />
                  </td>
                  <td>{words.eoa}</td>
                  <td>
                    {words.available} <small className="soft">{words.needed}</small>
                  </td>
                  <td>{clauses.join('; ') || '–'}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
