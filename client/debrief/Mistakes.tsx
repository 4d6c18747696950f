import { useTranslation } from 'react-i18next';
import { formatMinute } from '../../machines/common/time.ts';
import type { MistakeRecord } from '../../machines/exercise/marking.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { placeName } from '../connection/names.ts';
import { useContent } from '../rules/content.tsx';

const TONE = { caught: 'good', missed: 'bad', unnoticeable: 'plain' };

/** The mistakes that the script had bots make, and who caught them. */
export function Mistakes({ briefing, mistakes }: { briefing: Briefing; mistakes: MistakeRecord[] }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { rules } = useContent();
  return (
    <ul className="stack padded" aria-label={t('mistakes.title')}>
      {mistakes.map(({ at, post, rule, train, outcome, caughtBy }, index) => (
        <li key={index} className="row wrap">
          <span className="grow">
            <b>
              {[formatMinute(at), placeName(briefing, post), train && t('common.train', { train })]
                .filter(Boolean)
                .join(' · ')}
            </b>
            <br />
            {rules.get(rule)?.breach?.done[language]}
          </span>
          <span className="badge" data-tone={TONE[outcome]}>
            {t(`mistakes.${outcome}`, { post: caughtBy && placeName(briefing, caughtBy) })}
          </span>
        </li>
      ))}
    </ul>
  );
}
