import type { Path } from '../../machines/common/checked.ts';
import type { Params, Translator, Wording } from './translator.ts';

export interface Position {
  file?: string;
  line?: number;
  /** Leads to the value inside the document. */
  path?: Path;
}

export interface Fault extends Position {
  cause: Wording;
}

/** A file, an argument or a data directory that cannot be used, and why. */
export class Unusable extends Error {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(JSON.stringify(faults));
    this.faults = faults;
  }
}

export const unusable = (position: Position, key: string, params?: Params): Unusable =>
  new Unusable([{ ...position, cause: { key, params } }]);

/** `trains[2].calls[0].place` */
export const formatPath = (path: readonly PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');

/** `file:line: path: cause`, the form that editors can jump to. */
export function formatFault({ file, line, path = [], cause }: Fault, words: Translator): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  return [place, formatPath(path), words.say(cause)].filter((part) => part !== '').join(': ');
}
