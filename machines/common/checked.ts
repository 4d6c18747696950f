import { z } from 'zod';
import { cs, en } from 'zod/locales';
import type { Language, Text } from './text.ts';

export type Path = (string | number)[];

/** A fault in a document; `path` leads to the value, so that a caller can name the line. */
export interface Problem {
  path: Path;
  message: Text;
}

export type Checked<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

const PLAIN = {
  missing: { cs: 'Tento údaj chybí.', en: 'This value is missing.' },
  unknown: { cs: 'Neznámý údaj', en: 'Unknown key' },
};

/** The two commonest faults are worded for people who do not program. */
function wording(language: Language, usual: z.core.$ZodErrorMap): z.core.$ZodErrorMap {
  return (issue) => {
    if (issue.input === undefined && issue.code !== 'custom') return PLAIN.missing[language];
    return issue.code === 'unrecognized_keys'
      ? `${PLAIN.unknown[language]}: ${issue.keys.join(', ')}`
      : usual(issue);
  };
}

const messages = { cs: wording('cs', cs().localeError), en: wording('en', en().localeError) };

/** Parses with a schema and words each fault in both languages. */
export function checkShape<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
): Checked<z.output<Schema>> {
  const english = schema.safeParse(data, { error: messages.en });
  if (english.success) return { ok: true, value: english.data };
  const czech = schema.safeParse(data, { error: messages.cs }).error?.issues ?? [];
  const problems = english.error.issues.map((issue, index): Problem => {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    if (issue.code === 'unrecognized_keys') path.push(...issue.keys.slice(0, 1));
    const own = issue.code === 'custom' ? (issue.params as Text | undefined) : undefined;
    return { path, message: own ?? { en: issue.message, cs: czech[index]?.message ?? issue.message } };
  });
  return { ok: false, problems };
}

/** Reports a fault of our own wording from inside a schema's transform or refinement. */
export function reject(context: z.RefinementCtx, message: Text): never {
  context.addIssue({ code: 'custom', message: message.en, params: message });
  return z.NEVER;
}

/** Collects the faults that a schema cannot see. */
export class Problems {
  readonly list: Problem[] = [];

  add(path: Path, en: string, cs: string): undefined {
    this.list.push({ path, message: { en, cs } });
    return undefined;
  }

  /** Reports each item whose key an earlier item has taken. */
  requireUnique(items: Iterable<{ key: string; path: Path }>): void {
    const seen = new Set<string>();
    for (const { key, path } of items) {
      if (seen.has(key)) this.add(path, `"${key}" is used twice.`, `„${key}“ je použito dvakrát.`);
      seen.add(key);
    }
  }

  get any(): boolean {
    return this.list.length > 0;
  }

  get failure(): Checked<never> {
    return { ok: false, problems: this.list };
  }
}
