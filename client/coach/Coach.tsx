import './coach.css';
import { WandSparkles } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { Step } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { useSeat } from '../connection/seat-context.ts';
import { SkipButton } from '../desk/SkipButton.tsx';
import { Articles } from '../rules/Articles.tsx';
import { useContent } from '../rules/content.tsx';
import { RuleCardText } from '../rules/RuleCardText.tsx';
import { Gloss } from '../telephone/Gloss.tsx';
import { lullOf } from './lull.ts';
import { useHowTo } from './useHowTo.ts';

const STEPS_AHEAD = 3;

function StepText({ step: { code, params } }: { step: Step }) {
  return useTranslation('core').t(`step.${code}`, { replace: params });
}

export function Coach() {
  const { dueStep } = useSeat();
  return dueStep ? <DueStep step={dueStep} /> : <Lull />;
}

function DueStep({ step }: { step: Step }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { act, view } = useSeat();
  const card = useContent().rules.get(step.rule);
  const howTo = useHowTo(step.command);
  const { command, message } = step;
  const alsoDue = view.steps.filter(({ dueAt }) => dueAt === undefined).length - 1;
  return (
    <>
      <div className="pane-body padded stack" tabIndex={0}>
        <div className="stack" aria-live="polite">
          <p className="coach-step">
            <StepText step={step} />
          </p>
          {'text' in command && (
            <p className="callout coach-words">
              <span lang="cs">{command.text}</span>
              {message && <Gloss message={message} />}
            </p>
          )}
          <p>{howTo}</p>
        </div>
        {card && (
          <div className="coach-why">
            <p>
              <b>
                {t('coach.why')} {card.title[language]}
              </b>{' '}
              <Articles articles={card.articles} />
            </p>
            <RuleCardText card={card} />
          </div>
        )}
      </div>
      <div className="pane-foot row">
        <span className="grow soft small">{alsoDue > 0 && t('coach.alsoDue', { number: alsoDue })}</span>
        <button className="button" onClick={() => void act(command)}>
          <WandSparkles /> {t('coach.doIt')}
        </button>
      </div>
    </>
  );
}

function Lull() {
  const { t } = useTranslation();
  const { view, controlsClock } = useSeat();
  const coming = view.steps.slice(0, STEPS_AHEAD);
  const { reason, train } = lullOf(view);
  if (view.phase === 'ended') return <p className="padded coach-step">{t('desk.ended')}</p>;
  return (
    <>
      <div className="pane-body padded stack" tabIndex={0}>
        <p className="coach-step">{t('coach.nothingDue')}</p>
        <p>{t(`coach.lull.${reason}`, { train })}</p>
        {coming.length > 0 && <h2 className="eyebrow">{t('coach.coming')}</h2>}
        {coming.map((step, index) => (
          <p key={index}>
            {step.dueAt !== undefined && <b>{formatRailwayTime(step.dueAt)} </b>}
            <StepText step={step} />
          </p>
        ))}
      </div>
      {controlsClock && (
        <div className="pane-foot coach-foot">
          <SkipButton className="button large" data-cue>
            {t('coach.skip')}
          </SkipButton>
        </div>
      )}
    </>
  );
}
