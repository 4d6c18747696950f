import { useEffect, useEffectEvent, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { ExamView } from '../../../machines/study/practice/protocol.ts';
import type { Response } from '../../../machines/study/tasks/task.ts';
import { useWords } from '../../app/useWords.ts';
import { ConfirmButton } from '../../ui/Buttons.tsx';
import { Form } from '../../ui/Fields.tsx';
import { study } from '../requests.ts';
import { TaskView } from '../tasks/TaskView.tsx';
import { AnswerSheet } from './answer-sheet.ts';

const NEARLY_OVER = 60;

export function ExamPaper({ exam, onOver }: { exam: ExamView; onOver: () => void }) {
  const word = useWords('study');
  const { id, prompts } = exam;
  const [sheet] = useState(() => new AnswerSheet(exam));
  const [responses, setResponses] = useState(() =>
    exam.responses.map((given, position) => sheet.unsent[position] ?? given ?? undefined),
  );
  const [offline, setOffline] = useState(false);
  const [left, setLeft] = useState(Math.ceil(exam.millisecondsLeft / 1000));
  const [query, setQuery] = useSearchParams();
  const at = Math.max(0, Math.min(prompts.length, Math.floor(Number(query.get('task'))) || 1) - 1);
  const prompt = prompts[at];
  const isLast = at === prompts.length - 1;

  const send = () =>
    sheet.send().then(
      () => setOffline(false),
      () => setOffline(true),
    );
  const tick = useEffectEvent((seconds: number) => {
    setLeft(seconds);
    if (seconds === 0) onOver();
    else void send();
  });
  useEffect(() => {
    const endsAt = Date.now() + exam.millisecondsLeft;
    const timer = setInterval(() => tick(Math.max(0, Math.ceil((endsAt - Date.now()) / 1000))), 1000);
    return () => clearInterval(timer);
  }, [exam.millisecondsLeft]);

  function answer(response: Response) {
    setResponses(responses.with(at, response));
    sheet.write(at, response);
    // What is being typed goes with the next tick.
    if ('choice' in response) void send();
  }

  function goTo(position: number) {
    setQuery({ task: String(position + 1) }, { replace: true });
    scrollTo(0, 0);
  }

  async function handIn() {
    await sheet.send();
    await study.handIn(id);
    onOver();
  }

  const unanswered = responses.filter((response) => !response).length;
  return (
    <div className="study-column stack loose">
      <div className="row exam-bar">
        <h1 className="grow">{word('exam.position', { position: at + 1, of: prompts.length })}</h1>
        <span
          className="exam-clock"
          role="timer"
          aria-label={word('exam.timeLeft')}
          data-tone={left <= NEARLY_OVER ? 'bad' : undefined}
        >
          {Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
        </span>
      </div>
      {offline && (
        <p className="callout" data-tone="warn" role="alert">
          {word('exam.offline')}
        </p>
      )}
      <Form className="card stack loose" onSubmit={() => isLast || goTo(at + 1)}>
        {prompt && <TaskView key={at} prompt={prompt} response={responses[at]} onChange={answer} />}
        <div className="row">
          <button type="button" className="button large" disabled={at === 0} onClick={() => goTo(at - 1)}>
            {word('exam.previous')}
          </button>
          <button className="button primary large grow" disabled={isLast}>
            {word('exam.next')}
          </button>
        </div>
      </Form>
      <nav className="exam-numbers" aria-label={word('exam.allTasks')}>
        {responses.map((response, position) => (
          <button
            key={position}
            className="button"
            aria-pressed={position === at}
            aria-label={word(response ? 'exam.answered' : 'exam.open', { position: position + 1 })}
            data-answered={response && ''}
            onClick={() => goTo(position)}
          >
            {position + 1}
          </button>
        ))}
      </nav>
      <ConfirmButton
        className={isLast ? 'button primary large' : 'button large'}
        label={word('exam.handIn')}
        warning={word(unanswered > 0 ? 'exam.handInOpen' : 'exam.handInWarning', { unanswered })}
        onConfirm={handIn}
      />
    </div>
  );
}
