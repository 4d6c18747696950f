import { fold } from '../common/text.ts';
import type { Wording } from './grammar.ts';
import type { Fields, SpeechContext } from './message.ts';
import { isFreeSlot, placeholder } from './slots/index.ts';
import { isSynonym, type Atom, type Template } from './template.ts';
import { slotPiece, write, type Piece } from './writing.ts';

interface Selection {
  atoms: Atom[];
  stated: readonly string[];
  /** Fields that the atoms need and the message does not give. */
  lacking: string[];
}

/** At each choice, takes the option that lacks least and then states most; the first wins a tie. */
function select(template: Template, fields: Fields, alreadyStated: readonly string[]): Selection {
  const atoms: Atom[] = [];
  const lacking: string[] = [];
  let stated = alreadyStated;
  for (const part of template) {
    if (part.type === 'choice') {
      const best = part.options
        .map((option) => select(option, fields, stated))
        .reduce((a, b) =>
          (b.lacking.length - a.lacking.length || a.stated.length - b.stated.length) < 0 ? b : a,
        );
      atoms.push(...best.atoms);
      lacking.push(...best.lacking);
      stated = best.stated;
      continue;
    }
    atoms.push(part);
    if (!('field' in part)) continue;
    const value = fields[part.field];
    if (part.type === 'set' ? value !== part.value : !value) lacking.push(part.field);
    else if (!stated.includes(part.field)) stated = [...stated, part.field];
  }
  return { atoms, stated, lacking };
}

/** Adds what goes without saying: the wording's defaults, and the second of two equal places. */
function withImplied({ source }: Wording, given: Fields): Fields {
  const fields = { ...given };
  for (const [field, value] of Object.entries(source.defaults)) fields[field] ??= value;
  if (!source.samePlace) return fields;
  const [one, other] = source.samePlace;
  return { ...fields, [one]: fields[one] ?? fields[other], [other]: fields[other] ?? fields[one] };
}

export function render(wording: Wording, given: Fields, context: SpeechContext): string {
  const fields = withImplied(wording, given);
  const { atoms, lacking } = select(wording.template, fields, []);
  if (lacking.length > 0) throw new Error(`The wording ${wording.source.kind} needs ${lacking.join(', ')}`);
  const pieces = atoms.map((atom) =>
    atom.type === 'slot' ? slotPiece(atom, fields[atom.field] ?? '', context) : { atom },
  );
  return write(pieces, context.gender);
}

/** Free words stay Czech, in quotes, unless they are one of the wording's suggestions. */
export function glossFreeWords({ source }: Wording, value: string): string {
  return source.suggestions.find(({ cs }) => fold(cs) === fold(value))?.en ?? `“${value}”`;
}

/** An invalid reading has gaps, so what is lacking shows as an ellipsis. */
export function gloss(wording: Wording, given: Fields): string {
  const fields = withImplied(wording, given);
  const pieces = select(wording.gloss, fields, []).atoms.map((atom): Piece => {
    if (atom.type !== 'slot') return { atom };
    const value = fields[atom.field];
    return { atom, text: value && isFreeSlot(atom.slot) ? glossFreeWords(wording, value) : value || '…' };
  });
  return write(pieces);
}

/** The wording for display: its first form without the optional parts. */
export function pattern(template: Template, opensSentence = true): string {
  const piecesOf = (parts: Template, isTop: boolean): Piece[] =>
    parts.flatMap((part): Piece[] => {
      if (part.type === 'slot') return [{ atom: part, text: placeholder(part.slot) }];
      if (part.type === 'word' && part.female) return [shown(`${part.text}/${part.female}`)];
      if (part.type !== 'choice') return [{ atom: part }];
      const [first = [], ...others] = part.options.filter((_, index) => !isSynonym(part, index));
      if (isTop || first.length === 0 || others.length === 0) return piecesOf(first, false);
      return [shown(`(${[first, ...others].map((option) => pattern(option, false)).join(' | ')})`)];
    });
  return write(piecesOf(template, opensSentence), undefined, opensSentence);
}

const shown = (text: string): Piece => ({ atom: { type: 'word', text, keys: [] } });
