import { useTranslation } from 'react-i18next';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { ChartPicture } from './ChartPicture.tsx';
import { StepList } from './StepList.tsx';
import { currentStates, initialStates, possibleSteps, shownStates, shownSteps } from './steps.ts';
import { useWords } from './useWords.ts';

interface Props {
  chart: ChartDiagram;
  /** Absent for a chart at rest, which is shown from its beginning. */
  active?: string[];
  note?: string;
}

/** One chart, as a picture and in words. */
export function ChartView({ chart, active: live, note }: Props) {
  const { t } = useTranslation();
  const words = useWords()(chart.id);
  const active = live ?? initialStates(chart);
  const current = currentStates(chart, active).map(({ id }) => id);
  const possible = possibleSteps(chart, active);
  const steps = shownSteps(chart);
  const outline = [
    ...shownStates(chart).map(({ id }) => ({ id, name: words.state(id) })),
    { id: chart.id, name: words.anywhere },
  ];
  return (
    <div className="chart-view" data-live={live !== undefined}>
      <ChartPicture
        key={chart.id}
        chart={chart}
        marks={{ active, current, possible }}
        label={t('charts:picture', { title: words.title })}
      />
      <section className="chart-words stack" tabIndex={0} aria-label={t('charts:inWords')}>
        <div className="chart-now" role="status">
          <h3 className="eyebrow">{live ? t('charts:now') : t('charts:beginning')}</h3>
          {current.map((id) => (
            <p key={id}>{words.state(id)}</p>
          ))}
        </div>
        {note && <p className="soft small">{note}</p>}
        <StepList steps={possible} words={words} />
        <p className="soft small">{t('charts:key')}</p>
        <details>
          <summary>{t('charts:outline')}</summary>
          {outline.map(({ id, name }) => (
            <div key={id} className="chart-outline stack">
              <h3>{name}</h3>
              <StepList steps={steps.filter(({ from }) => from === id)} words={words} />
            </div>
          ))}
        </details>
      </section>
    </div>
  );
}
