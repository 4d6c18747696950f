import { unique } from '../../common/collections.ts';
import { fold } from '../../common/text.ts';

export interface Citations {
  articles: number[];
  appendices: number[];
  /** The question without them. */
  rest: string;
}

const LONGEST_RANGE = 10;
const NUMBERS = String.raw`(\d{1,6}(?:\s*(?:[-–,]|az|a|and|to)\s*\d{1,6})*)(?!\d)`;
const ARTICLES = new RegExp(String.raw`(?:\b(?:cl|clan[a-z]{1,4}|arts?|articles?)\.?|§)\s*${NUMBERS}`, 'g');
const APPENDICES = new RegExp(
  String.raw`\b(?:prilo[hz][a-z]{0,3}|appendix|annex)\s*(?:c\.\s*)?${NUMBERS}`,
  'g',
);

function numbersIn(list: string): number[] {
  return [...list.matchAll(/(\d+)(?:\s*(?:[-–]|az|to)\s*(\d+))?/g)].flatMap(([, from, to = from]) => {
    const length = Math.min(Math.max(Number(to) - Number(from) + 1, 1), LONGEST_RANGE);
    return Array.from({ length }, (_, offset) => Number(from) + offset);
  });
}

/** Finds "čl. 241", "articles 241-243", "příloha 20", or a number that is the whole question. */
export function citationsIn(question: string): Citations {
  const text = fold(question).replace(/^\s*(?=\d{1,4}\.?\s*$)/, 'cl ');
  const cited = (pattern: RegExp) =>
    unique([...text.matchAll(pattern)].flatMap(([, list = '']) => numbersIn(list))).slice(0, LONGEST_RANGE);
  return {
    articles: cited(ARTICLES),
    appendices: cited(APPENDICES),
    rest: text.replace(ARTICLES, ' ').replace(APPENDICES, ' '),
  };
}
