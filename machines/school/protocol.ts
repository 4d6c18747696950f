import { z } from 'zod';
import type { Text } from '../common/text.ts';
import { textsSchema } from '../editor/protocol.ts';
import { settingsSchema } from '../exercise/commands.ts';
import { examPlanSchema, type WeakArticle } from '../study/practice/protocol.ts';

const words = (longest: number) =>
  z
    .string()
    .transform((text) => text.normalize('NFC').replace(/\s+/g, ' ').trim())
    .pipe(z.string().min(1).max(longest));

export const SHORTEST_PASSWORD = 10;

export const personNameSchema = words(100);
export const signInSchema = z.strictObject({ login: words(100), password: z.string().min(1).max(200) });
export const signUpSchema = signInSchema.extend({ invitation: z.string().max(100), name: personNameSchema });
export const nameSchema = z.strictObject({ name: personNameSchema });
export const joinSchema = nameSchema.extend({ code: z.string().max(100) });

const common = {
  title: words(100),
  /** `2027-01-31`. It is shown, not enforced. */
  due: z.iso.date().optional(),
  /** By default any number. */
  tries: z.int().min(1).max(100).optional(),
};

export const assignmentSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    ...common,
    kind: z.literal('scenario'),
    /** The texts are copied, so that later edits do not change what was set. */
    scenario: z.union([z.string().max(100), textsSchema]),
    settings: settingsSchema.partial().default({}),
    /** Only the instructor starts it. */
    inClassOnly: z.boolean().default(false),
  }),
  z.strictObject({
    ...common,
    kind: z.literal('exam'),
    plan: examPlanSchema,
    /** The class's own questions come first. */
    ownQuestions: z.boolean().default(false),
  }),
]);
export type AssignmentDocument = z.output<typeof assignmentSchema>;
export type Assignment = AssignmentDocument & { id: string };

export const ownQuestionSchema = z.strictObject({
  ask: words(500),
  right: words(300),
  wrong: z.tuple([words(300), words(300)]),
  why: words(500).optional(),
  article: z.int().min(1).max(1500).optional(),
  /** Kept out of practice, where its answer would be shown. */
  examOnly: z.boolean().default(false),
});
export type OwnQuestion = z.output<typeof ownQuestionSchema> & { id: string };

export const savedScenarioSchema = z.strictObject({ title: words(200), texts: textsSchema });

export interface ClassHeading {
  id: string;
  code: string;
  name: string;
}

/** `GET /api/school` */
export interface School {
  account?: { login: string; name: string };
  classes: ClassHeading[];
  scenarios: { id: string; title: string; savedAt: number }[];
}

/** One learner's standing in one assignment. */
export interface Grade {
  tries: number;
  /** Of the best finished try. */
  percent?: number;
  passed?: boolean;
  /** Where to see that try or, failing that, the latest. */
  exercise?: string;
  exam?: string;
}

export type AssignmentHeading = Pick<Assignment, 'id' | 'kind' | 'title' | 'due' | 'tries'> & {
  inClassOnly: boolean;
};

/** `GET /api/classes/:id` */
export interface ClassBook extends ClassHeading {
  assignments: AssignmentHeading[];
  /** `grades` follow `assignments`. */
  members: { id: string; name: string; joined: boolean; answered: number; grades: Grade[] }[];
  weak: WeakArticle[];
  questions: OwnQuestion[];
  jobs: { id: string; title: Text }[];
  topics: { id: string; title: Text }[];
}

/** `GET /api/learners/me` */
export interface Membership {
  name?: string;
  class?: { name: string; assignments: (AssignmentHeading & { grade: Grade })[] };
}

/** `GET /api/learners/me/course`: by lesson, for those that he has finished. */
export type CourseProgress = Record<string, Grade>;
