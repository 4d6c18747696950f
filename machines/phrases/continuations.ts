import { isVocalizable } from './czech/prepositions.ts';
import type { Node } from './graph.ts';
import type { Atom, Slot } from './template.ts';

/** What one click adds: fixed words up to a slot or a sentence's end, or a slot with its preposition. */
export interface Continuation {
  atoms: Atom[];
  /** The slot among `atoms`, if there is one. */
  slot?: Slot;
  optional: boolean;
}

const wordsOf = (atoms: readonly Atom[]) => atoms.filter((atom) => atom.type === 'word');

/** The punctuation that follows whichever way the message goes on. */
function closingMarks(node: Node): Atom[] {
  if (node.type !== 'atom' || node.atom.type === 'word' || node.atom.type === 'slot') return [];
  if (node.atom.type !== 'mark') return closingMarks(node.next);
  return '.?!“'.includes(node.atom.text) ? [node.atom, ...closingMarks(node.next)] : [];
}

/** `withSynonyms` also opens the other ways to say the same, for someone who has begun to type one. */
export function continuations(from: Node, withSynonyms: boolean): Continuation[] {
  function extend(node: Node, atoms: Atom[], optional: boolean): Continuation[] {
    const words = wordsOf(atoms);
    if (node.type === 'end') return words.length > 0 ? [{ atoms, optional }] : [];
    if (node.type === 'fork') {
      return node.branches
        .filter((branch) => !branch.synonym || (withSynonyms && words.length === 0))
        .flatMap((branch) => extend(branch.node, atoms, optional || branch.optional));
    }
    const { atom, next } = node;
    if (atom.type === 'slot') {
      // v or ve depends on the value, so the preposition comes with the value and not with the words before.
      const last = words.at(-1);
      const preposition = last && isVocalizable(last.text) ? last : undefined;
      if (words.length === (preposition ? 1 : 0)) {
        return [{ atoms: [...atoms, atom, ...closingMarks(next)], slot: atom, optional }];
      }
      return [{ atoms: preposition ? atoms.slice(0, atoms.lastIndexOf(preposition)) : atoms, optional }];
    }
    if (atom.type === 'mark' && '.?!'.includes(atom.text) && words.length > 0) {
      return [{ atoms: [...atoms, atom], optional }];
    }
    return extend(next, [...atoms, atom], optional);
  }
  return extend(from, [], false);
}
