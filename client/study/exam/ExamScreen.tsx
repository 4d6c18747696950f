import { useCallback } from 'react';
import { Link, useParams } from 'react-router';
import type { ExamView } from '../../../machines/study/practice/protocol.ts';
import { paths } from '../../app/paths.ts';
import { useWords } from '../../app/useWords.ts';
import { useEnterSeat } from '../../connection/useEnterSeat.ts';
import { useLoaded } from '../../connection/useLoaded.ts';
import { PersonFields, usePerson } from '../../lobby/PersonFields.tsx';
import { Form } from '../../ui/Fields.tsx';
import { Awaited } from '../../ui/Notice.tsx';
import { Page } from '../../ui/Page.tsx';
import { RefusalAlert } from '../../ui/RefusalText.tsx';
import { study } from '../requests.ts';
import { ExamPaper } from './ExamPaper.tsx';
import { ExamResult } from './ExamResult.tsx';

function Practical({ exam: { id, practical } }: { exam: ExamView }) {
  const word = useWords('study');
  const [person, setPerson] = usePerson();
  const { enter, busy, refusal } = useEnterSeat();
  return (
    <Form className="card stack loose" onSubmit={() => void enter(study.beginPractical(id, person))}>
      <h2>{word('exam.practical')}</h2>
      <p>{word('exam.practicalNote')}</p>
      <PersonFields person={person} onChange={setPerson} />
      <RefusalAlert refusal={refusal} />
      <button className="button primary large" disabled={busy}>
        {word(practical ? 'exam.backToDesk' : 'exam.toDesk')}
      </button>
    </Form>
  );
}

export function ExamScreen() {
  const word = useWords('study');
  const { id = '' } = useParams();
  const { value: exam, refusal, reload } = useLoaded(useCallback(() => study.exam(id), [id]));
  if (!exam) return <Awaited {...{ refusal, reload }} />;
  return (
    <Page title={word('exam.title')}>
      {exam.markings ? (
        <ExamResult exam={exam}>
          {exam.plan.practical && !exam.practical?.marks && <Practical exam={exam} />}
          <Link to={paths.study}>← {word('title')}</Link>
        </ExamResult>
      ) : (
        <ExamPaper key={exam.id} exam={exam} onOver={reload} />
      )}
    </Page>
  );
}
