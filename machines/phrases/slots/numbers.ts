import { formatMinute, formatRailwayTime, parseTimeOfDay } from '../../common/time.ts';
import { cardinalValue, cardinalWord } from '../czech/cardinals.ts';
import { ordinalValue, ordinalWords } from '../czech/ordinals.ts';
import { hourSound } from '../czech/prepositions.ts';
import { problem } from '../problems.ts';
import { capitalize, isDigits, spell, type Token } from '../tokens.ts';
import type { Filling, SlotType } from './slot-type.ts';

const hasDigits = (token: Token | undefined, most: number): token is Token =>
  isDigits(token) && token.key.length <= most;

const looksLikeTime = (hours: Token | undefined, minutes: Token | undefined) =>
  hasDigits(hours, 2) && isDigits(minutes) && minutes.key.length === 2 && /^[.:]$/.test(minutes.gap);

export const train: SlotType = {
  label: { cs: 'číslo vlaku', en: 'train' },
  read({ tokens }, start) {
    const [first, second] = [tokens[start], tokens[start + 1]];
    if (!hasDigits(first, 6) || looksLikeTime(tokens[start - 1], first) || looksLikeTime(first, second))
      return [];
    const grouped = first.key.length <= 3 && isDigits(second) && second.key.length === 3;
    return [
      grouped ? { end: start + 2, value: first.key + second.key } : { end: start + 1, value: first.key },
    ];
  },
  write: (value) => value.replace(/^(\d{2,3})(\d{3})$/, '$1 $2'),
};

function timeFilling(tokens: readonly Token[], start: number, end: number, clock: string): Filling {
  const seconds = parseTimeOfDay(clock);
  return seconds === undefined
    ? { end, problem: problem('impossible-time', { said: spell(tokens, start, end) }) }
    : { end, value: formatMinute(seconds) };
}

function railwayTime(value: string): string {
  const seconds = parseTimeOfDay(value);
  return seconds === undefined ? value : formatRailwayTime(seconds);
}

export const time: SlotType = {
  label: { cs: 'čas', en: 'time' },
  read({ tokens }, start) {
    const [hours, minutes] = [tokens[start], tokens[start + 1]];
    if (!isDigits(hours)) return [];
    if (!isDigits(minutes)) return [timeFilling(tokens, start, start + 1, hours.key)];
    return [timeFilling(tokens, start, start + 2, `${hours.key}:${minutes.key}`)];
  },
  write: railwayTime,
  sound: (value) => hourSound(parseInt(value)),
};

/** `15 h 30 min`, as the register entries of art. 248 have it. */
export const longTime: SlotType = {
  ...time,
  read(speech, start, inCase) {
    const [hours, h, minutes, min] = speech.tokens.slice(start, start + 4);
    if (!isDigits(hours) || h?.key !== 'h' || !isDigits(minutes) || min?.key !== 'min') {
      return time.read(speech, start, inCase);
    }
    return [timeFilling(speech.tokens, start, start + 4, `${hours.key}:${minutes.key.padStart(2, '0')}`)];
  },
  write: (value) => `${railwayTime(value).replace('.', ' h ')} min`,
};

/** The value has a decimal point, so that `Number` reads it. */
export const km: SlotType = {
  label: { cs: 'kilometr', en: 'km' },
  read({ tokens }, start) {
    const [whole, fraction] = [tokens[start], tokens[start + 1]];
    if (!hasDigits(whole, 3)) return [];
    const decimal = hasDigits(fraction, 3) && /[.,]/.test(fraction.gap);
    return [
      decimal
        ? { end: start + 2, value: `${whole.key}.${fraction.key}` }
        : { end: start + 1, value: whole.key },
    ];
  },
  write: (value) => value.replace('.', ','),
};

export const number: SlotType = {
  label: { cs: 'číslo', en: 'number' },
  read({ tokens }, start) {
    const token = tokens[start];
    return hasDigits(token, 6) ? [{ end: start + 1, value: token.key }] : [];
  },
  write: (value) => value,
};

/** D2 spells out low tracks ("ze čtvrté koleje") and gives high ones in digits ("po 91. koleji"). */
const HIGHEST_SPELLED_TRACK = 20;

export const track: SlotType = {
  label: { cs: 'číslo koleje', en: 'track' },
  spelled: true,
  read({ tokens }, start, inCase) {
    const [first, second] = [tokens[start], tokens[start + 1]];
    if (!first) return [];
    if (/^\d{1,3}$/.test(first.key)) {
      const lettered = second?.gap === '' && /^[a-z]$/.test(second.key);
      return [
        { end: start + (lettered ? 2 : 1), value: `${Number(first.key)}${lettered ? second.key : ''}` },
      ];
    }
    const compound = second && ordinalValue(`${first.key} ${second.key}`, inCase);
    if (compound !== undefined) return [{ end: start + 2, value: String(compound) }];
    const simple = ordinalValue(first.key, inCase);
    return simple === undefined ? [] : [{ end: start + 1, value: String(simple) }];
  },
  write(value, inCase) {
    if (!/^\d+$/.test(value)) return value;
    return (Number(value) <= HIGHEST_SPELLED_TRACK && ordinalWords(Number(value), inCase)) || `${value}.`;
  },
  sound: (value) => ordinalWords(parseInt(value), 'nom') ?? 'sto',
};

/** "první, druhé a páté", whose value is `1,2,5`. */
export const tracks: SlotType = {
  ...track,
  label: { cs: 'čísla kolejí', en: 'tracks' },
  read(speech, start, inCase) {
    const [first] = track.read(speech, start, inCase);
    if (!first) return [];
    const next = first.end + (speech.tokens[first.end]?.key === 'a' ? 1 : 0);
    const longer = tracks.read(speech, next, inCase);
    return [...longer.map(({ end, value }) => ({ end, value: `${first.value},${value}` })), first];
  },
  write(value, inCase, context) {
    const words = value.split(',').map((each) => track.write(each, inCase, context));
    return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' a ');
  },
};

/** Se 42, L5 or S, whose values are `Se42`, `L5` and `S`. */
export const signal: SlotType = {
  label: { cs: 'návěstidlo', en: 'signal' },
  read({ tokens }, start) {
    const [letters, digits] = [tokens[start], tokens[start + 1]];
    if (!letters || !/^(se|[ls]c?)$/.test(letters.key)) return [];
    const name = capitalize(letters.key);
    return [
      hasDigits(digits, 3) ? { end: start + 2, value: name + digits.key } : { end: start + 1, value: name },
    ];
  },
  write: (value) => value.replace(/^Se(?=\d)/, 'Se '),
  sound: (value) => (value.startsWith('Se') ? 'se' : 'el'),
};

/** A track named after the noun, as art. 470 does for a variant: "po koleji jedna a". */
export const trackName: SlotType = {
  label: track.label,
  read({ tokens }, start) {
    const [first, second] = [tokens[start], tokens[start + 1]];
    const key = first?.key ?? '';
    const value = /^\d{1,3}$/.test(key) ? Number(key) : cardinalValue(key);
    if (value === undefined) return [];
    // Later letters are prepositions: k, o, s, u, v, z.
    const letter = second && /^[a-h]$/.test(second.key) ? second.key : '';
    return [{ end: start + (letter ? 2 : 1), value: `${value}${letter}` }];
  },
  write(value) {
    const [, digits, letter] = /^(\d+)([a-h]?)$/.exec(value) ?? [];
    const word = cardinalWord(Number(digits));
    return word ? `${word} ${letter}`.trim() : value;
  },
};

/** A higher number is a crossing keeper's post: "Rozumí 280". */
const HIGHEST_BOX = 20;

/** Stavědlo and stanoviště are neuter, and a neuter ordinal is spelled like the feminine genitive: druhé. */
export const box: SlotType = {
  label: { cs: 'číslo stanoviště', en: 'box' },
  spelled: true,
  read: (speech, start) =>
    track.read(speech, start, 'gen').filter(({ value }) => Number(value) <= HIGHEST_BOX),
  write: (value, _, context) => track.write(value, 'gen', context),
};
