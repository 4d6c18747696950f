/** What an object held from one checkpoint on, and what it held before. */
interface Version {
  since: number;
  contents: unknown[];
  earlier?: Version;
}

const UNSEEN: Version = { since: -1, contents: [] };

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** The items of an array or a set; of a map or any other object, each key followed by its value. */
function contentsOf(object: object): readonly unknown[] {
  if (Array.isArray(object)) return object;
  if (object instanceof Set) return [...(object as Set<unknown>)];
  const contents: unknown[] = [];
  if (object instanceof Map) object.forEach((value, key) => contents.push(key, value));
  else for (const key of Object.keys(object)) contents.push(key, (object as Fields)[key]);
  return contents;
}

/** Most objects are unchanged, so this compares without copying. */
function stillHolds(object: object, contents: readonly unknown[]): boolean {
  let at = 0;
  if (Array.isArray(object) || object instanceof Set) {
    for (const item of object as Iterable<unknown>) if (!Object.is(item, contents[at++])) return false;
  } else if (object instanceof Map) {
    for (const [key, value] of object)
      if (key !== contents[at++] || !Object.is(value, contents[at++])) return false;
  } else {
    for (const key in object)
      if (key !== contents[at++] || !Object.is((object as Fields)[key], contents[at++])) return false;
  }
  return at === contents.length;
}

function refill(object: object, contents: unknown[]): void {
  if (Array.isArray(object)) {
    object.length = 0;
    for (const item of contents) object.push(item);
  } else if (object instanceof Set) {
    object.clear();
    for (const item of contents) object.add(item);
  } else if (object instanceof Map) {
    object.clear();
    for (let at = 0; at < contents.length; at += 2) object.set(contents[at], contents[at + 1]);
  } else {
    // Deleting a field makes an object slow, so only those go that are out of place, the last first.
    const keys = Object.keys(object);
    const firstAmiss = keys.findIndex((key, index) => key !== contents[2 * index]);
    if (firstAmiss >= 0)
      for (const key of keys.slice(firstAmiss).reverse()) Reflect.deleteProperty(object, key);
    for (let at = 0; at < contents.length; at += 2)
      (object as Fields)[contents[at] as string] = contents[at + 1];
  }
}

export function reachableFrom(root: object): Set<object> {
  const found = new Set([root]);
  for (const object of found) for (const item of contentsOf(object)) if (isObject(item)) found.add(item);
  return found;
}

/**
 * Earlier states of all that can be reached from one object. They are restored in place, so closures, which
 * cannot be copied, go on referring to the right things. Only what has changed is stored again.
 * It cannot see a closure's own variables, `#private` fields or weak collections.
 */
export class Checkpoints {
  private readonly latest = new Map<object, Version>();
  private readonly isFixed: (object: object) => boolean;
  private count = 0;

  /** What `isFixed` is neither looked into nor restored. */
  constructor(root: object, isFixed: (object: object) => boolean) {
    this.isFixed = isFixed;
    this.latest.set(root, UNSEEN);
  }

  /** Gives the new checkpoint's number. They count from 0. */
  take(): number {
    const { latest, count: since } = this;
    // An object stays in the list when no field refers to it any more, because a closure still may.
    for (const [object, earlier] of latest) {
      if (earlier !== UNSEEN && stillHolds(object, earlier.contents)) continue;
      const contents = contentsOf(object);
      latest.set(object, {
        since,
        contents: contents.slice(),
        earlier: earlier === UNSEEN ? undefined : earlier,
      });
      for (const item of contents)
        if (isObject(item) && !latest.has(item) && !this.isFixed(item)) latest.set(item, UNSEEN);
    }
    return this.count++;
  }

  /** Later checkpoints are forgotten. */
  restore(checkpoint: number): void {
    for (const [object, newest] of this.latest) {
      let version: Version | undefined = newest;
      while (version && version.since > checkpoint) version = version.earlier;
      if (!version) this.latest.delete(object);
      else if (version !== newest) this.latest.set(object, version);
      if (version && !stillHolds(object, version.contents)) refill(object, version.contents);
    }
    this.count = checkpoint + 1;
  }
}
