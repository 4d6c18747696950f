import { ORDINAL_KEYS } from './czech/ordinals.ts';
import { isJoined, isLetters, tokenize, type Token } from './tokens.ts';

/** In a shorter word, one letter is too much of the word to be called a slip. */
const LONG_WORD = 6;

/** One letter added, dropped, changed, or swapped with its neighbour. */
function oneSlipApart(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1 || one === other) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  const restsAgree = (skipOne: number, skipOther: number) =>
    one.slice(at + skipOne) === other.slice(at + skipOther);
  const swapped = one[at] === other[at + 1] && one[at + 1] === other[at];
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || (swapped && restsAgree(2, 2));
}

/** The words of all wordings, and the everyday words listed beside them. All are folded keys. */
export class Vocabulary {
  private readonly fixed: ReadonlySet<string>;
  private readonly everyday: ReadonlySet<string>;

  constructor(fixed: Iterable<string>, everyday: Iterable<string>) {
    this.fixed = new Set(fixed);
    this.everyday = new Set(everyday);
  }

  isFixed(key: string): boolean {
    return this.fixed.has(key) || ORDINAL_KEYS.has(key);
  }

  /** A word in its own right: never a name, and never a slip of another word. */
  has(key: string): boolean {
    return this.isFixed(key) || this.everyday.has(key);
  }

  /** The fixed words that `key` could be a slip of; none unless one of them is long. */
  resembling(key: string): string[] {
    if (key.length < LONG_WORD - 1 || this.has(key)) return [];
    const words = [...this.fixed].filter((word) => oneSlipApart(key, word));
    return words.some((word) => word.length >= LONG_WORD) ? words : [];
  }

  /** Where a surname that begins at `start` ends, if one does. */
  surnameEnd(tokens: readonly Token[], start: number): number | undefined {
    let end = start + 1;
    while (isJoined(tokens[end]) && isLetters(tokens[end])) end++;
    const words = tokens.slice(start, end);
    // The O of O'Brien is not the preposition.
    const isPrefix = (at: number) => words[at]?.key.length === 1 && /['’]/.test(words[at + 1]?.gap ?? '');
    const isName = words.every((word, at) => isLetters(word) && (isPrefix(at) || !this.has(word.key)));
    return isName && words.some((word) => word.key.length > 1) ? end : undefined;
  }

  isSurname(word: string): boolean {
    const tokens = tokenize(word);
    return /^\p{L}(.*[\p{L}\p{M}])?$/u.test(word) && this.surnameEnd(tokens, 0) === tokens.length;
  }
}
