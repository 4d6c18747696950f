import { fold } from '../common/text.ts';

/** A run of letters or of digits. Whether digit runs form a train, a time or a kilometre is the slot's call. */
export interface Token {
  text: string;
  /** Lower case without diacritics. */
  key: string;
  /** The spaces and punctuation before it. */
  gap: string;
}

export function tokenize(typed: string): Token[] {
  const text = typed.replace(/\p{Cf}/gu, '').normalize('NFC');
  const tokens: Token[] = [];
  let previousEnd = 0;
  for (const { 0: word, index } of text.matchAll(/\p{L}[\p{L}\p{M}]*|\p{N}+/gu)) {
    tokens.push({ text: word, key: fold(word), gap: text.slice(previousEnd, index) });
    previousEnd = index + word.length;
  }
  return tokens;
}

export const keysOf = (text: string): string[] => tokenize(text).map((token) => token.key);

/** The tokens from `start` up to `end` as they were typed, with single spaces. */
export function spell(tokens: readonly Token[], start: number, end: number): string {
  return tokens
    .slice(start, end)
    .map((token, index) => (index === 0 ? token.text : token.gap.replace(/\s+/g, ' ') + token.text))
    .join('');
}

export const isDigits = (token: Token | undefined): token is Token => /^\d+$/.test(token?.key ?? '');

export const isLetters = (token: Token | undefined): token is Token => /^\p{L}/u.test(token?.key ?? '');

export const startsSentence = (token: Token | undefined): boolean => /[.!?]/.test(token?.gap ?? '');

/** Joined to the word before it, as in Nováková-Malá or O'Brien. */
export const isJoined = (token: Token | undefined): boolean => /^[-‐‑'’]$/.test(token?.gap ?? '');

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
