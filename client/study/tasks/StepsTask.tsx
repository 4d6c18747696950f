import { ArrowDown, ArrowUp } from 'lucide-react';
import { useWords } from '../../app/useWords.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import type { TaskProps } from './props.ts';

export function StepsTask({
  prompt: { steps, block, train, from, to },
  response,
  onChange,
  marking,
}: TaskProps<'steps'>) {
  const word = useWords('study');
  const order = response && 'order' in response ? response.order : [...steps.keys()];
  const textOf = (step: number) => `${steps[step]?.post} ${word(`step.${steps[step]?.code}`)}`;
  const move = (place: number, by: number) => {
    const other = order[place + by];
    if (other !== undefined)
      onChange?.({ order: order.with(place + by, order[place] ?? 0).with(place, other) });
  };
  return (
    <>
      <p className="task-ask">{word('task.order', { train, from, to, block: word(`block.${block}`) })}</p>
      <ol className="stack">
        {order.map((step, place) => (
          <li key={step} className="task-option">
            <b>{place + 1}.</b>
            <span className="grow">{textOf(step)}</span>
            {onChange && (
              <>
                <IconButton
                  icon={ArrowUp}
                  label={word('task.earlier', { step: textOf(step) })}
                  onClick={() => move(place, -1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label={word('task.later', { step: textOf(step) })}
                  onClick={() => move(place, 1)}
                />
              </>
            )}
          </li>
        ))}
      </ol>
      {marking && !marking.right && 'order' in marking.solution && (
        <div className="callout" data-tone="good">
          {word('task.modelOrder')}
          <ol className="task-model">
            {marking.solution.order.map((step) => (
              <li key={step}>{textOf(step)}</li>
            ))}
          </ol>
        </div>
      )}
    </>
  );
}
