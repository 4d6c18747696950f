import { useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { SHORTEST_PASSWORD } from '../../machines/school/protocol.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { Failure } from '../ui/Failure.tsx';
import { Form, TextField } from '../ui/Fields.tsx';
import { Page } from '../ui/Page.tsx';
import { school } from './requests.ts';

/** Where a one-time link leads. */
export function WelcomeScreen() {
  const word = useWords('teaching');
  const navigate = useNavigate();
  const invitation = useLocation().hash.slice(1);
  const [form, setForm] = useState({ name: '', login: '', password: '' });
  const action = useAction();
  const bind = (key: keyof typeof form) => ({
    required: true,
    label: word(`school.${key}`),
    value: form[key],
    onChange: (value: string) => setForm({ ...form, [key]: value }),
  });
  async function signUp() {
    await school.signUp({ ...form, invitation });
    await navigate(paths.school, { replace: true });
  }
  return (
    <Page title={word('school.welcome')}>
      <Form className="notice card stack loose" onSubmit={() => action.run(signUp)}>
        <h1>{word('school.welcome')}</h1>
        <TextField {...bind('name')} autoComplete="name" />
        <TextField {...bind('login')} autoComplete="username" autoCapitalize="none" />
        <TextField
          {...bind('password')}
          type="password"
          autoComplete="new-password"
          minLength={SHORTEST_PASSWORD}
        />
        <p className="soft small">{word('school.welcomeNote', { least: SHORTEST_PASSWORD })}</p>
        <Failure of={action} />
        <button className="button primary large" disabled={action.busy}>
          {word('school.signUp')}
        </button>
      </Form>
    </Page>
  );
}
