import type { Gender } from './message.ts';

/** Men's surnames that end like a woman's typed without diacritics. */
const MALE_IN_OVA = new Set(['sova', 'podkova', 'casanova']);

/** A guess from the ending. Jirků or Krejčí can be either, so `SpeechContext.gender` overrides it. */
export function genderOf(surname: string): Gender {
  const name = surname.trim().normalize('NFC').toLowerCase();
  return /(á|ova)$/.test(name) && !MALE_IN_OVA.has(name) ? 'female' : 'male';
}
