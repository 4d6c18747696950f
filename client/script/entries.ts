/** An entry of a scenario as it is written. While it is being typed it may hold anything. */
export type Entry = Record<string, unknown>;

export const entryOf = (value: unknown): Entry =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Entry) : {};

export const entriesOf = (value: unknown): Entry[] => (Array.isArray(value) ? value.map(entryOf) : []);

export const textIn = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** YAML reads `7.50` as a number, and drops its zero. */
export const timeIn = (value: unknown): string =>
  typeof value === 'number' ? value.toFixed(2) : textIn(value);

export const numberIn = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined;

/** A train's or a track's number is written without quotes. */
export const label = (text: string): string | number => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : text);

/** The entry with these changes; a key that is changed to nothing is left out. */
export const changed = (entry: Entry, changes: Entry): Entry =>
  Object.fromEntries(
    Object.entries({ ...entry, ...changes }).filter(([, value]) => value !== undefined && value !== ''),
  );
