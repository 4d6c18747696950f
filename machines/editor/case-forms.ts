import type { PlaceName } from '../phrases/message.ts';

type Endings = [genitive: string, dative: string, locative: string];

/** The first pattern that matches a word's end decides. Czech place names have exceptions, so these are only suggestions. */
const PATTERNS: [RegExp, Endings][] = [
  [/á$/, ['é', 'é', 'é']],
  [/[ýé]$/, ['ého', 'ému', 'ém']],
  [/í$/, ['í', 'í', 'í']],
  [/ice$/, ['ic', 'icím', 'icích']],
  [/ky$/, ['k', 'kům', 'kách']],
  [/y$/, ['', 'ům', 'ech']],
  [/ště$/, ['ště', 'šti', 'šti']],
  [/e$/, ['e', 'i', 'i']],
  [/ka$/, ['ky', 'ce', 'ce']],
  [/cha$/, ['chy', 'še', 'še']],
  [/ha$/, ['hy', 'ze', 'ze']],
  [/ra$/, ['ry', 'ře', 'ře']],
  [/(?<=[lsz])a$/, ['y', 'e', 'e']],
  [/a$/, ['y', 'ě', 'ě']],
  [/(?<=[kh])o$/, ['a', 'u', 'u']],
  [/o$/, ['a', 'u', 'ě']],
  [/ec$/, ['ce', 'ci', 'ci']],
  [/ek$/, ['ku', 'ku', 'ku']],
  [/(?<=[^aeiouyáéíóúý][zš])eň$|(?<=[lz])eň$/, ['ně', 'ni', 'ni']],
  [/ň$/, ['ně', 'ni', 'ni']],
  [/(?<=[sc]lav|[ií]m)$/, ['i', 'i', 'i']],
  [/(?<=[cčjřšž]|yšl)$/, ['e', 'i', 'i']],
  [/(?<=ov|[íýú]n)$/, ['a', 'u', 'ě']],
  [/(?<=[bdmnptv])$/, ['u', 'u', 'ě']],
  [/$/, ['u', 'u', 'u']],
];

const PLURAL_ADJECTIVE: Endings = ['ých', 'ým', 'ých'];

/** What follows a preposition or a dash keeps its form: Ústí nad Labem, v Ústí nad Labem. */
const FIXED_TAIL = /( (?:nad|pod|u|na|ve?|při) .*|\s?[-–].*)$/;

function declined(words: string[], inCase: 0 | 1 | 2): string {
  const isPlural = /(ice|y)$/.test(words.at(-1) ?? '');
  return words
    .map((word, index) => {
      const isAdjective = index < words.length - 1;
      if (isAdjective && isPlural && word.endsWith('é')) return word.slice(0, -1) + PLURAL_ADJECTIVE[inCase];
      if (isAdjective && word.endsWith('í')) {
        const feminine = /[aáeň]$/.test(words.at(-1) ?? '');
        return word + (isPlural ? ['ch', 'm', 'ch'] : feminine ? ['', '', ''] : ['ho', 'mu', 'm'])[inCase];
      }
      const [pattern, endings] = PATTERNS.find(([candidate]) => candidate.test(word)) ?? [];
      return pattern && endings ? word.replace(pattern, endings[inCase]) : word;
    })
    .join(' ');
}

export function suggestCaseForms(typed: string): Required<PlaceName> {
  const name = typed.trim().normalize('NFC');
  const tail = FIXED_TAIL.exec(name)?.[0] ?? '';
  const words = name
    .slice(0, name.length - tail.length)
    .split(/\s+/)
    .filter(Boolean);
  return {
    name: typed,
    genitive: declined(words, 0) + tail,
    dative: declined(words, 1) + tail,
    locative: declined(words, 2) + tail,
  };
}
