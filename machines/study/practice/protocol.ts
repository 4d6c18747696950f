import { z } from 'zod';
import type { Text } from '../../common/text.ts';
import type { Marks } from '../../exercise/marks.ts';
import type { Heading } from '../search/answer.ts';
import { type Marking, type Prompt, type Response, TASK_KINDS, type TaskKind } from '../tasks/task.ts';

const id = z.string().min(1).max(100);

/** What to practise; whatever is left out does not narrow it. */
export const focusSchema = z.strictObject({
  job: id.optional(),
  topic: id.optional(),
  kind: z.enum(TASK_KINDS).optional(),
  article: z.int().positive().optional(),
});
export type Focus = z.infer<typeof focusSchema>;

export interface Drill {
  id: string;
  prompt: Prompt;
  /** `due`: its repetition has come round. `ahead`: nothing in the focus is due or new. */
  reason: 'due' | 'new' | 'ahead';
}

export interface Tally {
  items: number;
  seen: number;
  /** Answered rightly the last time. */
  known: number;
  due: number;
}

export interface WeakArticle {
  article: number;
  card?: Heading;
  misses: number;
  findings: number;
  /** There are tasks on it. */
  drillable: boolean;
}

export const examPlanSchema = z.strictObject({
  job: id,
  /** Empty for all. */
  topics: z.array(id).max(100).default([]),
  questions: z.int().min(1).max(60),
  /** Generated tasks, besides the questions. */
  tasks: z.int().min(0).max(10).default(0),
  /** A lesson to work afterwards, in exam mode. */
  practical: id.optional(),
  /** By default it follows from the numbers of questions and tasks. */
  minutes: z.int().min(1).max(240).optional(),
  passMark: z.int().min(1).max(100).default(80),
});
export type ExamPlan = z.output<typeof examPlanSchema>;

export interface ExamResult {
  right: number;
  of: number;
  percent: number;
  /** Undefined while the practical part is still to be worked. */
  passed?: boolean;
}

export interface ExamSummary {
  id: string;
  plan: ExamPlan;
  /** In milliseconds since 1970, as are all dates here. */
  startedAt: number;
  assignment?: string;
  result?: ExamResult;
}

export interface ExamView extends ExamSummary {
  candidate?: string;
  job?: Text;
  /** By the server's clock, which alone decides. */
  millisecondsLeft: number;
  prompts: Prompt[];
  responses: (Response | null)[];
  /** Only once the paper has been handed in. */
  markings?: Marking[];
  practical?: { code: string; seat: string; marks?: Marks };
}

/** `GET /api/study` */
export interface Progress {
  jobs: Heading[];
  total: Tally;
  topics: (Heading & Tally)[];
  kinds: (Tally & { kind: TaskKind })[];
  weak: WeakArticle[];
  exams: ExamSummary[];
}
