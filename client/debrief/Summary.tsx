import { useTranslation } from 'react-i18next';
import { formatMinute, MINUTE } from '../../machines/common/time.ts';
import type { Debrief } from '../../machines/exercise/debrief.ts';
import type { Severity } from '../../machines/procedures/rules.ts';
import { placeName } from '../connection/names.ts';
import { SEVERITY_TONE } from '../rules/FindingCard.tsx';
import { accidentText } from '../telephone/sightings.ts';
import { Objectives } from './Objectives.tsx';

const GRAVEST_FIRST: Severity[] = ['danger', 'error', 'remark'];

function verdictOf({ accidents, findings, trains }: Debrief): { verdict: string; tone: string } {
  if (accidents.length > 0) return { verdict: 'accident', tone: 'bad' };
  const gravest = GRAVEST_FIRST.find((severity) =>
    findings.some((finding) => finding.severity === severity && !finding.scripted),
  );
  if (gravest) return { verdict: gravest, tone: SEVERITY_TONE[gravest] };
  const complete = trains.every((train) => train.finished);
  return complete ? { verdict: 'clean', tone: 'good' } : { verdict: 'unfinished', tone: 'plain' };
}

export function Summary({ debrief }: { debrief: Debrief }) {
  const { t, i18n } = useTranslation();
  const { briefing, endedAt, endReason, staff, findings, accidents, trains, objectives } = debrief;
  const { verdict, tone } = verdictOf(debrief);
  const worstDelay = Math.floor(Math.max(0, ...trains.map(({ delay = 0 }) => delay)) / MINUTE);
  const people = staff
    .filter(({ by }) => by === 'person')
    .map(({ surname, post }) => `${surname} (${placeName(briefing, post)})`);
  const circumstances = [
    `${formatMinute(briefing.scenario.start)}–${formatMinute(endedAt)}`,
    t(`mode.${briefing.settings.mode}`),
    ...new Set(people),
  ];
  return (
    <>
      <section className="callout verdict stack" data-tone={tone}>
        <h2>{t(`debrief.verdict.${verdict}`)}</h2>
        {endReason && <p>{t(`endReason.${endReason}`)}</p>}
        {accidents.map((accident, index) => (
          <p key={index}>
            <b>{formatMinute(accident.at)}</b> {accidentText(t, i18n.language, accident)}
          </p>
        ))}
        <p className="soft small">{circumstances.join(' · ')}</p>
      </section>
      <dl className="tally">
        <div className="card">
          <dt>{t('debrief.trainsThrough')}</dt>
          <dd>
            {trains.filter((train) => train.finished).length} / {trains.length}
          </dd>
        </div>
        <div className="card">
          <dt>{t('debrief.worstDelay')}</dt>
          <dd>{t('common.minutes', { minutes: worstDelay })}</dd>
        </div>
        {GRAVEST_FIRST.map((severity) => {
          const count = findings.filter(
            (finding) => finding.severity === severity && !finding.scripted,
          ).length;
          return (
            <div key={severity} className="card" data-tone={count > 0 ? SEVERITY_TONE[severity] : undefined}>
              <dt>{t(`debrief.tally.${severity}`)}</dt>
              <dd>{count}</dd>
            </div>
          );
        })}
      </dl>
      {objectives.length > 0 && (
        <section className="card">
          <Objectives objectives={objectives} />
        </section>
      )}
    </>
  );
}
