import { fold } from '../../common/text.ts';

export const CASES = ['nom', 'gen', 'dat', 'acc', 'loc', 'ins'] as const;
export type Case = (typeof CASES)[number];

/** Feminine, to agree with kolej. */
const UNITS = (
  'nultá první druhá třetí čtvrtá pátá šestá sedmá osmá devátá desátá ' +
  'jedenáctá dvanáctá třináctá čtrnáctá patnáctá šestnáctá sedmnáctá osmnáctá devatenáctá'
).split(' ');
const TENS = 'dvacátá třicátá čtyřicátá padesátá šedesátá sedmdesátá osmdesátá devadesátá'.split(' ');
const ENDINGS: Record<Case, string> = { nom: 'á', gen: 'é', dat: 'é', acc: 'ou', loc: 'é', ins: 'ou' };

/** `druhé`, `dvacátou první`; undefined above 99. */
export function ordinalWords(value: number, inCase: Case): string | undefined {
  if (value > 99) return undefined;
  const words = value < 20 ? [UNITS[value]] : [TENS[Math.floor(value / 10) - 2]];
  if (value > 20 && value % 10 > 0) words.push(UNITS[value % 10]);
  return words.join(' ').replace(/á(?= |$)/g, ENDINGS[inCase]);
}

const VALUES = new Map<string, number>();
export const ORDINAL_KEYS = new Set<string>();
for (const inCase of CASES) {
  for (let value = 0; value <= 99; value++) {
    const key = fold(ordinalWords(value, inCase) ?? '');
    VALUES.set(`${inCase} ${key}`, value);
    if (!key.includes(' ')) ORDINAL_KEYS.add(key);
  }
}

/** The number that folded ordinal words stand for in this case. */
export const ordinalValue = (key: string, inCase: Case): number | undefined => VALUES.get(`${inCase} ${key}`);
