import { parseTimeOfDay } from '../../common/time.ts';
import { vocalize } from '../../phrases/czech/prepositions.ts';
import { cardinalWord } from '../../phrases/czech/cardinals.ts';
import type { PlaceName } from '../../phrases/message.ts';
import { BLANKS, CLAUSES, wordingOn, type Blank, type Clause, type ClauseKind, type Form } from './forms.ts';

export type Piece = string | { blank: Blank; inCase?: 'genitive' | 'dative' | 'locative' };

/** A stretch of a clause; with `needs`, it is struck out while that blank is empty. */
export interface Stretch {
  pieces: Piece[];
  needs?: Blank;
}

export type PlaceLookup = (id: string) => PlaceName | undefined;

const CASES = { gen: 'genitive', dat: 'dative', loc: 'locative' } as const;

function piecesOf(text: string): Piece[] {
  return text
    .split(/\{([\w.]+)\}/)
    .map((part, index): Piece => {
      const [blank, inCase] = part.split('.');
      return index % 2 === 0 ? part : { blank: blank as Blank, inCase: CASES[inCase as keyof typeof CASES] };
    })
    .filter((piece) => piece !== '');
}

/** A clause that is foreign to a form is still shown, in the words of its own. */
export function stretchesOf(form: Form, kind: ClauseKind): Stretch[] {
  const wording = wordingOn(form, kind) ?? Object.values(CLAUSES[kind])[0] ?? '';
  return wording.split(/[[\]]/).flatMap((text, index) => {
    const pieces = piecesOf(text);
    const needs = index % 2 === 1 ? pieces.find((piece) => typeof piece !== 'string')?.blank : undefined;
    return pieces.length > 0 ? [{ pieces, needs }] : [];
  });
}

export const blanksIn = (stretches: Stretch[]): Blank[] =>
  stretches.flatMap(({ pieces }) =>
    pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.blank)),
  );

/** `2,65` and `2.650` are the same place; NaN if it is no number. */
export const numberIn = (value: string | undefined): number =>
  /^\d+([.,]\d+)?$/.test(value?.replace(/\s/g, '') ?? '')
    ? Number(value?.replace(/\s/g, '').replace(',', '.'))
    : NaN;

/** What is written in a blank. */
export function blankText(
  { blank, inCase }: Exclude<Piece, string>,
  { values }: Clause,
  places: PlaceLookup,
): string {
  const value = values[blank] ?? '';
  const type = BLANKS[blank];
  if (type === 'sentence') return '';
  if (!value) return '.....';
  if (type === 'station' || type === 'block-post')
    return places(value)?.[inCase ?? 'name'] ?? places(value)?.locative ?? value;
  // Appendix 20: the number of a line track is written in words.
  if (type === 'line-track') return cardinalWord(Number(value)) ?? value;
  return type === 'km' ? value.replace('.', ',') : value;
}

export function clauseText(form: Form, clause: Clause, places: PlaceLookup): string {
  return stretchesOf(form, clause.kind)
    .filter(({ needs }) => !needs || clause.values[needs])
    .flatMap(({ pieces }) => pieces)
    .map((piece) => (typeof piece === 'string' ? piece : blankText(piece, clause, places)))
    .join('')
    .replace(/ ([vzk]) (?=(\p{Lu}\p{Ll}+))/gu, (_, word: string, next: string) => ` ${vocalize(word, next)} `)
    .trim();
}

function sameValue(blank: Blank, a = '', b = ''): boolean {
  if (blank === 'time') return parseTimeOfDay(a) === parseTimeOfDay(b);
  const numeric = BLANKS[blank] === 'km' || BLANKS[blank] === 'number';
  return numeric && a && b ? numberIn(a) === numberIn(b) : a.toLowerCase() === b.toLowerCase();
}

/** A stretch of line may be named from either end. */
const reversed = ({ kind, values }: Clause): Clause => ({
  kind,
  values: { ...values, fromKm: values.toKm, toKm: values.fromKm },
});

/** Whether two clauses say the same, leaving some blanks aside. */
export function sameClause(a: Clause, b: Clause, except: Blank[] = []): boolean {
  const blanks = (Object.keys(BLANKS) as Blank[]).filter((blank) => !except.includes(blank));
  const between = { ...b, values: { ...b.values, from: b.values.to, to: b.values.from } };
  return (
    a.kind === b.kind &&
    [b, reversed(b), ...(b.kind === 'crossing' ? [between] : [])].some(({ values }) =>
      blanks.every((blank) => sameValue(blank, a.values[blank], values[blank])),
    )
  );
}

export const sameClauses = (a: Clause[], b: Clause[]): boolean =>
  a.length === b.length && a.every((clause) => b.some((other) => sameClause(clause, other)));
