import type { Language } from '../../common/text.ts';
import { formatRanges } from '../rulebook/ranges.ts';
import type { CardHeading } from './answer.ts';

type Word = (key: string, params: Record<string, string | number>) => string;

/** Where a card's rule stands: its articles, its appendix or its other source. */
export function citationOf(
  { articles, appendix, source }: Omit<CardHeading, 'id' | 'title'>,
  language: Language,
  word: Word,
): string {
  return [
    articles.length > 0 && word('ask.articles', { list: formatRanges(articles.toSorted((a, b) => a - b)) }),
    appendix !== undefined && word('ask.appendix', { number: appendix }),
    source?.[language],
  ]
    .filter(Boolean)
    .join(', ');
}
