import { parseArgs } from 'node:util';
import { type Language, LANGUAGES } from '../../machines/common/text.ts';
import { unusable } from '../content/unusable.ts';

export const wholeNumber = (name: string, min: number, max: number) => (value: string) => {
  const number = /^\d+$/.test(value.trim()) ? Number(value) : NaN;
  if (number >= min && number <= max) return number;
  throw unusable({}, 'cli.usage.number', { name, min, max, value });
};

export const oneOf = (name: string, choices: readonly string[]) => (value: string) => {
  if (choices.includes(value.toLowerCase())) return value.toLowerCase();
  throw unusable({}, 'cli.usage.choice', { name, choices: choices.join(', '), value });
};

/** Read ahead of the other arguments, because the help and their errors are worded in it. */
export function languageOf(args: string[]): Language {
  const { lang } = parseArgs({ args, strict: false, options: { lang: { type: 'string' } } }).values;
  const chosen = LANGUAGES.find((language) => language === String(lang).toLowerCase());
  return chosen ?? (/^(cs|sk)\b/.test(Intl.DateTimeFormat().resolvedOptions().locale) ? 'cs' : 'en');
}
