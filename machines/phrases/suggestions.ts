import type { Grammar, Wording } from './grammar.ts';
import type { Fields, SpeechContext } from './message.ts';
import { glossFreeWords } from './render.ts';
import { isFreeSlot, isSurnameSlot, SLOT_TYPES, type SlotName } from './slots/index.ts';
import type { Atom, Slot } from './template.ts';

/** The values on offer, written as in `Fields`. Places and posts come from the speech context. */
export interface CompletionContext extends SpeechContext {
  trains?: readonly string[];
  times?: readonly string[];
  /** The speaker's own. */
  surname?: string;
  tracks?: readonly string[];
  boxes?: readonly string[];
  kms?: readonly string[];
  /** By field, in place of the lists above: `{ place: ['Popelín'] }`. */
  values?: Readonly<Record<string, readonly string[] | undefined>>;
  /** Only these wordings, in this order. By default every spoken one. */
  kinds?: readonly string[];
}

function valuesOfType(wording: Wording, slot: SlotName, context: CompletionContext): readonly string[] {
  if (isFreeSlot(slot)) return wording.source.suggestions.map(({ cs }) => cs);
  if (isSurnameSlot(slot)) return context.surname ? [context.surname] : [];
  if (slot === 'place') return context.places?.map(({ name }) => name) ?? [];
  const { trains, times, tracks, boxes, kms, posts } = context;
  const lists = {
    train: trains,
    time: times,
    longTime: times,
    track: tracks,
    box: boxes,
    km: kms,
    post: posts,
  };
  return (lists as Partial<Record<SlotName, readonly string[]>>)[slot] ?? [];
}

/** The values for a slot that do not contradict what the message has stated so far. */
export function valuesFor(
  wording: Wording,
  { field, slot }: Slot,
  stated: Fields,
  context: CompletionContext,
): readonly string[] {
  const partner = (pair: readonly string[] | undefined) =>
    pair?.includes(field) ? stated[pair.find((other) => other !== field) ?? ''] : undefined;
  const settled = stated[field] ?? partner(wording.source.samePlace);
  if (settled !== undefined) return [settled];
  const excluded = partner(wording.source.differentPlace);
  return (context.values?.[field] ?? valuesOfType(wording, slot, context)).filter(
    (value) => value !== excluded,
  );
}

const keysIn = (atoms: readonly Atom[]) =>
  atoms.flatMap((atom) => (atom.type === 'word' ? atom.keys.slice(0, 1) : []));

/** English for fixed words, pieced together from the longest runs that have a hint. */
function translate(hints: Grammar['hints'], keys: readonly string[]): string[] | undefined {
  if (keys.length === 0) return [];
  for (let length = keys.length; length > 0; length--) {
    const head = hints.get(keys.slice(0, length).join(' '));
    const tail = head === undefined ? undefined : translate(hints, keys.slice(length));
    if (head !== undefined && tail) return [head, ...tail];
  }
  return undefined;
}

export function hintForWords({ hints }: Grammar, wording: Wording, atoms: readonly Atom[]): string {
  return translate(hints, keysIn(atoms))?.join(' ') ?? wording.source.title.en;
}

export function hintForValue(
  { hints }: Grammar,
  wording: Wording,
  atoms: readonly Atom[],
  { slot }: Slot,
  value: string,
): string {
  if (isFreeSlot(slot)) return glossFreeWords(wording, value);
  const preposition = translate(hints, keysIn(atoms)) ?? [];
  const noun = preposition.length === 0 || slot === 'track' ? [SLOT_TYPES[slot].label.en] : [];
  return [...preposition, ...noun, value].join(' ');
}
