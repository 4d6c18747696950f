import type { Seconds } from '../../common/time.ts';
import { placeOf } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { COLUMN, type Half } from '../register/book.ts';
import { clockTime, spokenTime, type Duty } from '../register/duty.ts';
import type { KnownPmd } from '../shunting/knowledge.ts';
import { comesBack, crossingsOn } from './conditions.ts';

const cell = (post: string, column: number, half?: Half) => ({ post, train: PMD, column, half });

const halfAt = (post: string, { job, run }: KnownPmd): Half =>
  post === run.destination && post !== job.station ? 'upper' : 'lower';

/** Art. 825: both dispatchers enter when it was agreed, its two times, and where it goes. */
export function agreementEntries(layout: Layout, pmd: KnownPmd, now: Seconds): Duty[] {
  const { job, run, from, until } = pmd;
  const km = String(run.km).replace('.', ',');
  return run.line.ends.flatMap((post) => {
    const half = halfAt(post, pmd);
    const other = placeOf(layout, post === job.station ? run.destination : job.station).name;
    const note = comesBack(job, run)
      ? { text: `km ${km} a zpět`, words: [km, 'zpět'] }
      : { text: other, words: [other] };
    return [
      clockTime(cell(post, COLUMN.accepted, half), now),
      spokenTime(cell(post, COLUMN.announced, half), from),
      spokenTime(cell(post, COLUMN.shuntEnds, half), until),
      { ...cell(post, COLUMN.notes), ...note },
    ];
  });
}

export const refusalEntry = (post: string, neighbour: string): Duty => ({
  ...cell(post, COLUMN.notes),
  text: `${neighbour} čekat`,
  words: ['čekat'],
});

/** Art. 827. */
export const linePostEntries = (layout: Layout, pmd: KnownPmd, posts: string[]): Duty[] =>
  posts.flatMap((post) => [
    spokenTime(cell(post, COLUMN.announced, pmd.run.direction === 1 ? 'upper' : 'lower'), pmd.from),
    ...(crossingsOn(layout, pmd).some(({ id }) => id === post)
      ? [{ ...cell(post, COLUMN.notes), text: 'obsluha PZZ', words: ['PZZ'] }]
      : []),
  ]);

/** Columns 7 and 13. */
export const movementEntries = (post: string, half: Half, track: string, now: Seconds): Duty[] => [
  { ...cell(post, COLUMN.track, half), text: track },
  clockTime(cell(post, COLUMN.time, half), now),
];

export const departureEntry = (post: string, time: Seconds): Duty =>
  spokenTime(cell(post, COLUMN.neighbourDeparture), time);
