import type { Text } from '../common/text.ts';
import { continuations, type Continuation } from './continuations.ts';
import { genderOf } from './gender.ts';
import type { Grammar, Wording } from './grammar.ts';
import type { Node } from './graph.ts';
import { Matcher, statedFields, type Step } from './match.ts';
import { isTooLong } from './parse.ts';
import { isFreeSlot, SLOT_TYPES } from './slots/index.ts';
import { hintForValue, hintForWords, valuesFor, type CompletionContext } from './suggestions.ts';
import { keysOf, tokenize } from './tokens.ts';
import { slotPiece, write, type Piece } from './writing.ts';

export interface CompletionOption {
  /** A run of fixed words, or a value with its v or z. */
  label: string;
  /** In English. */
  hint: string;
  /** The whole message once this is chosen. */
  text: string;
  kinds: string[];
  /** The field that a value fills. */
  field?: string;
  /** Opens a part that most messages go without, such as a banker. */
  optional: boolean;
}

export interface Completion {
  /** The text is a valid message as it stands. There may still be options. */
  complete: boolean;
  /** Endings of a half-typed word first, optional parts last. */
  options: CompletionOption[];
  /** What may come next but has to be typed, because no value for it is on offer. */
  toType: Text[];
}

/** A place in a wording that the first `position` tokens lead to. */
interface State {
  wording: Wording;
  node: Node;
  position: number;
  steps: Step[];
}

/** A half-typed value can span this many tokens: "ve Veselí nad Luž". */
const LONGEST_STUB = 6;

function statesOf(matcher: Matcher, wording: Wording, skipsSynonyms: boolean): State[] {
  const states: State[] = [];
  const seen = new Set<Step | undefined>();
  const visit = (node: Node, position: number, steps: readonly Step[]) => {
    const last = steps.at(-1);
    const justSpoken = !seen.has(last) && (last === undefined || last.end > last.start);
    seen.add(last);
    const isNearEnd = position >= matcher.tokens.length - LONGEST_STUB;
    if (justSpoken && isNearEnd && matcher.contradictions(wording, steps).length === 0) {
      states.push({ wording, node, position, steps: [...steps] });
    }
    return false;
  };
  matcher.walk(wording.graph.start, 0, { lenient: true, skipsSynonyms, visit });
  return states;
}

/** What has been typed, tidied. An unlisted name or free words cannot be declined, so they stay as typed. */
function typedPieces(matcher: Matcher, steps: readonly Step[]): Piece[] {
  return steps.map((step) => {
    const { atom, value } = step;
    if (atom.type !== 'slot' || value === undefined) return { atom };
    const isVerbatim = step.guessed && atom.slot === 'place';
    return isVerbatim ? { atom, text: matcher.said(step) } : slotPiece(atom, value, matcher.context);
  });
}

function optionsFor(matcher: Matcher, state: State, next: Continuation, context: CompletionContext) {
  const { wording, steps } = state;
  const { atoms, slot, optional } = next;
  const gender = context.gender ?? (context.surname ? genderOf(context.surname) : undefined);
  const typed = typedPieces(matcher, steps);
  const option = (pieces: Piece[], hint: string): CompletionOption => {
    const label = write(pieces, gender, typed.length === 0).replace(/[.,?!:]$/, '');
    return {
      label,
      hint,
      text: write([...typed, ...pieces], gender),
      kinds: [wording.source.kind],
      optional,
    };
  };
  const values = slot ? valuesFor(wording, slot, statedFields(steps), context) : [];
  if (slot && values.length > 0) {
    return values.map((value) => {
      const pieces = atoms.map((atom) => (atom === slot ? slotPiece(slot, value, context) : { atom }));
      return {
        ...option(pieces, hintForValue(matcher.grammar, wording, atoms, slot, value)),
        field: slot.field,
      };
    });
  }
  const fixed = slot ? atoms.slice(0, atoms.indexOf(slot)) : atoms;
  if (!fixed.some((atom) => atom.type === 'word')) return [];
  const pieces = fixed.map((atom) => ({ atom }));
  return [option(pieces, hintForWords(matcher.grammar, wording, fixed))];
}

/** Run together and with v for ve, so that "44 1", "441" and "v 13." all begin their values. */
const compact = (keys: readonly string[]) => keys.map((key) => key.replace(/^([vzk])e$/, '$1')).join('');

function finishes(stub: readonly string[], { label, field }: CompletionOption, endsInWord: boolean): boolean {
  const keys = keysOf(label);
  if (field === undefined) {
    const [typed = '', word = ''] = [stub[0], keys[0]];
    return endsInWord && stub.length === 1 && word !== typed && word.startsWith(typed);
  }
  // A preposition alone is a finished word, and the state after it offers the same values.
  if (stub.length === 1 && keys.length > 1 && /^[vzk]e?$/.test(keys[0] ?? '')) return false;
  const [whole, typed] = [compact(keys), compact(stub)];
  return whole !== typed && (whole.startsWith(typed) || keys.join('').startsWith(stub.join('')));
}

/** The same click can continue several wordings. */
function merge(options: readonly CompletionOption[]): CompletionOption[] {
  const merged = new Map<string, CompletionOption>();
  for (const option of options) {
    const key = keysOf(option.text).join(' ');
    const earlier = merged.get(key) ?? option;
    const kinds = [...new Set([...earlier.kinds, ...option.kinds])];
    merged.set(key, { ...earlier, kinds, optional: earlier.optional && option.optional });
  }
  return [...merged.values()];
}

const endsInFreeWords = ({ steps }: State) => {
  const atom = steps.at(-1)?.atom;
  return atom?.type === 'slot' && isFreeSlot(atom.slot);
};

export function complete(grammar: Grammar, text: string, context: CompletionContext): Completion {
  if (isTooLong(text)) return { complete: false, options: [], toType: [] };
  const matcher = new Matcher(grammar, tokenize(text), context);
  const wordings =
    context.kinds?.flatMap((kind) => grammar.wordings.filter(({ source }) => source.kind === kind)) ??
    grammar.wordings.filter(({ source }) => !source.written);
  const match = matcher.match();
  const isComplete = match !== undefined && wordings.includes(match.wording);
  const endsInWord = /[\p{L}\p{M}\p{N}]$/u.test(text);

  function offer(withSynonyms: boolean): Completion {
    const endings: CompletionOption[] = [];
    const following: CompletionOption[] = [];
    const toType = new Set<Text>();
    for (const state of wordings.flatMap((wording) => statesOf(matcher, wording, !withSynonyms))) {
      if (isComplete && endsInFreeWords(state)) continue;
      const stub = matcher.tokens.slice(state.position).map(({ key }) => key);
      for (const next of continuations(state.node, withSynonyms && stub.length > 0)) {
        const options = optionsFor(matcher, state, next, context);
        if (stub.length > 0) endings.push(...options.filter((option) => finishes(stub, option, endsInWord)));
        else if (options.length > 0) following.push(...options);
        else if (next.slot) toType.add(SLOT_TYPES[next.slot.slot].label);
      }
    }
    const usualFirst = merge(following).sort((a, b) => Number(a.optional) - Number(b.optional));
    return { complete: isComplete, options: merge([...endings, ...usualFirst]), toType: [...toType] };
  }

  // Other ways to say the same are followed only once the text has left the usual ones.
  const usual = offer(false);
  return usual.options.length > 0 || usual.toType.length > 0 ? usual : offer(true);
}
