import { z } from 'zod';

/** For each lesson in course order, the articles that it practises and the items that it gives tasks for. */
export const lessonsSchema = z.strictObject({
  kind: z.literal('lessons'),
  version: z.literal(1),
  lessons: z.array(
    z.strictObject({ id: z.string(), articles: z.array(z.int().positive()), drills: z.array(z.string()) }),
  ),
});
export type Lesson = z.infer<typeof lessonsSchema>['lessons'][number];

/** The earliest of the lessons that practise most of these articles. */
export function lessonFor(articles: readonly number[], lessons: readonly Lesson[]): string | undefined {
  const shared = lessons.map((lesson) => articles.filter((one) => lesson.articles.includes(one)).length);
  return lessons[shared.indexOf(Math.max(1, ...shared))]?.id;
}
