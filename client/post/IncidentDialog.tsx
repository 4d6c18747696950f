import { WandSparkles } from 'lucide-react';
import { useState, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { INCIDENT_KINDS, RECIPIENTS } from '../../machines/procedures/incident/chart.ts';
import { lineName, placeName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';
import { Choices } from '../ui/Choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';

type Report = Extract<Command, { type: 'reportIncident' }>;

const gist = ({ kind, where, train = '', to }: Report) => [kind, where, train, ...to.toSorted()].join();

/** Art. 1413, 1416. */
export function IncidentDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  const { act, briefing } = useSeat();
  const wanted = useCue('reportIncident');
  const [report, setReport] = useState<Report>({
    type: 'reportIncident',
    kind: INCIDENT_KINDS[0],
    where: briefing.seat,
    to: [],
  });
  const [refusal, setRefusal] = useState<Refusal>();
  const change = (part: Partial<Report>) => setReport({ ...report, ...part });
  const right = wanted && gist(wanted) === gist(report);

  async function send(event: SyntheticEvent) {
    event.preventDefault();
    const { train, details } = report;
    const outcome = await act(
      { ...report, train: train?.replace(/\s/g, '') || undefined, details: details?.trim() || undefined },
      { inPlace: true },
    );
    if (outcome.ok) onClose();
    else setRefusal(outcome.refusal);
  }

  return (
    <Dialog title={t('incident.title')} onClose={onClose}>
      <form className="stack" onSubmit={(event) => void send(event)}>
        <Choices
          legend={t('incident.what')}
          value={report.kind}
          onChange={(kind) => change({ kind })}
          options={INCIDENT_KINDS.map((value) => ({ value, label: t(`incident.kind.${value}`) }))}
        />
        <div className="row wrap">
          <label className="field grow">
            <span>{t('incident.where')}</span>
            <select
              className="input"
              value={report.where}
              onChange={(event) => change({ where: event.target.value })}
            >
              {briefing.stations.map(({ id }) => (
                <option key={id} value={id}>
                  {placeName(briefing, id)}
                </option>
              ))}
              {briefing.lines.map((line) => (
                <option key={line.id} value={line.id}>
                  {lineName(briefing, line)}
                </option>
              ))}
            </select>
          </label>
          <label className="field">
            <span>{t('incident.train')}</span>
            <input
              className="input"
              size={8}
              maxLength={20}
              inputMode="numeric"
              value={report.train ?? ''}
              onChange={(event) => change({ train: event.target.value })}
            />
          </label>
        </div>
        <div className="row wrap" role="group" aria-label={t('incident.to')}>
          <b>{t('incident.to')}</b>
          {RECIPIENTS.map((each) => (
            <label key={each} className="row">
              <input
                type="checkbox"
                checked={report.to.includes(each)}
                onChange={({ target }) =>
                  change({
                    to: RECIPIENTS.filter((other) =>
                      other === each ? target.checked : report.to.includes(other),
                    ),
                  })
                }
              />
              {t(`incident.recipient.${each}`)}
            </label>
          ))}
        </div>
        <label className="field">
          <span>{t('incident.details')}</span>
          <textarea
            className="input"
            rows={2}
            maxLength={1000}
            value={report.details ?? ''}
            onChange={(event) => change({ details: event.target.value })}
          />
        </label>
        {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
        <div className="row">
          <button className="button primary" disabled={report.to.length === 0} data-cue={right || undefined}>
            {t('incident.send')}
          </button>
          {wanted && (
            <button
              type="button"
              className="button"
              data-cue={!right || undefined}
              onClick={() => setReport({ ...wanted, details: report.details })}
            >
              <WandSparkles /> {t('written.fillForMe')}
            </button>
          )}
        </div>
      </form>
    </Dialog>
  );
}
