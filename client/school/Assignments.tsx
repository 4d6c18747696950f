import { Plus } from 'lucide-react';
import { useDates } from '../app/language.ts';
import { useWords } from '../app/useWords.ts';
import { useEnterSeat } from '../connection/useEnterSeat.ts';
import { ConfirmButton, DialogButton } from '../ui/Buttons.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { AssignExam, AssignScenario } from './AssignForms.tsx';
import type { ClassProps } from './requests.ts';

export function Assignments({ book, requests, reload }: ClassProps) {
  const word = useWords('teaching');
  const dateOf = useDates();
  const { enter, busy, refusal } = useEnterSeat();
  return (
    <div className="stack padded">
      <div className="row wrap">
        {(
          [
            ['assign.newScenario', AssignScenario],
            ['assign.newExam', AssignExam],
          ] as const
        ).map(([key, Assign]) => (
          <DialogButton key={key} icon={<Plus />} label={word(key)}>
            {(close) => <Assign {...{ book, requests }} onDone={() => (close(), reload())} />}
          </DialogButton>
        ))}
      </div>
      <RefusalAlert refusal={refusal} />
      <ul className="ruled">
        {book.assignments.map(({ id, kind, title, due }) => (
          <li key={id} className="row wrap">
            <span className="grow">
              <b>{title}</b>
              <small>
                {[word(`assign.${kind}`), due && `${word('assign.due')} ${dateOf(due)}`]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </span>
            {kind === 'scenario' &&
              [false, true].map((copies) => (
                <button
                  key={String(copies)}
                  className="button"
                  disabled={busy}
                  onClick={() => void enter(requests.run(id, copies))}
                >
                  {word(copies ? 'assign.runCopies' : 'assign.runTogether')}
                </button>
              ))}
            <ConfirmButton
              label={word('delete')}
              warning={word('assign.deleteWarning', { title })}
              onConfirm={() => requests.remove('assignments', id).then(reload)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
