import { judge } from './judge.ts';
import type { Hazard, ListedSignal, Terms } from './list/schema.ts';

const isExcluded = ({ type, protection }: Hazard) => type === 'fouling-point' && protection === 'exclusion';

export const isNamedVcp = ({ name }: ListedSignal): boolean => /\(VCP\)$/i.test(name);

/**
 * Under `mp1` a route with an exclusion (VCP) is a route of its own, and the ordinary route to the same
 * signal remains. This is the signal as that ordinary route sees it, if the exclusion makes a difference.
 */
export function withoutExclusion(signal: ListedSignal, terms: Terms): ListedSignal | undefined {
  if (terms.rules !== 'mp1' || isNamedVcp(signal) || !signal.hazards.some(isExcluded)) return undefined;
  const hazards = signal.hazards.map((hazard) =>
    isExcluded(hazard) ? { ...hazard, protection: undefined } : hazard,
  );
  const ordinary = { ...signal, hazards };
  const [before, after] = [judge(ordinary, terms), judge(signal, terms)];
  return before.speed === after.speed && before.shift === after.shift ? undefined : ordinary;
}
