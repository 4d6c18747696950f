import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Mode } from '../../machines/exercise/commands.ts';
import { useLanguage } from '../app/language.ts';
import { useWords } from '../app/useWords.ts';
import { api } from '../connection/api.ts';
import { useAction } from '../connection/useAction.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { PlanFields, usualPlan } from '../study/exam/PlanFields.tsx';
import { Failure } from '../ui/Failure.tsx';
import { CheckField, Form, NumberField, SelectField, TextField } from '../ui/Fields.tsx';
import { type ClassProps, school } from './requests.ts';

interface Terms {
  title: string;
  due?: string;
  tries?: number;
}

/** What every assignment has. Left empty, its title is `usualTitle`. */
function AssignForm({
  usualTitle,
  usualTries,
  onAssign,
  children,
}: {
  usualTitle: string;
  usualTries?: number;
  onAssign: (terms: Terms) => Promise<unknown>;
  children: ReactNode;
}) {
  const word = useWords('teaching');
  const [title, setTitle] = useState('');
  const [due, setDue] = useState('');
  const [tries, setTries] = useState(usualTries);
  const action = useAction();
  return (
    <Form
      onSubmit={() =>
        action.run(() =>
          onAssign({ title: title.trim() || usualTitle.slice(0, 100), due: due || undefined, tries }),
        )
      }
    >
      {children}
      <TextField
        label={word('assign.title')}
        placeholder={usualTitle}
        maxLength={100}
        value={title}
        onChange={setTitle}
      />
      <div className="fields">
        <TextField label={word('assign.due')} type="date" value={due} onChange={setDue} />
        <NumberField
          label={word('assign.tries')}
          placeholder={word('assign.anyTries')}
          value={tries}
          onChange={setTries}
        />
      </div>
      <Failure of={action} />
      <button className="button primary" disabled={action.busy}>
        {word('assign.set')}
      </button>
    </Form>
  );
}

type Props = Omit<ClassProps, 'reload'> & { onDone: () => void };

const loadChoices = () => Promise.all([school.overview(), api.scenarios()]);

export function AssignScenario({ requests, onDone }: Props) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const language = useLanguage();
  const [{ scenarios: own } = { scenarios: [] }, lessons = []] = useLoaded(loadChoices).value ?? [];
  const options = [
    ...own.map(({ id, title }) => ({ value: id, label: title })),
    ...lessons.map(({ id, title }) => ({ value: id, label: title[language] })),
  ];
  const [chosen, choose] = useState<string>();
  const [mode, setMode] = useState<Mode>('practice');
  const [manual, setManual] = useState(false);
  const [inClassOnly, setInClassOnly] = useState(false);
  const { value: id = '', label = '' } = options.find(({ value }) => value === chosen) ?? options[0] ?? {};

  async function assign(terms: Terms) {
    const scenario = own.some((saved) => saved.id === id) ? (await school.scenario(id)).texts : id;
    await requests.assign({
      ...terms,
      kind: 'scenario',
      scenario,
      inClassOnly,
      settings: { mode, register: manual ? 'manual' : 'automatic' },
    });
    onDone();
  }

  return (
    <AssignForm usualTitle={label} onAssign={assign}>
      <SelectField label={word('assign.scenario')} value={id} options={options} onChange={choose} />
      <SelectField<Mode>
        label={t('setup.mode')}
        value={mode}
        options={(['guided', 'practice', 'exam'] as const).map((value) => ({
          value,
          label: t(`mode.${value}`),
        }))}
        onChange={setMode}
      />
      <div>
        <CheckField label={word('assign.manualRegister')} value={manual} onChange={setManual} />
        <CheckField label={word('assign.inClassOnly')} value={inClassOnly} onChange={setInClassOnly} />
      </div>
    </AssignForm>
  );
}

export function AssignExam({ book, requests, onDone }: Props) {
  const word = useWords('teaching');
  const language = useLanguage();
  const [plan, setPlan] = useState(usualPlan('dispatcher'));
  const [ownQuestions, setOwnQuestions] = useState(book.questions.length > 0);
  const toggle = (id: string, wanted: boolean) =>
    setPlan({ ...plan, topics: wanted ? [...plan.topics, id] : plan.topics.filter((topic) => topic !== id) });
  return (
    <AssignForm
      usualTitle={word('assign.exam')}
      usualTries={1}
      onAssign={(terms) => requests.assign({ ...terms, kind: 'exam', plan, ownQuestions }).then(onDone)}
    >
      <div className="fields">
        <SelectField
          label={word('assign.job')}
          value={plan.job}
          options={book.jobs.map(({ id, title }) => ({ value: id, label: title[language] }))}
          onChange={(job) => setPlan({ ...plan, job })}
        />
        <NumberField
          label={word('field.minutes')}
          placeholder={word('assign.usualTime')}
          value={plan.minutes}
          onChange={(minutes) => setPlan({ ...plan, minutes })}
        />
      </div>
      <PlanFields plan={plan} onChange={setPlan} />
      <details>
        <summary>
          {word(plan.topics.length > 0 ? 'assign.someTopics' : 'assign.allTopics', {
            topics: plan.topics.length,
          })}
        </summary>
        {book.topics.map(({ id, title }) => (
          <CheckField
            key={id}
            label={title[language]}
            value={plan.topics.includes(id)}
            onChange={(wanted) => toggle(id, wanted)}
          />
        ))}
      </details>
      <CheckField label={word('assign.ownQuestions')} value={ownQuestions} onChange={setOwnQuestions} />
    </AssignForm>
  );
}
