import type { AnyStateMachine, EventObject } from 'xstate';
import type { Breach } from '../rules.ts';
import type { Check } from './actions.ts';
import { descendants } from './diagram.ts';

/** What `by` and `byActor` make. */
interface NamedBreach {
  rule: string;
  params: (scope: { context: unknown; event: EventObject }) => Breach;
}

const isNamedBreach = (action: unknown): action is NamedBreach =>
  typeof action === 'object' && action !== null && 'rule' in action;

/**
 * Much of a rule lies in the state that a chart has to be in. These are the rules that an event would break
 * in some state, each as met; if it breaks one in the present state, the chart says so itself.
 */
export function prerequisitesOf({ root }: AnyStateMachine, context: unknown, event: EventObject): Check[] {
  return [root, ...descendants(root)]
    .flatMap((node) => node.transitions.get(event.type) ?? [])
    .flatMap(({ actions }): unknown[] => [...actions])
    .filter(isNamedBreach)
    .map(({ params }) => ({ ...params({ context, event }), met: true }));
}
