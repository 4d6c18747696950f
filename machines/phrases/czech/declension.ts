import { keysOf } from '../tokens.ts';
import type { Case } from './ordinals.ts';

// Guesswork for when nobody has listed the places with their cases.

const ENDING = /(?<=..)(ach|ech|ich|ych|eho|iho|emu|ou|em|im|um|am|[aeiouy])$/;

/** What the cases of one word share: Jihlávce and Jihlávky, Okříškách and Okříšek, Praze and Prahy. */
function stem(key: string): string {
  return key
    .replace(ENDING, '')
    .replace(/(?<=..)e(?=[^aeiouy]$)/, '')
    .replace(/u(?=[^aeiouy]$)/, 'o')
    .replace(/c$/, 'k')
    .replace(/ch$/, 's')
    .replace(/[hg]$/, 'z');
}

const stems = (name: string) => keysOf(name).map(stem).join(' ');

export const looksLikeSamePlace = (one: string, other: string): boolean => stems(one) === stems(other);

const NOMINATIVES: Partial<Record<Case, [RegExp, string][]>> = {
  gen: [
    [/(ov|[iíyý]n)a$/, '$1'],
    [/ic$/, 'ice'],
    [/an$/, 'any'],
    [/(sk|[dlr]n|ěst)a$/, '$1o'],
    [/(av|k|ot|ah)y$/, '$1a'],
    [/é$/, 'á'],
  ],
  loc: [
    [/(ov|[iíyý]n)[eě]$/, '$1'],
    [/ic(i|ích)$/, 'ice'],
    [/anech$/, 'any'],
    [/sku$/, 'sko'],
    [/(av|ot)ě$/, '$1a'],
    [/é$/, 'á'],
  ],
};

/** Undoes the regular endings of one-word names and leaves any other name as it was said. */
export function guessNominative(name: string, inCase: Case): string {
  const rule = /[ -]/.test(name) ? undefined : NOMINATIVES[inCase]?.find(([ending]) => ending.test(name));
  return rule ? name.replace(...rule) : name;
}
