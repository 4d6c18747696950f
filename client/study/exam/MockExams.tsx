import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ExamSummary } from '../../../machines/study/practice/protocol.ts';
import { useDates } from '../../app/language.ts';
import { paths } from '../../app/paths.ts';
import { useWords } from '../../app/useWords.ts';
import { useAction } from '../../connection/useAction.ts';
import { Failure } from '../../ui/Failure.tsx';
import { Form } from '../../ui/Fields.tsx';
import { study } from '../requests.ts';
import { ResultBadge } from '../ResultBadge.tsx';
import { PlanFields, usualPlan } from './PlanFields.tsx';

export function MockExams({ job, exams }: { job: string; exams: ExamSummary[] }) {
  const word = useWords('study');
  const dateOf = useDates();
  const navigate = useNavigate();
  const [plan, setPlan] = useState(usualPlan(job));
  const action = useAction();
  const begin = async () => navigate(paths.exam((await study.beginExam({ ...plan, job })).id));
  return (
    <Form className="card stack loose" onSubmit={() => action.run(begin)}>
      <h2>{word('exam.title')}</h2>
      <PlanFields plan={plan} onChange={setPlan} />
      <Failure of={action} />
      <button className="button large" disabled={action.busy}>
        {word(action.busy ? 'exam.setting' : 'exam.begin')}
      </button>
      <p className="soft small">{word('exam.note')}</p>
      {exams.length > 0 && (
        <ul className="ruled">
          {exams.map(({ id, startedAt, result }) => (
            <li key={id} className="row wrap">
              <Link className="grow" to={paths.exam(id)}>
                {dateOf(startedAt)}
              </Link>
              <ResultBadge {...result} />
            </li>
          ))}
        </ul>
      )}
    </Form>
  );
}
