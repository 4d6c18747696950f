import { isVocalizable, vocalize } from './czech/prepositions.ts';
import { genderOf } from './gender.ts';
import type { Gender, SpeechContext } from './message.ts';
import { isSurnameSlot, SLOT_TYPES } from './slots/index.ts';
import type { Atom, Slot } from './template.ts';
import { capitalize } from './tokens.ts';

/** An atom ready to be written; a slot comes with its value and the text of that value. */
export interface Piece {
  atom: Atom;
  value?: string;
  text?: string;
}

export const slotPiece = (atom: Slot, value: string, context: SpeechContext): Piece => ({
  atom,
  value,
  text: SLOT_TYPES[atom.slot].write(value, atom.case, context),
});

const isSpoken = ({ atom }: Piece) => atom.type === 'word' || atom.type === 'slot';

const takesCapital = ({ atom }: Piece) => atom.type !== 'slot' || SLOT_TYPES[atom.slot].spelled === true;

function soundOf({ atom, value, text = '' }: Piece): string {
  if (atom.type === 'word') return atom.text;
  return (atom.type === 'slot' && value !== undefined && SLOT_TYPES[atom.slot].sound?.(value)) || text;
}

/** A verb agrees with the surname after it; `speaker` settles it when that surname is the speaker's own. */
function genderFor(following: readonly Piece[], speaker: Gender | undefined): Gender {
  const named = following.find(({ atom }) => atom.type === 'slot' && isSurnameSlot(atom.slot));
  const isOther = named?.atom.type === 'slot' && !['surname', 'callerSurname'].includes(named.atom.field);
  return (isOther ? undefined : speaker) ?? genderOf(named?.value ?? '');
}

function textOf(piece: Piece, following: readonly Piece[], speaker: Gender | undefined): string {
  const { atom } = piece;
  if (atom.type !== 'word') return piece.text ?? '';
  if (atom.female) return genderFor(following, speaker) === 'female' ? atom.female : atom.text;
  const next = isVocalizable(atom.text) ? following.find(isSpoken) : undefined;
  return next ? vocalize(atom.text, soundOf(next)) : atom.text;
}

/** Joins pieces with their spaces, punctuation, v or ve, and a capital after each sentence. */
export function write(pieces: readonly Piece[], speaker?: Gender, opensSentence = true): string {
  let text = '';
  let space = '';
  let capital = opensSentence;
  pieces.forEach((piece, index) => {
    const { atom } = piece;
    if (atom.type === 'mark' && text !== '') {
      if ('„–'.includes(atom.text)) text += ` ${atom.text}`;
      else if (atom.text !== '.' || !/[.?!]$/.test(text)) text = text.replace(/,$/, '') + atom.text;
      space = '„-'.includes(atom.text) ? '' : ' ';
      capital ||= '.?!'.includes(atom.text);
    } else if (isSpoken(piece)) {
      const word = textOf(piece, pieces.slice(index + 1), speaker);
      text += space + (capital && takesCapital(piece) ? capitalize(word) : word);
      [space, capital] = [' ', false];
    }
  });
  return text;
}
