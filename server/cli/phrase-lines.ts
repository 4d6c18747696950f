import { z } from 'zod';
import { checkShape } from '../../machines/common/checked.ts';
import type { PlaceName } from '../../machines/phrases/message.ts';
import { type Position, Unusable, unusable } from '../content/unusable.ts';

export interface PhraseLine {
  text: string;
  places?: PlaceName[];
}

const form = z.string().trim().min(1).normalize('NFC');
const lineSchema = z.object({
  text: z.string(),
  places: z
    .array(z.object({ name: form, genitive: form, locative: form, dative: form.optional() }))
    .optional(),
});

function readJsonLine(line: string, position: Position): PhraseLine {
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch {
    throw unusable(position, 'file.bad-json-line');
  }
  const checked = checkShape(lineSchema, data);
  if (checked.ok) return checked.value;
  throw new Unusable(checked.problems.map(({ path, message }) => ({ ...position, path, cause: message })));
}

/** A line of plain text or of JSON; nothing for a blank one. */
export function readPhraseLine(raw: string, position: Position): PhraseLine | undefined {
  const trimmed = raw.trim();
  if (trimmed === '') return undefined;
  return trimmed.startsWith('{') ? readJsonLine(trimmed, position) : { text: trimmed };
}
