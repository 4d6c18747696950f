import '../study.css';
import type { ReactNode } from 'react';
import type { ExamView } from '../../../machines/study/practice/protocol.ts';
import { useDates, useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import { MarksTable } from '../../debrief/MarksTable.tsx';
import { PrintButton } from '../../ui/Buttons.tsx';
import { TaskView } from '../tasks/TaskView.tsx';

/** `children` stand between the result and the answers, and are not printed. */
export function ExamResult({ exam, children }: { exam: ExamView; children?: ReactNode }) {
  const word = useWords('study');
  const language = useLanguage();
  const dateOf = useDates();
  const { result, plan, markings, prompts, responses, practical } = exam;
  const [verdict, tone] =
    result?.passed === undefined ? ['open', 'warn'] : result.passed ? ['passed', 'good'] : ['failed', 'bad'];
  return (
    <div className="printable study-column">
      <div className="stack loose">
        <div className="row wrap">
          <h1 className="grow">{word('exam.result')}</h1>
          <PrintButton />
        </div>
        <section className="callout stack padded" data-tone={tone}>
          <h2>{word(`exam.verdict.${verdict}`)}</h2>
          {result && (
            <p>
              {word('exam.score', {
                right: result.right,
                of: result.of,
                percent: result.percent,
                passMark: plan.passMark,
              })}
            </p>
          )}
          <p className="soft small">
            {[exam.candidate, exam.job?.[language], dateOf(exam.startedAt), `${plan.minutes} min`]
              .filter(Boolean)
              .join(' · ')}
          </p>
        </section>
        {practical?.marks && (
          <section className="card stack">
            <h2>{word('exam.practical')}</h2>
            <MarksTable marks={[practical.marks]} />
          </section>
        )}
        {children && <div className="no-print stack loose">{children}</div>}
        <ol className="stack loose exam-review">
          {prompts.map(
            (prompt, position) =>
              markings && (
                <li key={position} className="card stack">
                  <h2 className="task-kind">
                    {position + 1}. {word(`kind.${prompt.kind}`)}
                  </h2>
                  <TaskView
                    prompt={prompt}
                    response={responses[position] ?? undefined}
                    marking={markings[position]}
                  />
                </li>
              ),
          )}
        </ol>
        <p className="soft small">{word('disclaimer')}</p>
      </div>
    </div>
  );
}
