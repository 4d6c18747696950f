import { useCallback } from 'react';
import { Link, useParams } from 'react-router';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { ExamResult } from '../study/exam/ExamResult.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { classAt } from './requests.ts';

export function MemberExamScreen() {
  const word = useWords('teaching');
  const { id = '', member = '', exam = '' } = useParams();
  const { value, refusal, reload } = useLoaded(
    useCallback(() => classAt(id).exam(member, exam), [id, member, exam]),
  );
  if (!value) return <Awaited {...{ refusal, reload }} />;
  return (
    <Page title={value.candidate}>
      <ExamResult exam={value}>
        {value.practical?.marks && (
          <Link to={paths.review(value.practical.code)}>{word('class.practicalDebrief')}</Link>
        )}
        <Link to={paths.class(id)}>← {word('class.gradebook')}</Link>
      </ExamResult>
    </Page>
  );
}
