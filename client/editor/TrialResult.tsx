import { useCallback } from 'react';
import { useTranslation } from 'react-i18next';
import { formatMinute, MINUTE } from '../../machines/common/time.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { useWords } from '../app/useWords.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { FindingList } from '../rules/FindingList.tsx';
import type { Entry } from '../script/entries.ts';
import { eventName } from '../script/names.ts';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { editor } from './requests.ts';

export function TrialResult({
  texts,
  briefing,
  script,
}: {
  texts: ScenarioTexts;
  briefing: Briefing;
  script: Entry[];
}) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const { value: trial, refusal } = useLoaded(useCallback(() => editor.try(texts), [texts]));
  if (!trial)
    return refusal ? <RefusalAlert refusal={refusal} /> : <p role="status">{word('trial.running')}</p>;
  const { workable, endReason, endedAt, trains, stuck, worstDelay, findings, unplayed } = trial;
  return (
    <>
      <div className="callout stack" role="status" data-tone={workable ? 'good' : 'bad'}>
        <b>{word(workable ? 'trial.workable' : 'trial.unworkable')}</b>
        <p>
          {word('trial.figures', {
            done: trains - stuck.length,
            trains,
            time: formatMinute(endedAt),
            delay: Math.floor(worstDelay / MINUTE),
          })}
        </p>
        {!workable && endReason && <p>{t(`endReason.${endReason}`)}</p>}
        {stuck.length > 0 && <p>{word('trial.stuck', { list: stuck.slice(0, 20).join(', ') })}</p>}
      </div>
      {unplayed.length > 0 && (
        <div className="callout" data-tone="warn">
          <b>{word('trial.unplayed')}</b>
          {unplayed.map((position) => (
            <p key={position}>{eventName(briefing, script[position] ?? {}, word)}</p>
          ))}
        </div>
      )}
      {findings.length > 0 && <FindingList findings={findings.slice(0, 20)} briefing={briefing} />}
    </>
  );
}
