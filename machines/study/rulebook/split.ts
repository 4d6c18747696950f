import type { Article, ImportReport, Unplaced } from './copy.ts';
import { headingsIn, inOrder, isVacancy, withoutMarkup } from './headings.ts';

const EXCERPT_LENGTH = 60;
const PAGE_FURNITURE = /^(?:[-– ]*\d{1,3}[-– ]*|[-_=|: ]{3,}|!\[.*|ČD D ?2\b.{0,20}Účinnost od.{0,20})$/iu;

function isSectionTitle(line: string): boolean {
  const text = withoutMarkup(line);
  const inCapitals = /^[\p{Lu} ,.]{7,}$/u.test(text) && !text.endsWith('.');
  const inBold = /^\s*\*\*[^*]*[^*.:,;!]\*\*\s*$/.test(line) && !isVacancy(text);
  return /^\s*#/.test(line) || inBold || inCapitals || /^Kapitola [IVX]+\b/.test(text);
}

/** Joins again the lines that a page break or a narrow column has cut in mid-sentence. */
function paragraphsOf(lines: readonly string[]): string {
  const lastOfText = lines.findLastIndex((line) => withoutMarkup(line) !== '' && !isSectionTitle(line));
  return lines
    .slice(0, lastOfText + 1)
    .map(withoutMarkup)
    .filter((line) => line !== '' && !PAGE_FURNITURE.test(line))
    .join('\n')
    .replace(/^- (?=\p{Ll}{1,2}\))/gmu, '')
    .replace(/(?<=\p{Ll})-\n(?=\p{Ll}{2})/gu, '')
    .replace(/(?<=[\p{L}\d,])\n(?=\p{Ll}(?!\)))/gu, ' ');
}

/** Splits a text or Markdown copy of D2 into its articles, and says what it could not place. */
export function splitRulebook(
  text: string,
  liveArticles: readonly number[],
): { articles: Article[]; report: ImportReport } {
  const lines = text.split('\n');
  const lastArticle = Math.max(...liveArticles);
  const candidates = headingsIn(lines);
  const headings = inOrder(candidates.filter(({ first }) => first >= 1 && first <= lastArticle));
  const accepted = new Set(headings);
  const start = headings[0]?.index ?? lines.length;
  const lastHeading = headings.at(-1)?.index ?? lines.length;
  const backMatter = lines.findIndex((line, index) => index > lastHeading && isSectionTitle(line));
  const end = backMatter < 0 ? lines.length : backMatter;
  const strays = candidates.filter(
    (heading) =>
      !accepted.has(heading) && heading.rest === '' && heading.index > start && heading.index < end,
  );
  const articles: Article[] = [];
  const unplaced: Unplaced[] = [];

  function leaveOut(reason: Unplaced['reason'], from: number, to: number): void {
    const part = lines.slice(from, to).map(withoutMarkup);
    const first = part.findIndex(Boolean);
    if (first < 0) return;
    const excerpt = part.filter(Boolean).slice(0, 3).join(' ').slice(0, EXCERPT_LENGTH);
    unplaced.push({
      reason,
      line: from + first + 1,
      lastLine: from + part.findLastIndex(Boolean) + 1,
      excerpt,
    });
  }

  leaveOut('before-articles', 0, start);
  const cuts = [...headings, ...strays].sort((a, b) => a.index - b.index);
  cuts.forEach((heading, position) => {
    const until = cuts[position + 1]?.index ?? end;
    // Text under a wrong number would be quoted as an article that it is not.
    if (!accepted.has(heading)) return leaveOut('out-of-order', heading.index, until);
    const body = paragraphsOf([heading.rest, ...lines.slice(heading.index + 1, until)]);
    const [opening = '', ...more] = body.split('\n');
    if (isVacancy(opening)) {
      // What has no full stop is the next section's title.
      if (more.some((paragraph) => paragraph.endsWith('.'))) leaveOut('under-vacant', heading.index, until);
    } else if (heading.last > heading.first) leaveOut('under-vacant', heading.index, until);
    else if (body !== '') articles.push({ number: heading.first, text: body });
  });
  leaveOut('after-articles', end, lines.length);

  const found = articles.map(({ number }) => number);
  const report = {
    imported: articles.length,
    missing: liveArticles.filter((article) => !found.includes(article)),
    unexpected: found.filter((article) => !liveArticles.includes(article)),
    unplaced,
  };
  return { articles, report };
}
