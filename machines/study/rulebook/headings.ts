/** A line that starts an article, or a range of vacant ones. */
export interface ArticleHeading {
  /** Counted from 0. */
  index: number;
  first: number;
  last: number;
  /** What follows the number on its line. */
  rest: string;
}

/** A bare number without a full stop or "čl." is a page number. Scanning turns 1 into l and 0 into O. */
const HEADING =
  /^(?:(?:čl\.|článek) ?(\d{1,4})\.?|([\dlO]{1,4})(?:\.? ?[-–—] ?(\d{1,4})\.?|\.))(?: (.*))?$/iu;

export const isVacancy = (text: string): boolean => /^\W*neobsazeno\W*$/i.test(text);

export const withoutMarkup = (line: string): string =>
  line
    .replace(/<\/?(?:sup|sub|b|i|u|br|p|span)\s?\/?>/gi, '')
    .replace(/\\(?=[.*_)[\]-])/g, '')
    .replace(/\*\*|__|\*(?!\))/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?#+/, '')
    .trim();

function headingAt(line: string, index: number): ArticleHeading[] {
  const [, named, numbered = named, last, rest = ''] = HEADING.exec(withoutMarkup(line)) ?? [];
  if (numbered === undefined || !/\d/.test(numbered)) return [];
  const first = Number(numbered.replace(/l/gi, '1').replace(/o/gi, '0'));
  return [{ index, first, last: Math.max(first, Number(last ?? first)), rest }];
}

/** Where numbers stand on lines of their own, one with text after it is an item of a list. */
export function headingsIn(lines: readonly string[]): ArticleHeading[] {
  const all = lines.flatMap(headingAt);
  const alone = all.filter(({ rest }) => rest === '' || isVacancy(rest));
  return alone.length * 3 >= all.length ? alone : all;
}

/** The longest run of rising numbers, so that one misread number costs one article and no more. */
export function inOrder(headings: readonly ArticleHeading[]): ArticleHeading[] {
  interface Link {
    heading: ArticleHeading;
    position: number;
    before?: Link;
  }
  // The run of each length that ends in the lowest number.
  const ends: Link[] = [];
  for (const [position, heading] of headings.entries()) {
    const shorter = ends.findLastIndex((end) => end.heading.first < heading.first);
    if (ends[shorter + 1]?.heading.first === heading.first) continue;
    ends[shorter + 1] = { heading, position, before: ends[shorter] };
  }
  const run: ArticleHeading[] = [];
  for (let link = ends.at(-1); link; link = link.before) {
    // Of the headings that could stand here, the nearest in number to the next is least likely an item of a list.
    const next = run.at(-1);
    const rivals = next
      ? headings.slice((link.before?.position ?? -1) + 1, headings.indexOf(next, link.position))
      : [];
    const fitting = rivals.filter(({ first }) => first < (next?.first ?? 0));
    run.push(fitting.reduce((best, rival) => (rival.first > best.first ? rival : best), link.heading));
  }
  return run.reverse();
}
