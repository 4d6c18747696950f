import type { Circuit } from '../layout/model.ts';
import type { Faults } from './faults.ts';

/** The posts that a circuit reaches now. */
export function reachedBy(circuit: Circuit, faults: Faults): string[] {
  if (faults.has('circuit-dead', circuit.id) || faults.has('no-communication', circuit.main)) return [];
  return circuit.posts.filter((post) => !faults.has('post-cut-off', post));
}

/** A post can use a circuit that reaches it and, unless it is the radio, somebody else. */
export function isLive(circuit: Circuit, post: string, faults: Faults): boolean {
  const reached = reachedBy(circuit, faults);
  return circuit.kind === 'radio' || (reached.length > 1 && reached.includes(post));
}
