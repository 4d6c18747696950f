import { useMemo } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Invitation } from '../lobby/Invitation.tsx';
import { WeakArticles } from '../study/WeakArticles.tsx';
import { ConfirmButton } from '../ui/Buttons.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { Assignments } from './Assignments.tsx';
import { Gradebook } from './Gradebook.tsx';
import { OwnQuestions } from './OwnQuestions.tsx';
import { classAt } from './requests.ts';

/** So that the instructor sees the class arrive. */
const POLL_MS = 15_000;

export function ClassScreen() {
  const word = useWords('teaching');
  const navigate = useNavigate();
  const { id = '' } = useParams();
  const requests = useMemo(() => classAt(id), [id]);
  const { value: book, refusal, reload } = useLoaded(requests.book, POLL_MS);
  if (!book) return <Awaited {...{ refusal, reload }} />;
  const props = { book, requests, reload };
  const tabs = [
    { id: 'gradebook', count: book.members.length, content: <Gradebook {...props} /> },
    { id: 'assignments', count: book.assignments.length, content: <Assignments {...props} /> },
    {
      id: 'weak',
      content: (
        <div className="padded">
          <WeakArticles weak={book.weak} />
        </div>
      ),
    },
    { id: 'questions', count: book.questions.length, content: <OwnQuestions {...props} /> },
  ];
  return (
    <Page title={book.name}>
      <div className="columns">
        <div className="stack loose">
          <Link to={paths.school}>← {word('school.title')}</Link>
          <h1>{book.name}</h1>
          <p className="soft">{word('class.lead')}</p>
        </div>
        <section className="card">
          <Invitation code={book.code} label={word('class.code')} path={paths.joinClass(book.code)} />
        </section>
      </div>
      <TabbedPane
        className="roomy-tabs"
        label={book.name}
        tabs={tabs.map((tab) => ({ ...tab, label: word(`class.${tab.id}`) }))}
      />
      <div>
        <ConfirmButton
          label={word('class.erase')}
          warning={word('class.eraseWarning')}
          onConfirm={() => requests.erase().then(() => navigate(paths.school))}
        />
      </div>
    </Page>
  );
}
