/** Each chapter of the course, with the lowest `order` that a lesson in it has. `course.<id>` in the locales words it. */
const CHAPTERS = {
  telephone: 0,
  block: 100,
  faults: 205,
  unusual: 265,
  shunting: 300,
  etcs: 400,
  shift: 900,
};
export type Chapter = keyof typeof CHAPTERS;

export const chapterOf = (order: number): Chapter =>
  (Object.keys(CHAPTERS) as Chapter[]).findLast((chapter) => CHAPTERS[chapter] <= order) ?? 'telephone';
