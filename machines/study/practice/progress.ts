import { obtain } from '../../common/collections.ts';
import type { Topic } from '../handbook.ts';
import { headingOf } from '../search/catalogue.ts';
import type { Item } from '../tasks/task.ts';
import type { Tally, WeakArticle } from './protocol.ts';
import type { Review } from './reviews.ts';

/** Something got wrong: an answer, or a finding in an exercise. */
export interface Lapse {
  articles: number[];
  kind: 'misses' | 'findings';
  times: number;
}

export function tallyOf(items: readonly Item[], reviews: ReadonlyMap<string, Review>, now: number): Tally {
  const seen = items.flatMap(({ id }) => reviews.get(id) ?? []);
  return {
    items: items.length,
    seen: seen.length,
    known: seen.filter(({ lastRight }) => lastRight).length,
    due: seen.filter(({ card }) => card.due <= now).length,
  };
}

/** A miss stands until its item is answered rightly, and a finding until any item on its article is. */
export function standingLapses(
  reviews: readonly Review[],
  findings: { articles: number[]; at: number }[],
): Lapse[] {
  const isMended = (article: number, since: number) =>
    reviews.some(
      ({ articles, lastRight, card }) => lastRight && card.last_review > since && articles.includes(article),
    );
  return [
    ...reviews.flatMap(({ articles, lastRight, wrong }): Lapse[] =>
      lastRight ? [] : [{ articles, kind: 'misses', times: wrong }],
    ),
    ...findings.map(({ articles, at }): Lapse => ({
      articles: articles.slice(0, 1).filter((article) => !isMended(article, at)),
      kind: 'findings',
      times: 1,
    })),
  ];
}

const SHOWN = 12;

/** The worst first. */
export function weakArticles(
  lapses: Lapse[],
  topics: readonly Topic[],
  items: readonly Item[],
): WeakArticle[] {
  const counts = new Map<number, Pick<WeakArticle, Lapse['kind']>>();
  for (const { articles, kind, times } of lapses)
    for (const article of times > 0 ? articles : [])
      obtain(counts, article, () => ({ misses: 0, findings: 0 }))[kind] += times;
  const cards = topics.flatMap((topic) => topic.cards);
  return [...counts]
    .sort(([first, a], [second, b]) => b.misses + b.findings - a.misses - a.findings || first - second)
    .slice(0, SHOWN)
    .map(([article, count]) => {
      const card = cards.find(({ articles }) => articles.includes(article));
      const drillable = items.some(({ articles }) => articles.includes(article));
      return { article, ...count, drillable, card: card && headingOf(card) };
    });
}
