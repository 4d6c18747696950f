import type { LiveChart } from '../../machines/exercise/view.ts';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { initialStates, possibleSteps, shownSteps } from './steps.ts';

/** One running chart (`key`), a train's chart whenever it runs (`train`), or a chart at rest. */
export interface Choice {
  chart: string;
  key?: string;
  train?: string;
}

export const runningAs = ({ chart, key, train }: Choice, running: LiveChart[]): LiveChart | undefined =>
  running.find((live) => live.key === key) ??
  running.find((live) => train !== undefined && live.chart === chart && live.train === train);

/** What the coach asks for: the articles of its rule, the chief one first, and the train. */
export interface Task {
  articles: number[];
  /** Named where the articles would mislead. */
  chart?: string;
  train?: string;
}

/** `running` has the most recently changed first. The task's chart may be one that the task will start. */
export function mostRelevant(charts: ChartDiagram[], running: LiveChart[], task?: Task): Choice | undefined {
  if (!task) return running[0];
  const { articles, train } = task;
  const ofTrain = running.filter((live) => !train || !live.train || live.train === train);
  if (task.chart) return ofTrain.find(({ chart }) => chart === task.chart) ?? { chart: task.chart, train };
  const weigh = (parts: { articles: number[] }[]) =>
    articles.reduce(
      (sum, article, index) =>
        sum + (parts.some((part) => part.articles.includes(article)) ? 1 / (index + 1) : 0),
      0,
    );
  const candidates = charts.map((chart) => {
    const live = ofTrain.find((candidate) => candidate.chart === chart.id);
    const anywhere = weigh([...chart.states, ...shownSteps(chart)]);
    const next = weigh(possibleSteps(chart, live?.active ?? initialStates(chart)));
    return { choice: live ?? { chart: chart.id, train }, score: (anywhere + next) * (live ? 3 : 1) };
  });
  const [best] = candidates.filter(({ score }) => score > 0).sort((one, other) => other.score - one.score);
  return best?.choice ?? ofTrain[0] ?? running[0];
}
