import { type Card, createEmptyCard, fsrs, Rating } from 'ts-fsrs';
import type { Item } from '../tasks/task.ts';

/** What is remembered of one learner and one item. Dates are in milliseconds since 1970. */
export interface Review {
  item: string;
  articles: number[];
  card: Omit<Card, 'due' | 'last_review'> & { due: number; last_review: number };
  right: number;
  wrong: number;
  lastRight: boolean;
}

const scheduler = fsrs({ enable_fuzz: false });

/** Answers are marked, not self-rated, so FSRS gets only Good and Again. */
export function reviewed({ id, articles }: Item, right: boolean, now: number, before?: Review): Review {
  // A server's clock can be put back, and FSRS refuses a review before the last.
  const at = Math.max(now, before?.card.last_review ?? now);
  const { card } = scheduler.next(
    before?.card ?? createEmptyCard(at),
    at,
    right ? Rating.Good : Rating.Again,
  );
  return {
    item: id,
    articles,
    card: { ...card, due: card.due.getTime(), last_review: at },
    right: (before?.right ?? 0) + Number(right),
    wrong: (before?.wrong ?? 0) + Number(!right),
    lastRight: right,
  };
}
