import { isSynonym, type Atom, type Template } from './template.ts';

export interface Branch {
  node: Node;
  synonym: boolean;
  /** Leads into a part that may be left out. */
  optional: boolean;
}

export type Node = { id: number } & (
  { type: 'atom'; atom: Atom; next: Node } | { type: 'fork'; branches: Branch[] } | { type: 'end' }
);

/** A template as an acyclic automaton. Every node comes in `nodes` after those it leads to. */
export interface Graph {
  start: Node;
  nodes: Node[];
}

export function buildGraph(template: Template): Graph {
  const end: Node = { id: 0, type: 'end' };
  const nodes: Node[] = [end];

  function link(parts: Template, after: Node): Node {
    return parts.reduceRight((next, part) => {
      let node: Node;
      if (part.type === 'choice') {
        const branches = part.options.map((option, index) => ({
          node: link(option, next),
          synonym: isSynonym(part, index),
          optional: index > 0 && part.options[0]?.length === 0,
        }));
        node = { id: nodes.length, type: 'fork', branches };
      } else node = { id: nodes.length, type: 'atom', atom: part, next };
      nodes.push(node);
      return node;
    }, after);
  }

  return { start: link(template, end), nodes };
}

/** The words a message can begin with from here; undefined stands for a slot. */
export function openingKeys(node: Node): (string | undefined)[] {
  if (node.type === 'end') return [];
  if (node.type === 'fork') return node.branches.flatMap((branch) => openingKeys(branch.node));
  if (node.atom.type === 'word') return node.atom.keys;
  return node.atom.type === 'slot' ? [undefined] : openingKeys(node.next);
}
