import type { ImportReport } from './copy.ts';
import { formatRanges } from './ranges.ts';

const UNPLACED_SHOWN = 30;

/** An import's report as sentences, the same for the terminal and the screen. */
export function describeImport(
  { imported, missing, unexpected, unplaced }: ImportReport,
  word: (key: string, params: Record<string, string | number>) => string,
): string[] {
  const listed = (key: string, articles: number[]) =>
    articles.length > 0 ? [word(key, { list: formatRanges(articles) })] : [];
  const hidden = unplaced.length - UNPLACED_SHOWN;
  return [
    word('rulebook.imported', { number: imported }),
    ...listed('rulebook.missing', missing),
    ...listed('rulebook.unexpected', unexpected),
    ...unplaced
      .slice(0, UNPLACED_SHOWN)
      .map(({ reason, ...place }) => word(`rulebook.unplaced.${reason}`, place)),
    ...(hidden > 0 ? [word('rulebook.more-unplaced', { number: hidden })] : []),
  ];
}
