import type { Marking, PromptOf, Response, TaskKind } from '../../../machines/study/tasks/task.ts';

export interface AnswerProps {
  response?: Response;
  /** Absent once the answer can no longer be changed. */
  onChange?: (response: Response) => void;
  marking?: Marking;
}

export type TaskProps<Kind extends TaskKind> = AnswerProps & { prompt: PromptOf<Kind> };
