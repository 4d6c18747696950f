import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { stateLabel, stepLabel, type ChartLabels } from './labels.ts';
import type { Words } from './lettering.ts';

/** The labels of each chart in the reader's language. */
export function useWords(): (chart: string) => Words {
  const { t, i18n } = useTranslation(['ui', 'charts']);
  return useMemo(() => {
    // Read whole, because `t` would split these keys at their dots and colons.
    const catalogue = i18n.getResource(i18n.language, 'charts', 'chart') as Record<string, ChartLabels>;
    return (chart) => {
      const labels = catalogue[chart] ?? { title: chart, states: {}, events: {} };
      return {
        title: labels.title,
        state: (id) => stateLabel(labels, id) ?? id,
        step: (step) => stepLabel(labels, step) ?? step.event,
        articles: (articles) => t('rules.articles', { list: articles.join(', ') }),
        anywhere: t('charts:anywhere'),
        anywhereWithin: t('charts:anywhereWithin'),
        together: t('charts:together'),
      };
    };
  }, [t, i18n]);
}
