import type { AnyMachineSnapshot, AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';

export interface DiagramState {
  /** Such as `offer.unaccepted.offered`. */
  id: string;
  /** The chart's own id for a top-level state. */
  parent: string;
  kind: 'atomic' | 'compound' | 'parallel' | 'final';
  initial: boolean;
  articles: number[];
}

export interface DiagramTransition {
  /** The chart's own id if it applies in every state. */
  from: string;
  /** Absent if the chart stays where it is. */
  to?: string;
  /** An event's type, `after.<delay>`, `always` or `done`. */
  event: string;
  /** `unnamed` for one that is written in place, such as `not(…)`. */
  guard?: string;
  articles: number[];
  /** Taking it is a breach. The others are the allowed steps, though some have conditions. */
  breach: boolean;
  /** It is judged by conditions, and is a breach if one is not met. */
  judged: boolean;
}

/** A chart as plain data, for drawing. */
export interface ChartDiagram {
  id: string;
  states: DiagramState[];
  /** Those of one state and event are in the order in which they are tried. */
  transitions: DiagramTransition[];
}

const articlesOf = (meta: unknown): number[] => (meta as { articles?: number[] } | undefined)?.articles ?? [];

const nameOf = (part: unknown): string | undefined =>
  typeof part === 'string' ? part : (part as { type?: string } | undefined)?.type;

function eventName(type: string): string {
  if (type.startsWith('xstate.after.')) return `after.${type.split('.')[2]}`;
  return type.startsWith('xstate.done.') ? 'done' : type || 'always';
}

function describeTransition({
  source,
  target,
  eventType,
  guard,
  meta,
  actions,
}: AnyTransitionDefinition): DiagramTransition {
  return {
    from: source.id,
    to: target?.[0]?.id,
    event: eventName(eventType as string),
    guard: guard === undefined ? undefined : (nameOf(guard) ?? 'unnamed'),
    articles: articlesOf(meta),
    breach: actions.some((action) => nameOf(action) === 'breach'),
    judged: actions.some((action) => nameOf(action) === 'judge'),
  };
}

export const descendants = (node: AnyStateNode): AnyStateNode[] =>
  Object.values(node.states).flatMap((child) => [child, ...descendants(child)]);

export function describeChart({ root }: AnyStateMachine): ChartDiagram {
  const nodes = descendants(root);
  return {
    id: root.id,
    states: nodes.map(({ id, parent, type, meta }) => ({
      id,
      parent: parent?.id ?? root.id,
      kind: type === 'history' ? 'atomic' : type,
      initial: parent?.initial.target[0]?.id === id,
      articles: articlesOf(meta),
    })),
    transitions: [root, ...nodes].flatMap((node) =>
      [...node.transitions.values(), node.always ?? []].flat().map(describeTransition),
    ),
  };
}

/** The ids of a snapshot's active states. */
export const activeStates = (snapshot: AnyMachineSnapshot): string[] =>
  snapshot._nodes.flatMap(({ id, parent }) => (parent ? [id] : []));
