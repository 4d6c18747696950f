import { fold } from '../../common/text.ts';
import { guessNominative } from '../czech/declension.ts';
import { problem } from '../problems.ts';
import { capitalize, isDigits, isJoined, isLetters, spell, type Token } from '../tokens.ts';
import { declined, placesAt, postsAt } from './directory.ts';
import type { Filling, SlotType, Speech } from './slot-type.ts';

const LONGEST_NAME = 6;
/** Inside a name only: Ústí nad Labem, Zastávka u Brna. */
const CONNECTIVES = new Set(['nad', 'pod', 'u', 'na']);

const leavesNameOpen = (token: Token) => CONNECTIVES.has(token.key) || /..ych$/.test(token.key);

/** Keeps capitals that look deliberate (Jihlava město, Most II, McAdam) and repairs any others. */
function withCapitals(name: string): string {
  const deliberate = /^(Ma?c|[OD]['’])?\p{Lu}\p{Ll}+([ .-]+(\p{Lu}?\p{Ll}+|[IVX]+|\d+))*$/u;
  if (deliberate.test(name)) return name;
  return name.toLowerCase().replace(/[\p{L}\p{M}]+/gu, (word) => {
    if (/^[ivx]+$/.test(word)) return word.toUpperCase();
    return CONNECTIVES.has(word) ? word : capitalize(word);
  });
}

/** Where a name that nobody listed could end. Punctuation and ordinary words bound it. */
function unlistedNameEnds({ tokens, vocabulary }: Speech, start: number): number[] {
  const ends: number[] = [];
  let previous: Token | undefined;
  for (const [offset, token] of tokens.slice(start, start + LONGEST_NAME).entries()) {
    const ordinary = vocabulary.has(token.key) && !(previous && CONNECTIVES.has(token.key));
    if (!isLetters(token) || ordinary) break;
    if (previous && !leavesNameOpen(previous)) {
      const abbreviated = previous.key.length <= 2;
      if (!abbreviated && /[^\s'’‐‑–-]/.test(token.gap)) break;
      if (!isJoined(token) && vocabulary.resembling(token.key).length > 0) break;
    }
    if (!leavesNameOpen(token)) ends.unshift(start + offset + 1);
    previous = token;
  }
  return ends.sort((a, b) => Number(isJoined(tokens[a])) - Number(isJoined(tokens[b])));
}

const unknown = (speech: Speech, start: number, ends: number[], code: 'unknown-place' | 'unknown-post') =>
  ends.map((end): Filling => ({ end, problem: problem(code, { said: spell(speech.tokens, start, end) }) }));

export const place: SlotType = {
  label: { cs: 'dopravna', en: 'place' },
  read(speech, start, inCase) {
    const { tokens, context } = speech;
    if (!context.places) {
      return unlistedNameEnds(speech, start).map((end) => {
        return {
          end,
          value: guessNominative(withCapitals(spell(tokens, start, end)), inCase),
          guessed: true,
        };
      });
    }
    const entries = placesAt(context.places, tokens, start);
    if (entries.length === 0) return unknown(speech, start, unlistedNameEnds(speech, start), 'unknown-place');
    return entries.map(({ keys, named, spelling }) => {
      const [end, value, expected] = [start + keys.length, named.name, declined(named, inCase)];
      if (fold(spelling) === fold(expected)) return { end, value };
      return { end, value, problem: problem('wrong-case', { said: spell(tokens, start, end), expected }) };
    });
  },
  write(value, inCase, { places }) {
    const known = places?.find(({ name }) => name === value);
    return known ? declined(known, inCase) : value;
  },
};

/** A line post goes by a name or, if it is a crossing keeper's, by a number (art. 226). */
export const post: SlotType = {
  label: { cs: 'stanoviště', en: 'post' },
  read(speech, start) {
    const { tokens, context } = speech;
    const entries = context.posts ? postsAt(context.posts, tokens, start) : [];
    if (entries.length > 0)
      return entries.map(({ keys, named }) => ({ end: start + keys.length, value: named }));
    const bare = isDigits(tokens[start]) ? [start + 1] : unlistedNameEnds(speech, start);
    const ends = bare.flatMap((end) =>
      isLetters(tokens[start]) && isDigits(tokens[end]) ? [end + 1, end] : [end],
    );
    if (context.posts) return unknown(speech, start, ends, 'unknown-post');
    return ends.map((end) => ({ end, value: withCapitals(spell(tokens, start, end)), guessed: true }));
  },
  write: (value) => value,
};

export const surname: SlotType = {
  label: { cs: 'příjmení', en: 'surname' },
  read({ tokens, vocabulary }, start) {
    const end = vocabulary.surnameEnd(tokens, start);
    return end === undefined ? [] : [{ end, value: withCapitals(spell(tokens, start, end)), guessed: true }];
  },
  write: (value) => value,
};

/** A surname where a place could stand as well: "Rozumím Sruby" is a failed confirmation, not a signature. */
export const signature: SlotType = {
  ...surname,
  read(speech, start, inCase) {
    const { places, posts } = speech.context;
    const isListed =
      (places && placesAt(places, speech.tokens, start).length > 0) ||
      (posts && postsAt(posts, speech.tokens, start).length > 0);
    return isListed ? [] : surname.read(speech, start, inCase);
  },
};
