import { Check, X } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { Response } from '../../../machines/study/tasks/task.ts';
import { useWords } from '../../app/useWords.ts';
import type { AnswerProps } from './props.ts';

const choiceOf = (response?: Response) => (response && 'choice' in response ? response.choice : undefined);

export function Options({
  legend,
  options,
  response,
  onChange,
  marking,
}: AnswerProps & { legend: string; options: ReactNode[] }) {
  const word = useWords('study');
  const name = useId();
  const [chosen, right] = [choiceOf(response), choiceOf(marking?.solution)];
  return (
    <fieldset className="stack" disabled={!onChange}>
      <legend className="task-ask">{legend}</legend>
      {options.map((option, choice) => {
        const tone = choice === right ? 'good' : marking && choice === chosen ? 'bad' : undefined;
        return (
          <label key={choice} className="task-option" data-tone={tone}>
            <input
              type="radio"
              name={name}
              checked={choice === chosen}
              onChange={() => onChange?.({ choice })}
            />
            <b aria-hidden>{String.fromCharCode(97 + choice)})</b>
            <span className="grow">{option}</span>
            {tone === 'good' && <Check role="img" aria-label={word('task.rightOption')} />}
            {tone === 'bad' && <X role="img" aria-label={word('task.wrong')} />}
          </label>
        );
      })}
    </fieldset>
  );
}
