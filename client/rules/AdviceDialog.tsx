import { Check } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { Advice } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';
import { Articles } from './Articles.tsx';
import { useContent } from './content.tsx';
import { FindingCard } from './FindingCard.tsx';
import { WordingMiss } from './WordingMiss.tsx';

function MetConditions({ met }: Pick<Advice, 'met'>) {
  const language = useLanguage();
  const { rules } = useContent();
  return (
    <ul className="stack">
      {met.map(({ rule, articles }) => (
        <li key={rule} className="met-condition">
          <Check aria-hidden />
          <span>
            {rules.get(rule)?.title[language]} <Articles articles={articles} />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function AdviceDialog({ advice, decide }: { advice: Advice; decide: (goAhead: boolean) => void }) {
  const { t } = useTranslation();
  const { allowed, refusal, risks, missing, met, reading } = advice;
  const { mode } = useSeat().briefing.settings;
  const verdict = refusal ? 'impossible' : !allowed ? 'no' : met.length > 0 ? 'yes' : 'unregulated';
  return (
    <Dialog title={t('advice.title')} onClose={() => decide(false)}>
      <p className="callout" data-tone={allowed ? 'good' : 'bad'}>
        <b>{t(`advice.${verdict}`)}</b> {refusal && <RefusalText refusal={refusal} />}
      </p>
      <div className="stack">
        {reading && reading.problems.length > 0 && <WordingMiss reading={reading} />}
        {missing.length > 0 && <h3>{t('advice.missing')}</h3>}
        {missing.map((finding, index) => (
          <FindingCard key={index} finding={finding} prevented />
        ))}
        {risks.length > 0 && <h3>{t('advice.risks')}</h3>}
        {risks.map((risk, index) => (
          <p key={index}>
            <RefusalText refusal={risk} />
          </p>
        ))}
        {met.length > 0 && <h3>{t('advice.met')}</h3>}
        {met.length > 0 && <MetConditions met={met} />}
        <p className="soft small">{t('advice.scope')}</p>
      </div>
      <form method="dialog" className="row">
        {(allowed || (mode === 'practice' && !refusal)) && (
          <button className={allowed ? 'button primary' : 'button'} onClick={() => decide(true)}>
            {t(allowed ? 'advice.do' : 'advice.doAnyway')}
          </button>
        )}
        <button className="button" data-initial-focus>
          {t('advice.leave')}
        </button>
      </form>
    </Dialog>
  );
}
