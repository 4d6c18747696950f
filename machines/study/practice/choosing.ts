import { oneOf, type Random } from '../../common/random.ts';
import { type Job, knowledgeFor } from '../jobs.ts';
import { ETCS_TOPIC } from '../tasks/bank.ts';
import type { Item } from '../tasks/task.ts';
import type { Drill, Focus } from './protocol.ts';
import type { Review } from './reviews.ts';

/** ETCS is no part of D2, so it comes up only for whoever asks for it, or names no job. */
export function itemsIn(items: readonly Item[], { topic, kind, article }: Focus, job?: Job): Item[] {
  const wantsEtcs = topic === ETCS_TOPIC || kind === 'release-speed';
  return items.filter(
    (item) =>
      (topic ?? item.topic) === item.topic &&
      (kind ?? item.kind) === item.kind &&
      (article === undefined
        ? !job || (item.topic === ETCS_TOPIC ? wantsEtcs : knowledgeFor(job, item) !== undefined)
        : item.articles.includes(article)),
  );
}

interface Standing {
  reviews: ReadonlyMap<string, Review>;
  weakArticles: readonly number[];
  /** The item just answered, which is not asked twice running. */
  last?: string;
  now: number;
}

/** What is longest overdue; else something new, on a weak article if there is one; else what falls due next. */
export function nextItem(
  all: readonly Item[],
  { reviews, weakArticles, last, now }: Standing,
  random: Random,
): { item: Item; reason: Drill['reason'] } | undefined {
  const items = all.length > 1 ? all.filter(({ id }) => id !== last) : all;
  const dueAt = ({ id }: Item) => reviews.get(id)?.card.due ?? Infinity;
  const [soonest] = items.filter(({ id }) => reviews.has(id)).sort((a, b) => dueAt(a) - dueAt(b));
  if (soonest && dueAt(soonest) <= now) return { item: soonest, reason: 'due' };
  const unseen = items.filter(({ id }) => !reviews.has(id));
  const needed = unseen.filter(({ articles }) => articles.some((article) => weakArticles.includes(article)));
  const item = oneOf(random, needed.length > 0 ? needed : unseen);
  if (item) return { item, reason: 'new' };
  return soonest && { item: soonest, reason: 'ahead' };
}
