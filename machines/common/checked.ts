import { z } from 'zod';
import { cs, en } from 'zod/locales';
import type { Text } from './text.ts';

export type Path = (string | number)[];

/** A fault in a document; `path` leads to the value, so that a caller can name the line. */
export interface Problem {
  path: Path;
  message: Text;
}

export type Checked<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

const messages = { cs: cs().localeError, en: en().localeError };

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
