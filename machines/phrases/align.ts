import type { Wording } from './grammar.ts';
import type { Node } from './graph.ts';
import type { Matcher, Step } from './match.ts';
import { isFreeSlot, isSurnameSlot } from './slots/index.ts';
import type { Filling } from './slots/slot-type.ts';
import type { Atom } from './template.ts';

/** One column of a message lined up with a wording. */
export type Edit =
  ({ status: 'fits' | 'missing' | 'replaced' } & Step) | { status: 'added'; start: number; end: number };

export interface Alignment {
  wording: Wording;
  edits: Edit[];
  cost: number;
}

/** Leaving words out is the commonest miss, so it is the cheapest; a swap costs less than two replacements. */
const COST = {
  missingWord: 0.6,
  missingSurname: 0.65,
  missingValue: 0.7,
  added: 1,
  replaced: 1.3,
  faultyValue: 0.8,
  remark: 0.1,
  guessedWord: 0.05,
  freeWords: 0.4,
  /** A listed place should line up as a place, not as a surname. */
  recognizedValue: -0.4,
};

function fillingCost({ end, value, problem, guessed }: Filling, start: number): number {
  if (problem?.severity === 'error') return COST.faultyValue + (end - start - 1) * COST.missingWord;
  if (guessed) return (end - start) * COST.guessedWord;
  return (problem ? COST.remark : 0) + (value === undefined ? 0 : COST.recognizedValue);
}

function missingCost(atom: Atom): number {
  if (atom.type !== 'slot') return COST.missingWord;
  return isSurnameSlot(atom.slot) ? COST.missingSurname : COST.missingValue;
}

/** Takes one move: its cost, the node and position it leads to, and what it does to the tokens. */
type Take = (cost: number, to: Node, end: number, status?: Edit['status'], filling?: Filling) => void;

function eachMove(matcher: Matcher, node: Node, at: number, take: Take): void {
  const hasToken = at < matcher.tokens.length;
  if (node.type === 'fork') {
    for (const branch of node.branches) take(0, branch.node, at);
    return;
  }
  if (node.type === 'atom') {
    const { atom, next } = node;
    if (atom.type !== 'word' && atom.type !== 'slot') return take(0, next, at, 'fits');
    if (atom.type === 'slot') {
      const toll = isFreeSlot(atom.slot) ? COST.freeWords : 0;
      for (const filling of matcher.fill(atom, at)) {
        take(toll + fillingCost(filling, at), next, filling.end, 'fits', filling);
      }
    } else {
      const heard = matcher.hear(atom, at, true);
      if (heard) take(fillingCost(heard, at), next, heard.end, 'fits', heard);
    }
    if (hasToken) take(COST.replaced, next, at + 1, 'replaced');
    take(missingCost(atom), next, at, 'missing');
  }
  if (hasToken) take(COST.added, node, at + 1, 'added');
}

/** The cheapest way to turn the message into this wording: edit distance over the wording's graph. */
export function align(matcher: Matcher, wording: Wording): Alignment {
  const length = matcher.tokens.length;
  const { nodes, start } = wording.graph;
  const remaining = new Float64Array(nodes.length * (length + 1));
  const cell = (node: Node, at: number) => node.id * (length + 1) + at;
  const costFrom = (node: Node, at: number) => remaining[cell(node, at)] ?? Infinity;

  let least = 0;
  const lower: Take = (cost, to, end) => {
    least = Math.min(least, cost + costFrom(to, end));
  };
  for (const node of nodes) {
    for (let at = length; at >= 0; at--) {
      least = matcher.isFinished(node, at) ? 0 : Infinity;
      eachMove(matcher, node, at, lower);
      remaining[cell(node, at)] = least;
    }
  }

  const edits: Edit[] = [];
  let here = { node: start, at: 0 };
  while (!matcher.isFinished(here.node, here.at)) {
    const from = here;
    const { node, at } = from;
    eachMove(matcher, node, at, (cost, to, end, status, filling) => {
      if (here !== from || cost + costFrom(to, end) > costFrom(node, at)) return;
      here = { node: to, at: end };
      if (status === 'added') edits.push({ status, start: at, end });
      else if (status && node.type === 'atom')
        edits.push({ status, atom: node.atom, start: at, end, ...filling });
    });
  }
  return { wording, edits, cost: costFrom(start, 0) };
}

export const fittingSteps = (edits: readonly Edit[]): Step[] =>
  edits.flatMap((edit) => (edit.status === 'fits' ? [edit] : []));
