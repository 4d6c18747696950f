import { z } from 'zod';
import { reject } from '../../common/checked.ts';
import { fold } from '../../common/text.ts';

/** A word without its case, diacritics, spaces and punctuation. */
export const bare = (word: string): string => fold(word).replace(/[^a-z0-9+•]/g, '');

const UNIT = /(m|km\/h|‰)$/i;
/** 1,234 and 1.234 are a thousand times apart, depending on who wrote them. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,](?!000)\d{3}$|^[+-]?[1-9][.,]000$/;
const GROUPED = /^[+-]?\d{1,3}([.,])\d{3}(?!\1)[.,]\d+$/;

function readNumber(typed: string, context: z.RefinementCtx): number {
  const text = typed.replace(/[\s']/g, '').replace(/[−–]/, '-').replace(UNIT, '');
  if (AMBIGUOUS.test(text)) {
    return reject(context, {
      en: `"${typed}" could mean thousands or decimals. Write it without a separator, or with fewer decimals.`,
      cs: `„${typed}“ může znamenat tisíce i desetinná místa. Pište bez oddělovače, nebo s méně desetinnými místy.`,
    });
  }
  const plain = (GROUPED.test(text) ? text.replace(/[.,]/, '') : text).replace(',', '.');
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return Number(plain);
  return reject(context, { en: `"${typed}" is not a number.`, cs: `„${typed}“ není číslo.` });
}

/** A number, also as people type it: `68,5`, `1 200 m`, `−5 ‰`. */
export const quantity = (min: number, max: number) =>
  z.preprocess(
    (value, context) => (typeof value === 'string' ? readNumber(value, context) : value),
    z.number().min(min).max(max),
  );

/** One of the keys, or of the other words listed for it, in any spelling. */
export function choice<Key extends string>(words: Record<Key, string[]>) {
  const keys = Object.keys(words) as Key[];
  const same = (a: string, b: string) => (bare(a) || a.trim()) === (bare(b) || b);
  return z.preprocess(
    (value) =>
      keys.find(
        (key) => typeof value === 'string' && [key, ...words[key]].some((word) => same(value, word)),
      ) ?? value,
    z.enum(keys),
  );
}

const YES = ['true', 'yes', 'y', 'on', 'ano', 'a', 'pravda', '1'];
const NO = ['false', 'no', 'n', 'off', 'ne', 'nepravda', '0'];

export const flag = z.preprocess((value) => {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const word = fold(String(value)).trim();
  return YES.includes(word) || (NO.includes(word) ? false : value);
}, z.boolean());

/** One line of text; YAML and spreadsheets turn a name such as 12 into a number. */
export const words = (longest: number) =>
  z.preprocess((value, context) => {
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    const text = String(value).replace(/\s+/g, ' ').trim();
    if (text === '') return reject(context, { en: 'This text is empty.', cs: 'Tento text je prázdný.' });
    if (!/\p{Cc}/u.test(text)) return text;
    return reject(context, {
      en: 'This text has a control character.',
      cs: 'Tento text obsahuje řídicí znak.',
    });
  }, z.string().max(longest));

/** An object in which a key without a value counts as left out. */
export const fields = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess(
    (value) =>
      typeof value === 'object' && value !== null && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== null))
        : value,
    z.strictObject(shape),
  );
