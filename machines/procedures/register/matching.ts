import { fold } from '../../common/text.ts';
import { nearestMoment, parseTimeOfDay, wholeMinute, type Seconds } from '../../common/time.ts';
import { agrees } from '../speech.ts';
import type { Duty } from './duty.ts';

/** The stroke through the unused half of column 13 (art. 437). */
export const STROKE = '—';
export const PASSED = 'pr';

const plain = (text: string) =>
  fold(text)
    .replace(/[-‐-―−_]+/g, STROKE)
    .replace(/[\s.]/g, '');

/** Every time in an entry: `7.05`, `7:05`, `705`, `7 h 5 min`, or the minutes alone, as registers are often kept. */
function timesIn(text: string, near: Seconds): Seconds[] {
  const minutesOnly = /^\s*([0-5]?\d)\s*$/.exec(text)?.[1];
  if (minutesOnly)
    return [-1, 0, 1].map((hours) => (Math.floor(near / 3600) + hours) * 3600 + Number(minutesOnly) * 60);
  const marked = text.replace(/^\s*(\d{1,2}) ?(\d{2})\s*$/, '$1.$2');
  return [...marked.matchAll(/(\d{1,2})(?:[.:,]|\s*h\.?\s*)(\d{1,2})/g)].flatMap(([, hours, minutes]) => {
    const time = parseTimeOfDay(`${hours}:${minutes?.padStart(2, '0')}`);
    return time === undefined ? [] : [nearestMoment(time, near)];
  });
}

export function fulfils(text: string, { time, words, text: model }: Duty): boolean {
  if (!time && !words) return readsAs(text, model);
  const said = fold(text)
    .split(/[^\p{L}\p{N}]+/u)
    .join(' ');
  const hasWords = (words ?? []).every((word) =>
    ` ${said} `.includes(` ${fold(word).replace(/[^\p{L}\p{N}]+/gu, ' ')} `),
  );
  const isRight = (stated: Seconds) =>
    !time || (time.spoken ? stated === wholeMinute(time.value) : agrees(stated, time.value));
  return hasWords && (!time || timesIn(text, time.value).some(isRight));
}

export const isMark = (text: string): boolean => [STROKE, PASSED].includes(plain(text));

/** The train that column 1 names: its number, or `PMD`. */
export function trainNamedIn(text: string): string {
  const digits = text.replace(/\D/g, '');
  return plain(text).startsWith('pmd') ? 'PMD' : digits;
}

export const readsAs = (text: string, model: string): boolean => plain(text) === plain(model);
