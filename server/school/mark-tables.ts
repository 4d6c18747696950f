import { AREAS, type Marks } from '../../machines/exercise/marks.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { ClassBook } from '../../machines/school/protocol.ts';
import type { Translator } from '../content/translator.ts';

export type Rows = (string | number)[][];

const verdict = (passed: boolean | undefined, { t }: Translator) =>
  passed === undefined ? '' : t(passed ? 'table.passed' : 'table.failed');

export function gradebookRows({ assignments, members }: ClassBook, words: Translator): Rows {
  const { t } = words;
  const columns = ['mark', 'result', 'tries'];
  return [
    [
      t('table.name'),
      ...assignments.flatMap(({ title }) => columns.map((column) => `${title} – ${t(`table.${column}`)}`)),
      t('table.answered'),
    ],
    ...members.map(({ name, grades, answered }) => [
      name,
      ...grades.flatMap(({ percent = '', passed, tries }) => [percent, verdict(passed, words), tries]),
      answered,
    ]),
  ];
}

export function markRows(marks: Marks[], briefing: Briefing, words: Translator): Rows {
  const { t } = words;
  return [
    ['surname', 'post', ...AREAS, 'done', 'due', 'mark', 'result'].map((column) => t(`table.${column}`)),
    ...marks.map(({ surname, posts, areas, trains, total, passed }) => [
      surname,
      posts.map((post) => briefing.posts.find(({ id }) => id === post)?.name ?? post).join(', '),
      ...AREAS.map((area) => areas[area]),
      trains.done,
      trains.due,
      total,
      verdict(passed, words),
    ]),
  ];
}
