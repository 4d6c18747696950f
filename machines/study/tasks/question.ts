import { type Random, shuffled } from '../../common/random.ts';
import type { Question } from '../questions.ts';
import type { TaskOf } from './task.ts';

export function questionTask({ ask, right, wrong, why }: Question, random: Random): TaskOf<'question'> {
  const options = shuffled(random, [right, ...wrong]);
  return {
    kind: 'question',
    prompt: { kind: 'question', ask, options },
    solution: { choice: options.indexOf(right) },
    key: { why: [why] },
  };
}
