import type { Grade } from './protocol.ts';

type Try = Omit<Grade, 'tries'>;

const rankOf = ({ passed, percent }: Try) =>
  percent === undefined ? -1 : Number(passed === true) * 1000 + percent;

/** A pass beats any fail, and then the higher mark counts. `tries` are newest first. */
export const gradeOf = (tries: Try[]): Grade => ({
  ...tries.toSorted((a, b) => rankOf(b) - rankOf(a))[0],
  tries: tries.length,
});
