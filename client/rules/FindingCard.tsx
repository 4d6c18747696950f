import './rules.css';
import { useTranslation } from 'react-i18next';
import { formatMinute } from '../../machines/common/time.ts';
import type { Finding, Severity } from '../../machines/procedures/rules.ts';
import { useLanguage } from '../app/language.ts';
import { Articles } from './Articles.tsx';
import { useContent } from './content.tsx';
import { RuleCardText } from './RuleCardText.tsx';

export const SEVERITY_TONE: Record<Severity, string> = { remark: 'plain', error: 'warn', danger: 'bad' };

interface Props {
  finding: Finding;
  postName?: string;
  /** Guided mode stopped it, so nothing was done yet. */
  prevented?: boolean;
}

export function FindingCard({ finding, postName, prevented }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { rule, severity, articles, at, train, expected, actual, scripted } = finding;
  const card = useContent().rules.get(rule);
  const circumstances = [formatMinute(at), postName, train && t('common.train', { train })];
  return (
    <article className="finding callout stack" data-tone={SEVERITY_TONE[severity]}>
      <p>
        <b>{card?.title[language] ?? rule}</b> <Articles articles={articles} />
      </p>
      {!prevented && (
        <p className="small">
          <b>{t(`severity.${severity}`)}</b> · {circumstances.filter(Boolean).join(' · ')}
          {scripted && ` · ${t('rules.scripted')}`}
        </p>
      )}
      <dl>
        {!prevented && (
          <>
            <dt>{t('rules.done')}</dt>
            <dd>
              {card?.breach?.done[language]} {actual && <q lang="cs">{actual}</q>}
            </dd>
          </>
        )}
        <dt>{t('rules.required')}</dt>
        <dd>
          {card?.breach?.required[language]} {expected && <q lang="cs">{expected}</q>}
        </dd>
      </dl>
      {card && (
        <details>
          <summary className="small">{t('rules.card')}</summary>
          <RuleCardText card={card} />
        </details>
      )}
    </article>
  );
}
