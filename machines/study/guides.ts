import { z } from 'zod';
import { type Checked, checkShape, Problems } from '../common/checked.ts';
import { idSchema } from '../common/schemas.ts';
import { textSchema } from '../common/text.ts';

const questionSchema = z.strictObject({
  ask: textSchema,
  answers: z.array(z.strictObject({ label: textSchema, next: z.string() })).min(2),
});

const stepSchema = z.strictObject({
  text: textSchema,
  articles: z.array(z.int().positive()),
  /** The words to use, which stay Czech. */
  say: z.string().min(1).optional(),
  order: z.enum(['V', 'Z', 'Op', 'Pv', 'V PMD']).optional(),
});

const endingSchema = z.strictObject({
  title: textSchema,
  steps: z.array(stepSchema).min(1),
  /** Other guides. */
  see: z.array(idSchema).default([]),
});
export type Ending = z.infer<typeof endingSchema>;

/** One file of content/guides: questions about a situation, which end in what to do. */
const guideSchema = z.strictObject({
  kind: z.literal('guide'),
  version: z.literal(1),
  id: idSchema,
  title: textSchema,
  start: z.string(),
  nodes: z.record(z.string(), z.union([questionSchema, endingSchema])),
});
export type Guide = z.infer<typeof guideSchema>;

/** Checks also that every way through the guide ends, and that every node lies on one. */
export function readGuide(data: unknown): Checked<Guide> {
  const shape = checkShape(guideSchema, data);
  if (!shape.ok) return shape;
  const nodes = new Map(Object.entries(shape.value.nodes));
  const problems = new Problems();
  const reached = new Set<string>();

  function visit(key: string, way: string[], path: (string | number)[]): void {
    const node = nodes.get(key);
    if (!node) return problems.add(path, `There is no node "${key}".`, `Uzel „${key}“ neexistuje.`);
    if (way.includes(key))
      return problems.add(path, `This leads back to "${key}".`, `Toto vede zpět na „${key}“.`);
    if (reached.has(key)) return;
    reached.add(key);
    if (!('ask' in node)) return;
    node.answers.forEach(({ next }, index) =>
      visit(next, [...way, key], ['nodes', key, 'answers', index, 'next']),
    );
  }

  visit(shape.value.start, [], ['start']);
  for (const key of nodes.keys()) {
    if (!reached.has(key)) problems.add(['nodes', key], 'No answer leads here.', 'Sem nevede žádná odpověď.');
  }
  return problems.any ? problems.failure : shape;
}
