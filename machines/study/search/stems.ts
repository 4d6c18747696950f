import { fold, type Language } from '../../common/text.ts';

const SHORTEST_STEM = 3;

/** Of nouns, adjectives and verbs, without diacritics, because people type without them. */
const CZECH_ENDINGS = `
  ovanymi ovaneho ovanemu ovanych ovanim ovanym ovanou ovani ovany ovana ovane ovano ovan ovat ovali ovala
  ovalo ovaly oval ujeme ujete ujici ujes ujte ujou uje uji uju uj ovymi oveho ovemu ovych ovym ovou ovem
  ovy ova ove ovi ovo anymi enymi aneho eneho anych enych anim enim anym enym anou enou ani eni any eny
  ana ena ane ene ano eno an en aji eji ame eme ime ate ete ite ala ali alo aly ila ili ilo ily at et it
  al il ich ych ech ach ami emi imi ymi eho iho emu imu am em im ym um ou a e i o u y`
  .trim()
  .split(/\s+/)
  .sort((a, b) => b.length - a.length);

const isVowel = (letter = '') => /[aeiouy]/.test(letter);

function withoutCzechEnding(word: string): string {
  const ending = CZECH_ENDINGS.find(
    (candidate) => word.endsWith(candidate) && word.length - candidate.length >= SHORTEST_STEM,
  );
  return ending ? word.slice(0, -ending.length) : word;
}

function czechStem(word: string): string {
  // Twice, because a bare stem can itself look inflected: signál and signálu, doprava and dopravení.
  const once = withoutCzechEnding(word);
  const stem = once.length > 5 && !isVowel(once.at(-1)) ? withoutCzechEnding(once) : once;
  return (
    stem
      // The e that comes and goes: odhlášek, návěstidel, dopraven.
      .replace(/(?<=.[^aeiouy])e(?=[bckln]$)/, '')
      // The n of adjectives, which dopraven has lost as if it were an ending.
      .replace(/(?<=....[^aeiouy])n$/, '')
      // The consonants that alternate: odhlášce, dráze.
      .replace(/c$/, 'k')
      .replace(/(?<=..)z$/, 'h')
  );
}

function englishStem(word: string): string {
  const singular = word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..[^su])s$/, '');
  return singular
    .replace(/(?<=...)ied$/, 'y')
    .replace(/(?<=....)(ance|ment|ation|ure|ly)$|(?<=...)(ing|ed)$/, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=..)([^aeiou])\1$/, '$1');
}

export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** `word` is one of `wordsOf`. */
export function stemOf(word: string, language: Language): string {
  if (/\d/.test(word)) return word;
  return language === 'cs' ? czechStem(word) : englishStem(word);
}
