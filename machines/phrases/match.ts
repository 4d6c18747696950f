import { looksLikeSamePlace } from './czech/declension.ts';
import type { Case } from './czech/ordinals.ts';
import type { Grammar, Wording } from './grammar.ts';
import type { Node } from './graph.ts';
import type { Fields, PhraseProblem, SpeechContext } from './message.ts';
import { problem } from './problems.ts';
import { SLOT_TYPES, type SlotName } from './slots/index.ts';
import type { Filling, Speech } from './slots/slot-type.ts';
import type { Atom, Slot, Word } from './template.ts';
import { spell, type Token } from './tokens.ts';

/** An atom of a template with the tokens that stand for it. */
export interface Step extends Filling {
  atom: Atom;
  start: number;
}

export interface Match {
  wording: Wording;
  steps: Step[];
}

interface Walk {
  /** Admits what earns a remark. */
  lenient: boolean;
  skipsSynonyms?: boolean;
  /** Called at each node reached, with the steps so far. True stops the walk. */
  visit: (node: Node, position: number, steps: readonly Step[]) => boolean;
}

/** Fits the tokens of one message to wordings without adding, dropping or replacing any. */
export class Matcher implements Speech {
  readonly grammar: Grammar;
  readonly tokens: readonly Token[];
  readonly context: SpeechContext;
  readonly vocabulary;
  private readonly fillings: Partial<Record<SlotName, Partial<Record<Case, Filling[][]>>>> = {};
  private readonly resemblances: string[][] = [];
  private readonly wordingsFrom: boolean[] = [];

  constructor(grammar: Grammar, tokens: readonly Token[], context: SpeechContext) {
    this.grammar = grammar;
    this.tokens = tokens;
    this.context = context;
    this.vocabulary = grammar.vocabulary;
  }

  /** The wording that the tokens from `start` on are, preferring one that needs no remark. */
  match(start = 0): Match | undefined {
    return this.firstMatch(start, false) ?? this.firstMatch(start, true);
  }

  isWordingFrom(start: number): boolean {
    // Set first: a wording that opens with free words would otherwise ask about itself for ever.
    if (this.wordingsFrom[start] === undefined) {
      this.wordingsFrom[start] = false;
      this.wordingsFrom[start] = this.firstMatch(start, true) !== undefined;
    }
    return this.wordingsFrom[start];
  }

  /** The fixed words that the token here could be a slip of. */
  resembling(position: number): string[] {
    return (this.resemblances[position] ??= this.vocabulary.resembling(this.tokens[position]?.key ?? ''));
  }

  fill(slot: Slot, start: number): Filling[] {
    const byStart = ((this.fillings[slot.slot] ??= {})[slot.case] ??= []);
    return (byStart[start] ??= SLOT_TYPES[slot.slot].read(this, start, slot.case));
  }

  /** The token here as `word`, exactly or, if `lenient`, with a slip. */
  hear(word: Word, position: number, lenient: boolean): Filling | undefined {
    const token = this.tokens[position];
    if (!token) return undefined;
    if (word.keys.includes(token.key)) return { end: position + 1 };
    const candidates = lenient ? this.resembling(position) : [];
    if (candidates.length === 0 || !candidates.every((key) => word.keys.includes(key))) return undefined;
    const expected = word.female && !candidates.includes(word.keys[0] ?? '') ? word.female : word.text;
    return { end: position + 1, problem: problem('slip', { said: token.text, expected }) };
  }

  /** Follows every path that the tokens allow, depth first. */
  walk(node: Node, position: number, how: Walk, steps: Step[] = []): boolean {
    const { lenient, skipsSynonyms, visit } = how;
    if (visit(node, position, steps)) return true;
    if (node.type === 'end') return false;
    if (node.type === 'fork') {
      return node.branches.some(
        (branch) => !(skipsSynonyms && branch.synonym) && this.walk(branch.node, position, how, steps),
      );
    }
    const { atom, next } = node;
    const follow = (filling: Filling | undefined) => {
      if (!filling || (filling.problem && (!lenient || filling.problem.severity === 'error'))) return false;
      steps.push({ atom, start: position, ...filling });
      const stopped = this.walk(next, filling.end, how, steps);
      steps.pop();
      return stopped;
    };
    if (atom.type === 'word') return follow(this.hear(atom, position, lenient));
    return atom.type === 'slot' ? this.fill(atom, position).some(follow) : follow({ end: position });
  }

  /** What a message says against itself, such as the two train numbers of art. 233 differing. */
  contradictions({ source }: Wording, steps: readonly Step[]): PhraseProblem[] {
    const problems: PhraseProblem[] = [];
    const stated = new Map<string, Step>();
    for (const step of steps) {
      if (!('field' in step.atom) || valueOf(step) === undefined) continue;
      const earlier = stated.get(step.atom.field);
      if (!earlier) stated.set(step.atom.field, step);
      else if (!this.agree(earlier, step)) problems.push(this.clash('inconsistent', earlier, step));
    }
    const [one, other] = (source.samePlace ?? source.differentPlace ?? []).map((field) => stated.get(field));
    if (one && other && this.agree(one, other) !== (source.samePlace !== undefined)) {
      problems.push(this.clash(source.samePlace ? 'inconsistent' : 'same-place', one, other));
    }
    return problems;
  }

  isFinished(node: Node, position: number): boolean {
    return node.type === 'end' && position === this.tokens.length;
  }

  said({ start, end }: Pick<Step, 'start' | 'end'>): string {
    return spell(this.tokens, start, end);
  }

  private agree(one: Step, other: Step): boolean {
    const isUnlistedPlace = one.guessed && one.atom.type === 'slot' && one.atom.slot === 'place';
    return isUnlistedPlace
      ? looksLikeSamePlace(this.said(one), this.said(other))
      : valueOf(one) === valueOf(other);
  }

  private clash(code: 'inconsistent' | 'same-place', earlier: Step, later: Step): PhraseProblem {
    return problem(code, { said: this.said(later), expected: this.said(earlier) });
  }

  private firstMatch(start: number, lenient: boolean): Match | undefined {
    const key = this.tokens[start]?.key;
    if (key === undefined) return undefined;
    const openings = [key, undefined, ...(lenient ? this.resembling(start) : [])];
    let match: Match | undefined;
    for (const wording of this.grammar.wordings) {
      if (!openings.some((opening) => wording.openings.has(opening))) continue;
      const visit: Walk['visit'] = (node, position, steps) => {
        if (!this.isFinished(node, position)) return false;
        if (this.contradictions(wording, steps).length === 0) match = { wording, steps: [...steps] };
        return match !== undefined;
      };
      if (this.walk(wording.graph.start, start, { lenient, visit })) break;
    }
    return match;
  }
}

const valueOf = (step: Step) => (step.atom.type === 'set' ? step.atom.value : step.value);

export function statedFields(steps: readonly Step[]): Fields {
  const fields: Fields = {};
  for (const step of steps) {
    const value = valueOf(step);
    if ('field' in step.atom && value !== undefined) fields[step.atom.field] ??= value;
  }
  return fields;
}
