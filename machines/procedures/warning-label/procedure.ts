import { lineLabel, linesAt } from '../../railway/layout/graph.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Office, Procedure } from '../procedure.ts';
import { warningLabelChart } from './chart.ts';

/** What a warning label on the line would be there for. */
export function labelTextOn({ line, closures, uses, telephone, pmd }: LineKnowledge): string | undefined {
  if (closures.some(({ closure }) => closure === 'track')) return 'Výluka';
  if (pmd) return 'PMD';
  if (uses.some(({ kind }) => kind === 'banker')) return 'Postrk na trati';
  return line.double && telephone?.causes.includes('consent-failed')
    ? 'Přijat vlak opačného směru'
    : undefined;
}

export function hangingLabels(office: Office): Procedure {
  const { layout } = office;
  const charts = new ChartSet(warningLabelChart, office);

  function send(post: string, line: string, type: 'NEED' | 'NEED_ENDS' | 'HANG' | 'REMOVE'): void {
    charts.ensure(post, line, () => ({ post, rules: layout.localRules }));
    charts.send(post, line, { type });
  }

  return {
    notices: {
      'label-wanted': ({ post, line, wanted }) => send(post, line.id, wanted ? 'NEED' : 'NEED_ENDS'),
      labelled: ({ post, element, hung }) => {
        const line = linesAt(layout, post).find(({ id }) => lineLabel(post, id) === element);
        if (line) send(post, line.id, hung ? 'HANG' : 'REMOVE');
      },
    },
    shows: (post) => charts.show(post, () => ({})),
    informs(post, known) {
      const state = charts.get(post, known.line.id)?.value;
      if (state === 'owed' || state === 'spent') known.label = state;
    },
  };
}
