/** For look-ups that validated content guarantees; a miss is a fault of the program. */
export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Expected ${what}`);
  return value;
}

/** The value under `key`, which `create` makes on first use. */
export function obtain<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** Each item with the one after it. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** `{ ...first, ...second }` for hot paths: a spread with keys after it is several times slower. */
export const merged = <First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second => Object.assign({}, first, second);
