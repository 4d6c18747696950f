import { capitalize, isJoined, isLetters, startsSentence } from '../tokens.ts';
import type { Filling, SlotType, Speech } from './slot-type.ts';

/**
 * Someone who punctuates also sets off their surname, or at least capitalises it. Otherwise the last
 * word of "…, protože hoří pražce." would pass for one.
 */
function lastWordRunsOn({ tokens }: Speech): boolean {
  const last = tokens.at(-1);
  if (!last || last.gap.trim() !== '' || /^\p{Lu}\p{Ll}/u.test(last.text)) return false;
  return tokens.some((token) => isLetters(token) && startsSentence(token));
}

function readFreeWords(speech: Speech, start: number, fewest: number): Filling[] {
  const { tokens } = speech;
  const fillings: Filling[] = [];
  let value = '';
  for (const [offset, token] of tokens.slice(start).entries()) {
    const end = start + offset + 1;
    // Free words must not smuggle in a second message (art. 239).
    if (startsSentence(token) && speech.isWordingFrom(end - 1)) return [];
    value += offset === 0 ? token.text : token.gap.replace(/\s+/g, ' ') + token.text;
    const cutsOff = isJoined(tokens[end]) || (end === tokens.length - 1 && lastWordRunsOn(speech));
    if (offset + 1 >= fewest && !cutsOff) fillings.push({ end, value, guessed: true });
  }
  return fillings.reverse();
}

export const words: SlotType = {
  label: { cs: 'vlastními slovy', en: 'own words' },
  read: (speech, start) => readFreeWords(speech, start, 1),
  write: (value) => value.trim(),
};

/** Free words after a finished message. A single word, or one run on, is an added word instead. */
export const sentence: SlotType = {
  ...words,
  read: (speech, start) => (startsSentence(speech.tokens[start]) ? readFreeWords(speech, start, 2) : []),
  write: (value) => capitalize(value.trim()),
};
