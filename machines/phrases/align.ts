import type { Wording } from './grammar.ts';
import type { Node } from './graph.ts';
import type { Matcher, Step } from './match.ts';
import { isFreeSlot, isSurnameSlot } from './slots/index.ts';
import type { Filling } from './slots/slot-type.ts';
import type { Atom, Slot, Word } from './template.ts';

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

const isSpoken = (atom: Atom): atom is Word | Slot => atom.type === 'word' || atom.type === 'slot';

const NO_FILLINGS: readonly Filling[] = [];

function fillingsOf(matcher: Matcher, atom: Word | Slot, at: number): readonly Filling[] {
  if (atom.type === 'slot') return matcher.fill(atom, at);
  const heard = matcher.hear(atom, at, true);
  return heard ? [heard] : NO_FILLINGS;
}

const fittingCost = (atom: Atom, filling: Filling, at: number) =>
  (atom.type === 'slot' && isFreeSlot(atom.slot) ? COST.freeWords : 0) + fillingCost(filling, at);

/** The least cost of getting from a node and a token to the end; infinite past the last token. */
type CostFrom = (node: Node, at: number) => number;

/** Every miss fills this table for most wordings, so it works a row at a time and allocates little. */
function costsToEnd(matcher: Matcher, nodes: readonly Node[]): CostFrom {
  const last = matcher.tokens.length;
  const width = last + 2;
  const table = new Float64Array(nodes.length * width).fill(Infinity);
  const costAt = (cell: number) => table[cell] ?? Infinity;

  for (const node of nodes) {
    const row = node.id * width;
    if (node.type === 'end') {
      for (let at = 0; at <= last; at++) table[row + at] = (last - at) * COST.added;
    } else if (node.type === 'fork') {
      for (const branch of node.branches) {
        const next = branch.node.id * width;
        for (let at = 0; at <= last; at++) table[row + at] = Math.min(costAt(row + at), costAt(next + at));
      }
    } else if (isSpoken(node.atom)) {
      const [atom, next, missing] = [node.atom, node.next.id * width, missingCost(node.atom)];
      for (let at = last; at >= 0; at--) {
        let least = Math.min(
          COST.replaced + costAt(next + at + 1),
          missing + costAt(next + at),
          COST.added + costAt(row + at + 1),
        );
        for (const filling of fillingsOf(matcher, atom, at)) {
          least = Math.min(least, fittingCost(atom, filling, at) + costAt(next + filling.end));
        }
        table[row + at] = least;
      }
    } else {
      const next = node.next.id * width;
      for (let at = 0; at <= last; at++) table[row + at] = costAt(next + at);
    }
  }
  return (node, at) => costAt(node.id * width + at);
}

/** The move that the table found cheapest here. On a tie, fitting beats replacing, leaving out and adding. */
function bestMove(matcher: Matcher, costFrom: CostFrom, node: Node, at: number): { to: Node; edit?: Edit } {
  const isBest = (cost: number, to: Node, end: number) => cost + costFrom(to, end) <= costFrom(node, at);
  const branch = node.type === 'fork' && node.branches.find((option) => isBest(0, option.node, at));
  if (branch) return { to: branch.node };
  if (node.type === 'atom') {
    const { atom, next: to } = node;
    if (!isSpoken(atom)) return { to, edit: { status: 'fits', atom, start: at, end: at } };
    const filling = fillingsOf(matcher, atom, at).find((fit) =>
      isBest(fittingCost(atom, fit, at), to, fit.end),
    );
    if (filling) return { to, edit: { status: 'fits', atom, start: at, ...filling } };
    if (isBest(COST.replaced, to, at + 1))
      return { to, edit: { status: 'replaced', atom, start: at, end: at + 1 } };
    if (isBest(missingCost(atom), to, at))
      return { to, edit: { status: 'missing', atom, start: at, end: at } };
  }
  return { to: node, edit: { status: 'added', start: at, end: at + 1 } };
}

/** The cheapest way to turn the message into this wording: edit distance over the wording's graph. */
export function align(matcher: Matcher, wording: Wording): Alignment {
  const { nodes, start } = wording.graph;
  const costFrom = costsToEnd(matcher, nodes);
  const edits: Edit[] = [];
  for (let node = start, at = 0; !matcher.isFinished(node, at);) {
    const { to, edit } = bestMove(matcher, costFrom, node, at);
    if (edit) edits.push(edit);
    node = to;
    at = edit?.end ?? at;
  }
  return { wording, edits, cost: costFrom(start, 0) };
}

export const fittingSteps = (edits: readonly Edit[]): Step[] =>
  edits.filter((edit): edit is Edit & Step => edit.status === 'fits');
