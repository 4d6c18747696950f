import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { writeStored } from '../app/storage.ts';
import { useWords } from '../app/useWords.ts';
import { download } from '../connection/http.ts';
import { asLearner, keepLearnerKey, learnerKey, withLearner } from '../connection/learner.ts';
import { useAction } from '../connection/useAction.ts';
import { ConfirmButton, CopyField, DialogButton } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Form, TextField } from '../ui/Fields.tsx';

function KeyForm() {
  const word = useWords('study');
  const [key, setKey] = useState('');
  const action = useAction();
  async function carryOn() {
    await asLearner('PUT', 'learners/me/key', { key });
    keepLearnerKey(key.trim());
    location.assign(paths.study);
  }
  return (
    <Form onSubmit={() => action.run(carryOn)}>
      <p>{word('data.keyNote')}</p>
      <CopyField label={word('data.ownKey')} value={learnerKey() ?? ''} />
      <TextField
        label={word('data.otherKey')}
        required
        autoComplete="off"
        spellCheck={false}
        value={key}
        onChange={setKey}
      />
      <Failure of={action} />
      <button className="button primary" disabled={action.busy}>
        {word('data.useKey')}
      </button>
    </Form>
  );
}

async function erase() {
  await asLearner('DELETE', 'learners/me');
  keepLearnerKey(null);
  writeStored('person', { surname: '' });
  writeStored('seats', []);
  location.assign(paths.home);
}

export function MyData() {
  const word = useWords('study');
  const action = useAction();
  return (
    <section className="card stack">
      <h2>{word('data.title')}</h2>
      <p className="soft small">{word('data.note')}</p>
      <div className="row wrap">
        <DialogButton label={word('data.key')}>{() => <KeyForm />}</DialogButton>
        <button
          className="button"
          onClick={() => action.run(() => withLearner((headers) => download('learners/me/data', headers)))}
        >
          {word('data.export')}
        </button>
        <ConfirmButton label={word('data.erase')} warning={word('data.eraseWarning')} onConfirm={erase} />
      </div>
      <Failure of={action} />
    </section>
  );
}
