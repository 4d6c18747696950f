import { useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import type { Person } from '../../machines/exercise/commands.ts';
import type { Membership } from '../../machines/school/protocol.ts';
import { useDates } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { keepSeat } from '../connection/useEnterSeat.ts';
import { PersonFields, usePerson } from '../lobby/PersonFields.tsx';
import { DialogButton } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Form, TextField } from '../ui/Fields.tsx';
import { study } from './requests.ts';
import { ResultBadge } from './ResultBadge.tsx';

export function JoinClass({ onJoined }: { onJoined: () => void }) {
  const word = useWords('study');
  const [query, setQuery] = useSearchParams();
  const [code, setCode] = useState(query.get('class') ?? '');
  const [name, setName] = useState('');
  const action = useAction();
  const join = async () => {
    await study.join(code, name);
    setQuery({}, { replace: true });
    onJoined();
  };
  return (
    <Form className="card stack" onSubmit={() => action.run(join)}>
      <h2>{word('class.join')}</h2>
      <p className="soft small">{word('class.joinNote')}</p>
      <div className="fields">
        <TextField label={word('class.code')} required autoComplete="off" value={code} onChange={setCode} />
        <TextField
          label={word('class.name')}
          required
          maxLength={100}
          autoComplete="name"
          value={name}
          onChange={setName}
        />
      </div>
      <Failure of={action} />
      <button className="button" disabled={action.busy}>
        {word('class.joinButton')}
      </button>
    </Form>
  );
}

type Own = NonNullable<Membership['class']>;

function Begin({ assignment: { id, kind, title } }: { assignment: Own['assignments'][number] }) {
  const word = useWords('study');
  const navigate = useNavigate();
  const [person, setPerson] = usePerson();
  const action = useAction();
  async function begin(by?: Person) {
    const begun = await study.beginAssignment(id, by);
    await navigate('exam' in begun ? paths.exam(begun.exam) : await keepSeat(begun.grant));
  }
  return (
    <DialogButton label={word('class.begin')} title={title} className="button primary">
      {() => (
        <Form onSubmit={() => action.run(() => begin(kind === 'scenario' ? person : undefined))}>
          {kind === 'scenario' ? (
            <PersonFields person={person} onChange={setPerson} />
          ) : (
            <p>{word('class.examNote')}</p>
          )}
          <Failure of={action} />
          <button className="button primary large" disabled={action.busy}>
            {word('class.begin')}
          </button>
        </Form>
      )}
    </DialogButton>
  );
}

export function MyClass({ name, own }: { name?: string; own: Own }) {
  const word = useWords('study');
  const dateOf = useDates();
  return (
    <section className="card stack">
      <h2>{own.name}</h2>
      <p className="soft small">{word('class.member', { name })}</p>
      {own.assignments.length === 0 && <p className="soft">{word('class.nothingSet')}</p>}
      <ul className="ruled">
        {own.assignments.map((assignment) => {
          const { id, kind, title, due, tries = Infinity, inClassOnly, grade } = assignment;
          const notes = [
            word(`class.${inClassOnly ? 'inClass' : kind}`),
            due && word('class.due', { date: dateOf(due) }),
            tries < Infinity && word('class.tries', { used: grade.tries, tries }),
          ];
          return (
            <li key={id} className="row wrap">
              <span className="grow">
                {grade.exam ? <Link to={paths.exam(grade.exam)}>{title}</Link> : title}
                <small>{notes.filter(Boolean).join(' · ')}</small>
              </span>
              {grade.tries > 0 && <ResultBadge {...grade} />}
              {!inClassOnly && (grade.tries < tries || grade.passed === undefined) && (
                <Begin assignment={assignment} />
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
