import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { Articles } from '../rules/Articles.tsx';
import { ConfirmButton, DialogButton } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { CheckField, Form, NumberField, TextField } from '../ui/Fields.tsx';
import type { ClassProps } from './requests.ts';

function QuestionForm({ requests, onDone }: Pick<ClassProps, 'requests'> & { onDone: () => void }) {
  const word = useWords('teaching');
  const [texts, setTexts] = useState({ ask: '', right: '', first: '', second: '', why: '' });
  const [article, setArticle] = useState<number>();
  const [examOnly, setExamOnly] = useState(false);
  const action = useAction();
  const { ask, right, first, second, why } = texts;
  const add = () =>
    requests.addQuestion({
      ask,
      right,
      wrong: [first, second],
      why: why.trim() || undefined,
      article,
      examOnly,
    });
  return (
    <Form onSubmit={() => action.run(() => add().then(onDone))}>
      {(['ask', 'right', 'first', 'second', 'why'] as const).map((key) => (
        <TextField
          key={key}
          label={word(`question.${key}`)}
          required={key !== 'why'}
          maxLength={key === 'ask' || key === 'why' ? 500 : 300}
          value={texts[key]}
          onChange={(text) => setTexts({ ...texts, [key]: text })}
        />
      ))}
      <div className="fields">
        <NumberField label={word('question.article')} value={article} onChange={setArticle} />
        <CheckField label={word('question.examOnly')} value={examOnly} onChange={setExamOnly} />
      </div>
      <Failure of={action} />
      <button className="button primary" disabled={action.busy}>
        {word('question.add')}
      </button>
    </Form>
  );
}

export function OwnQuestions({ book, requests, reload }: ClassProps) {
  const word = useWords('teaching');
  return (
    <div className="stack padded">
      <div>
        <DialogButton icon={<Plus />} label={word('question.new')}>
          {(close) => <QuestionForm requests={requests} onDone={() => (close(), reload())} />}
        </DialogButton>
      </div>
      <p className="soft small">{word('question.note')}</p>
      <ul className="ruled">
        {book.questions.map(({ id, ask, right, wrong, article, examOnly }) => (
          <li key={id} className="row wrap">
            <span className="grow">
              <b>{ask}</b> {article && <Articles articles={[article]} />}{' '}
              {examOnly && (
                <span className="badge" data-tone="warn">
                  {word('question.examOnly')}
                </span>
              )}
              <small>
                ✓ {right} · ✗ {wrong.join(' · ✗ ')}
              </small>
            </span>
            <ConfirmButton
              label={word('delete')}
              warning={ask}
              onConfirm={() => requests.remove('questions', id).then(reload)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
