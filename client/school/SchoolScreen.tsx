import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ClassHeading, School } from '../../machines/school/protocol.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { addressOfDraft } from '../editor/drafts.ts';
import { useOutwardOrigin } from '../lobby/Invitation.tsx';
import { ConfirmButton, CopyField } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Form, TextField } from '../ui/Fields.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { school } from './requests.ts';

function SignIn({ onDone }: { onDone: () => void }) {
  const word = useWords('teaching');
  const [login, setLogin] = useState('');
  const [password, setPassword] = useState('');
  const action = useAction();
  return (
    <Form
      className="card stack loose"
      onSubmit={() => action.run(() => school.signIn(login, password).then(onDone))}
    >
      <h2>{word('school.classes')}</h2>
      <TextField
        label={word('school.login')}
        required
        autoComplete="username"
        autoCapitalize="none"
        value={login}
        onChange={setLogin}
      />
      <TextField
        label={word('school.password')}
        required
        type="password"
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
      />
      <Failure of={action} />
      <button className="button primary" disabled={action.busy}>
        {word('school.signIn')}
      </button>
      <p className="soft small">{word('school.signInNote')}</p>
    </Form>
  );
}

function Classes({ classes }: { classes: ClassHeading[] }) {
  const word = useWords('teaching');
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const action = useAction();
  return (
    <Form
      className="card stack loose"
      onSubmit={() => action.run(async () => navigate(paths.class((await school.found(name)).id)))}
    >
      <h2>{word('school.classes')}</h2>
      {classes.length > 0 && (
        <ul className="ruled">
          {classes.map(({ id, code, name: title }) => (
            <li key={id} className="row">
              <Link className="grow" to={paths.class(id)}>
                {title}
              </Link>
              <span className="badge">{code}</span>
            </li>
          ))}
        </ul>
      )}
      <div className="fields">
        <TextField
          label={word('school.className')}
          required
          maxLength={100}
          value={name}
          onChange={setName}
        />
        <button className="button" disabled={action.busy}>
          {word('school.found')}
        </button>
      </div>
      <Failure of={action} />
    </Form>
  );
}

function Account({ account, onGone }: { account: NonNullable<School['account']>; onGone: () => void }) {
  const word = useWords('teaching');
  const origin = useOutwardOrigin();
  const [invitation, setInvitation] = useState<string>();
  const action = useAction();
  return (
    <section className="card stack">
      <h2>{account.name}</h2>
      <div className="row wrap">
        <button className="button" onClick={() => action.run(() => school.signOut().then(onGone))}>
          {word('school.signOut')}
        </button>
        <button
          className="button"
          onClick={() => action.run(async () => setInvitation((await school.invite()).invitation))}
        >
          {word('school.invite')}
        </button>
        <button className="button" onClick={() => action.run(school.downloadData)}>
          {word('school.data')}
        </button>
        <ConfirmButton
          label={word('school.erase')}
          warning={word('school.eraseWarning')}
          onConfirm={() => school.erase().then(onGone)}
        />
      </div>
      {invitation && (
        <>
          <CopyField label={word('school.invite')} value={`${origin}${paths.welcome}#${invitation}`} />
          <p className="soft small">{word('school.inviteNote')}</p>
        </>
      )}
      <Failure of={action} />
    </section>
  );
}

export function SchoolScreen() {
  const word = useWords('teaching');
  const { value, refusal, reload } = useLoaded(school.overview);
  if (!value) return <Awaited {...{ refusal, reload }} />;
  const { account, classes, scenarios } = value;
  return (
    <Page title={word('school.title')}>
      <h1>{word('school.title')}</h1>
      <div className="columns">
        {account ? <Classes classes={classes} /> : <SignIn onDone={reload} />}
        <section className="card stack loose">
          <h2>{word('editor.name')}</h2>
          <p className="soft">{word('editor.lead')}</p>
          {scenarios.length > 0 && (
            <ul className="ruled">
              {scenarios.map((scenario) => (
                <li key={scenario.id}>
                  <Link to={addressOfDraft(scenario)}>{scenario.title}</Link>
                </li>
              ))}
            </ul>
          )}
          <Link className="button" to={paths.editor}>
            {word('school.toEditor')}
          </Link>
        </section>
      </div>
      {account && <Account account={account} onGone={reload} />}
    </Page>
  );
}
