import { obtain } from '../../common/collections.ts';
import { type Random, shuffled } from '../../common/random.ts';
import type { Work } from '../../common/work.ts';
import type { Marks } from '../../exercise/marks.ts';
import { type Job, knowledgeFor } from '../jobs.ts';
import { type Bank, ETCS_TOPIC } from '../tasks/bank.ts';
import type { Item, Marking, Task } from '../tasks/task.ts';
import type { ExamPlan, ExamResult } from './protocol.ts';

export type Paper = { item: Item; task: Task }[];

const MINUTES_FOR_A_TASK = 3;

export const minutesFor = (paper: Paper): number =>
  paper.reduce((minutes, { task }) => minutes + (task.kind === 'question' ? 1 : MINUTES_FOR_A_TASK), 0);

/** One from each group in turn, so that no group crowds the others out. */
function dealt(items: Item[], groupOf: (item: Item) => unknown): Item[] {
  const turns = new Map<unknown, { taken: number }>();
  return items
    .map((item) => ({ item, turn: obtain(turns, groupOf(item), () => ({ taken: 0 })).taken++ }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

/** Asks only what the job must know in full. The items of `first` come before all others. */
export function* setPaper(
  bank: Bank,
  plan: ExamPlan,
  job: Job,
  first: string[],
  random: Random,
): Work<Paper> {
  const { topics } = plan;
  const isAsked = (item: Item) =>
    topics.length > 0 ? topics.includes(item.topic ?? '') : item.topic !== ETCS_TOPIC;
  const pool = shuffled(random, bank.items).filter(
    (item) => !first.includes(item.id) && isAsked(item) && knowledgeFor(job, item) === 'full',
  );
  const questions = [
    ...shuffled(random, bank.items).filter(({ id }) => first.includes(id)),
    ...dealt(
      pool.filter(({ kind }) => kind === 'question'),
      ({ card }) => card,
    ),
  ].slice(0, plan.questions);
  const generated = dealt(
    pool.filter(({ kind }) => kind !== 'question'),
    ({ kind }) => kind,
  ).slice(0, plan.tasks);
  const paper: Paper = [];
  for (const item of [...shuffled(random, questions), ...generated])
    paper.push({ item, task: yield* bank.set(item, random) });
  return paper;
}

/** Both parts must be passed. */
export function resultOf({ passMark, practical }: ExamPlan, markings: Marking[], marks?: Marks): ExamResult {
  const right = markings.filter((marking) => marking.right).length;
  const percent = Math.floor((100 * right) / markings.length);
  const passed = percent >= passMark && (practical ? marks?.passed : true);
  return { right, of: markings.length, percent, passed };
}
