import { useState } from 'react';

const PREFIX = 'vypravka.';

/** Holds what a browser refuses to store, so that a seat lasts at least until the page is closed. */
const unsaved = new Map<string, string>();

export function readStored<T>(key: string, fallback: T): T {
  try {
    const text = unsaved.get(key) ?? localStorage.getItem(PREFIX + key);
    return text === null ? fallback : (JSON.parse(text) as T);
  } catch {
    return fallback;
  }
}

export function writeStored(key: string, value: unknown): void {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}

export function useStored<T>(key: string, fallback: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => readStored(key, fallback));
  const store = (next: T) => {
    writeStored(key, next);
    setValue(next);
  };
  return [value, store];
}
