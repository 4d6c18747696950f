import { cardinalWord } from './cardinals.ts';

/** Openings too heavy for a bare consonant before them: ve čtvrté, ze Lhoty, ze druhé, ve dvacet. */
const CLUSTER = /^(čt|dv|druh|tř(i$|etí|ináct|icát)|l[hnvž]|m[šž]|r[tž]|v[sšz]|křt|pš)/;

const TAKES_E: Record<string, RegExp> = {
  v: /^([vf]|měst|[szšž](?![rl][^aáeéěiíoóuúůyý])[^aáeéěiíoóuúůyý])/,
  z: /^[szšž]/,
  k: /^([kg]|[szšž][^aáeéěiíoóuúůyý])/,
};

/** Whether a word is one of the prepositions that gain an -e before some sounds. */
export const isVocalizable = (word: string): boolean => Object.hasOwn(TAKES_E, word.toLowerCase());

/** v or ve, z or ze, k or ke, according to how the next word is pronounced. */
export function vocalize(preposition: string, nextSound: string): string {
  const sound = nextSound.toLowerCase();
  const takesE = TAKES_E[preposition.toLowerCase()]?.test(sound) === true || CLUSTER.test(sound);
  return takesE ? `${preposition}e` : preposition;
}

/** The first word of an hour read aloud, which gives "ve" for 2-4, 12-14 and 20-23. */
export const hourSound = (hour: number): string => cardinalWord(hour) ?? 'dvacet';
