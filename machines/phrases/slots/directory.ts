import type { Case } from '../czech/ordinals.ts';
import type { PlaceName } from '../message.ts';
import { keysOf, type Token } from '../tokens.ts';

/** One spelling of a known name. */
interface Entry<Named> {
  keys: string[];
  named: Named;
  spelling: string;
}

/** Finds known names among tokens. The index is built once for each list, so pass the same list again. */
function directory<Named>(spellings: (named: Named) => string[]) {
  const indexes = new WeakMap<readonly Named[], Map<string, Entry<Named>[]>>();

  function indexOf(list: readonly Named[]) {
    const index = new Map<string, Entry<Named>[]>();
    for (const named of list) {
      for (const spelling of new Set(spellings(named))) {
        const keys = keysOf(spelling);
        const [first = ''] = keys;
        index.set(first, [...(index.get(first) ?? []), { keys, named, spelling }]);
      }
    }
    for (const entries of index.values()) entries.sort((a, b) => b.keys.length - a.keys.length);
    indexes.set(list, index);
    return index;
  }

  return (list: readonly Named[], tokens: readonly Token[], start: number): Entry<Named>[] => {
    const entries = (indexes.get(list) ?? indexOf(list)).get(tokens[start]?.key ?? ' ') ?? [];
    return entries.filter(({ keys }) => keys.every((key, offset) => tokens[start + offset]?.key === key));
  };
}

export const PLACE_CASES: readonly Case[] = ['nom', 'gen', 'dat', 'loc'];

export function declined(place: PlaceName, inCase: Case): string {
  if (inCase === 'gen') return place.genitive;
  if (inCase === 'loc') return place.locative;
  return inCase === 'dat' ? (place.dative ?? place.locative) : place.name;
}

export const placesAt = directory<PlaceName>((place) => PLACE_CASES.map((inCase) => declined(place, inCase)));
export const postsAt = directory<string>((post) => [post]);
