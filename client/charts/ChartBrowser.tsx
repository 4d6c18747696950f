import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { SharedCharts } from '../../machines/exercise/protocol.ts';
import type { LiveChart } from '../../machines/exercise/view.ts';
import { trainName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { useContent } from '../rules/content.tsx';
import { ChartView } from './ChartView.tsx';
import { mostRelevant, runningAs, type Choice } from './relevance.ts';
import { CHART_FOR } from './teaching.ts';
import { useWords } from './useWords.ts';

/** Chooses among the post's running charts and those at rest. `recent` has the most recently changed first. */
export function ChartBrowser({ charts, recent }: { charts: SharedCharts; recent: LiveChart[] }) {
  const { t } = useTranslation();
  const wordsOf = useWords();
  const { briefing, view } = useSeat();
  const { rules } = useContent();
  const [step] = view.steps;
  const task = step && {
    articles: rules.get(step.rule)?.articles ?? [],
    chart: CHART_FOR[step.code] ?? CHART_FOR[step.rule],
    train: step.params.train,
  };
  const relevant = mostRelevant(charts, recent, task);
  const [choice, setChoice] = useState<Choice | undefined>(relevant);

  const chart = charts.find(({ id }) => id === choice?.chart) ?? charts[0];
  if (!chart) return null;
  const live = choice && runningAs(choice, recent);
  const valueOf = (one: Choice) => runningAs(one, recent)?.key ?? one.chart;
  const value = live?.key ?? chart.id;
  const nameOf = ({ chart, train, other }: LiveChart) =>
    [train && trainName(briefing, train), wordsOf(chart).title, other].filter(Boolean).join(' · ');
  const running = recent
    .map((one) => ({ key: one.key, name: nameOf(one) }))
    .sort((one, other) => one.name.localeCompare(other.name));
  const idle = choice?.train
    ? t('charts:notRunningFor', { train: trainName(briefing, choice.train) })
    : t('charts:atRestNote');

  return (
    <>
      <div className="chart-choice row">
        <select
          className="input"
          aria-label={t('charts:choose')}
          value={value}
          onChange={({ target }) =>
            setChoice(recent.find(({ key }) => key === target.value) ?? { chart: target.value })
          }
        >
          {running.length > 0 && (
            <optgroup label={t('charts:running')}>
              {running.map(({ key, name }) => (
                <option key={key} value={key}>
                  {name}
                </option>
              ))}
            </optgroup>
          )}
          <optgroup label={t('charts:atRest')}>
            {charts.map(({ id }) => (
              <option key={id} value={id}>
                {wordsOf(id).title}
              </option>
            ))}
          </optgroup>
        </select>
        <button
          className="button"
          disabled={!relevant || valueOf(relevant) === value}
          onClick={() => setChoice(relevant)}
        >
          {t('charts:toRelevant')}
        </button>
      </div>
      <ChartView chart={chart} active={live?.active} note={live ? undefined : idle} />
    </>
  );
}
