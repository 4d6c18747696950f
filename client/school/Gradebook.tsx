import { useState } from 'react';
import { Link } from 'react-router';
import type { ClassBook } from '../../machines/school/protocol.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { ResultBadge } from '../study/ResultBadge.tsx';
import { ConfirmButton, CopyField, DialogButton, FileButton, TableDownloads } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import type { ClassProps } from './requests.ts';

function Member({
  member: { id, name },
  requests,
  reload,
}: Omit<ClassProps, 'book'> & { member: ClassBook['members'][number] }) {
  const word = useWords('teaching');
  const [key, setKey] = useState<string>();
  const action = useAction();
  return (
    <>
      <div className="row wrap">
        <button
          className="button"
          onClick={() => action.run(async () => setKey((await requests.newKey(id)).key))}
        >
          {word('class.newKey')}
        </button>
        <button className="button" onClick={() => action.run(() => requests.downloadData(id))}>
          {word('school.data')}
        </button>
        <ConfirmButton
          label={word('delete')}
          warning={word('class.eraseMember', { name })}
          onConfirm={() => requests.remove('members', id).then(reload)}
        />
      </div>
      <p className="soft small">{word('class.keyNote')}</p>
      {key && <CopyField label={word('class.newKey')} value={key} />}
      <Failure of={action} />
    </>
  );
}

export function Gradebook({ book, requests, reload }: ClassProps) {
  const word = useWords('teaching');
  const { assignments, members } = book;
  const [listed, setListed] = useState<{ read: number; added: number }>();
  const action = useAction();
  return (
    <div className="stack padded">
      <div className="row wrap">
        <FileButton
          label={word('class.importList')}
          accept=".csv,.tsv,.txt,.xlsx"
          onFiles={([file]) => action.run(() => requests.readList(file).then(setListed).then(reload))}
        />
        <span className="grow" />
        <TableDownloads download={requests.downloadMarks} />
      </div>
      <Failure of={action} />
      {listed && !action.refusal && (
        <p className="callout" role="status">
          {word('class.listed', listed)}
        </p>
      )}
      {members.length === 0 ? (
        <p className="soft">{word('class.empty')}</p>
      ) : (
        <div className="scrolls" tabIndex={0}>
          <table className="data-table" aria-label={word('class.gradebook')}>
            <thead>
              <tr>
                <th>{word('school.name')}</th>
                {assignments.map(({ id, title }) => (
                  <th key={id}>{title}</th>
                ))}
                <th>{word('class.answered')}</th>
              </tr>
            </thead>
            <tbody>
              {members.map((member) => (
                <tr key={member.id}>
                  <th scope="row">
                    <DialogButton className="button quiet" label={member.name}>
                      {() => <Member {...{ member, requests, reload }} />}
                    </DialogButton>
                    {!member.joined && <span className="soft small">{word('class.notJoined')}</span>}
                  </th>
                  {member.grades.map((grade, index) => {
                    const to = grade.exam
                      ? paths.memberExam(book.id, member.id, grade.exam)
                      : paths.review(grade.exercise ?? '');
                    const badge = <ResultBadge {...grade} />;
                    return (
                      <td key={index}>
                        {grade.tries === 0 ? (
                          '–'
                        ) : grade.percent === undefined ? (
                          badge
                        ) : (
                          <Link to={to}>{badge}</Link>
                        )}
                        {grade.tries > 1 && (
                          <span className="soft small"> {word('class.tries', { tries: grade.tries })}</span>
                        )}
                      </td>
                    );
                  })}
                  <td>{member.answered}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  );
}
