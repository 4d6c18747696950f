/** Gives numbers in [0, 1). */
export type Random = () => number;

/**
 * A stream of its own for each purpose, so that one more draw for a bot's pause never changes a
 * train's delay. FNV-1a seeds a 32-bit counter, and MurmurHash3's finaliser mixes it.
 */
export function seededRandom(seed: number, purpose: string): Random {
  let state = 0x811c9dc5;
  for (const character of `${seed}/${purpose}`)
    state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);
  const draw = (): number => {
    const counter = (draw.counter = (draw.counter + 0x9e3779b9) | 0);
    let mixed = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  // A field, so that a checkpoint finds it.
  draw.counter = state;
  return draw;
}

export const between = (random: Random, least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));

export const oneOf = <T>(random: Random, items: readonly T[]): T | undefined =>
  items[between(random, 0, items.length - 1)];

export const shuffled = <T>(random: Random, items: readonly T[]): T[] =>
  items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
