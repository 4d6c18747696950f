import { z } from 'zod';
import { idSchema } from '../common/schemas.ts';
import { textSchema } from '../common/text.ts';

/** `1-4 7` */
const numbersSchema = z
  .string()
  .regex(/^(\d+(-\d+)? ?)*$/)
  .transform((text) => {
    const ranges = [...text.matchAll(/(\d+)(?:-(\d+))?/g)];
    return new Set(
      ranges.flatMap(([, first, last = first]) =>
        Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => Number(first) + index),
      ),
    );
  });

const scopeSchema = z.strictObject({ articles: numbersSchema, appendices: numbersSchema });

export const jobsSchema = z.strictObject({
  kind: z.literal('jobs'),
  version: z.literal(1),
  jobs: z.array(z.strictObject({ id: idSchema, title: textSchema, full: scopeSchema, outline: scopeSchema })),
});
export type Job = z.output<typeof jobsSchema>['jobs'][number];

/** How well a job must know a rule, if at all. The abbreviations, which stand in no article, are for all. */
export function knowledgeFor(
  job: Job,
  { articles, appendix }: { articles: number[]; appendix?: number },
): 'full' | 'outline' | undefined {
  const within = (...scopes: Job['full'][]) =>
    articles.every((article) => scopes.some((scope) => scope.articles.has(article))) &&
    (appendix === undefined || scopes.some((scope) => scope.appendices.has(appendix)));
  if (within(job.full)) return 'full';
  return within(job.full, job.outline) ? 'outline' : undefined;
}
