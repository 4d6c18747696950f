import { z } from 'zod';
import type { Text } from '../../common/text.ts';
import type { Seconds } from '../../common/time.ts';
import type { ListedSignal, RuleSetId } from '../../etcs/list/schema.ts';
import type { Command } from '../../exercise/commands.ts';
import type { Briefing } from '../../exercise/view.ts';
import type { Fields, Message, Reading, SpeechContext } from '../../phrases/message.ts';
import { type Draft, draftSchema } from '../../procedures/written-orders/forms.ts';

export const TASK_KINDS = ['question', 'wording', 'dialogue', 'steps', 'order', 'release-speed'] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

/** Something to be learnt, and so to be repeated: one question, or all the tasks on one wording or order. */
export interface Item {
  /** `kind:subject` */
  id: string;
  kind: TaskKind;
  articles: number[];
  appendix?: number;
  topic?: string;
  card?: string;
}

export const responseSchema = z.union([
  z.strictObject({ choice: z.int().min(0).max(20) }),
  z.strictObject({ text: z.string().max(1000) }),
  /** Positions in the prompt's `steps`, first to last. */
  z.strictObject({ order: z.array(z.int().min(0).max(20)).max(20) }),
  z.strictObject({ draft: draftSchema }),
]);
export type Response = z.infer<typeof responseSchema>;

export interface Line {
  at: Seconds;
  speaker: string;
  text: string;
}

export interface Scene {
  post: string;
  surname: string;
  at: Seconds;
}

/** What the learner is shown. None of it gives the answer away. */
interface Prompts {
  question: { ask: Text; options: Text[] };
  wording: { scene: Scene; title: Text; facts: Fields; talk: Line[] };
  /** The choice after the last line says that nothing is wrong. */
  dialogue: { talk: Line[] };
  steps: { train: string; from: string; to: string; block: string; steps: { post: string; code: string }[] };
  order: { scene: Scene; train: string; circumstances: Text[]; line: Pick<Briefing, 'places' | 'lines'> };
  'release-speed': { rules: RuleSetId; signal: ListedSignal; speeds: number[] };
}

export interface PlannedStep {
  post: string;
  code: string;
  command: Command;
}

/** What marking needs besides the model answer. */
interface Keys {
  question: { why: Text[] };
  wording: { message: Message; speech: SpeechContext };
  dialogue: { why: Text[]; reading?: Reading };
  steps: { lesson: string; seed: number; at: Seconds; ends: [string, string]; steps: PlannedStep[] };
  order: { lesson: string; direction: 1 | -1; draft: Draft };
  'release-speed': { why: Text[] };
}

export type PromptOf<Kind extends TaskKind> = { kind: Kind } & Prompts[Kind];
export type Prompt = { [Kind in TaskKind]: PromptOf<Kind> }[TaskKind];

/** Only its `prompt` may leave the server before it is marked. */
export interface TaskOf<Kind extends TaskKind> {
  kind: Kind;
  prompt: PromptOf<Kind>;
  solution: Response;
  key: Keys[Kind];
}
export type Task = { [Kind in TaskKind]: TaskOf<Kind> }[TaskKind];

export interface Verdict {
  right: boolean;
  why: Text[];
  /** A wording that misses, word by word. */
  reading?: Reading;
  /** The facts that a well-worded message got wrong. */
  wrongFacts?: string[];
}

export interface Marking extends Verdict {
  item: Item;
  solution: Response;
}
