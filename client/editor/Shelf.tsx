import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { School } from '../../machines/school/protocol.ts';
import { useDates, useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { api } from '../connection/api.ts';
import { useAction } from '../connection/useAction.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { school } from '../school/requests.ts';
import { ConfirmButton, FileButton } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { SelectField } from '../ui/Fields.tsx';
import { Page } from '../ui/Page.tsx';
import { dataIn, yamlOf } from './document.ts';
import { addressOfDraft, allDrafts, forgetDraft, newDraft } from './drafts.ts';
import { editor } from './requests.ts';

const starter = (title: string) =>
  yamlOf({
    kind: 'scenario',
    version: 1,
    id: 'my-scenario',
    title: { cs: title, en: title },
    summary: { cs: title, en: title },
    layout: 'alder-valley',
    start: '07:00',
    end: '08:30',
    suggested: { post: 'amalin' },
    trains: [
      {
        number: 4501,
        category: 'Os',
        length: 50,
        speed: 80,
        calls: [
          { at: 'amalin', departure: '07:04' },
          { at: 'bukovice', arrival: '07:08' },
        ],
      },
    ],
  });

/** Where a scenario is begun, read in or taken up again. */
export function Shelf({ account, scenarios, onChanged }: School & { onChanged: () => void }) {
  const word = useWords('teaching');
  const language = useLanguage();
  const dateOf = useDates();
  const navigate = useNavigate();
  const lessons = useLoaded(api.scenarios).value ?? [];
  const action = useAction();
  const [drafts, setDrafts] = useState(allDrafts);
  const begin = (texts: ScenarioTexts) => navigate(addressOfDraft(newDraft(texts)));

  async function read(files: File[]) {
    const texts = await Promise.all(files.map(editor.decode));
    const layout = texts.find((text) => dataIn(text)?.kind === 'layout');
    await begin({
      layout,
      scenario: texts.find((text) => text !== layout) ?? starter(word('editor.untitled')),
    });
  }

  async function remove(id: string) {
    if (scenarios.some((saved) => saved.id === id)) await school.removeScenario(id);
    forgetDraft(id);
    setDrafts(allDrafts());
    onChanged();
  }

  const listed = [
    ...scenarios.map(({ id, title, savedAt }) => ({ id, title, at: savedAt, where: 'editor.inAccount' })),
    ...drafts
      .filter(({ id }) => !scenarios.some((saved) => saved.id === id))
      .map(({ id, title, changedAt }) => ({ id, title, at: changedAt, where: 'editor.inBrowser' })),
  ];
  return (
    <Page title={word('editor.name')}>
      <h1>{word('editor.name')}</h1>
      <p className="soft">
        {word('editor.lead')}{' '}
        <Link to={paths.school}>{word(account ? 'school.title' : 'editor.signIn')}</Link>
      </p>
      <section className="card stack loose">
        <div className="row wrap">
          <button
            className="button primary"
            onClick={() => void begin({ scenario: starter(word('editor.untitled')) })}
          >
            <Plus /> {word('editor.new')}
          </button>
          <FileButton
            multiple
            label={word('editor.import')}
            accept=".yaml,.yml,.json,.txt"
            onFiles={(files) => action.run(() => read(files))}
          />
        </div>
        <SelectField
          label={word('editor.fromLesson')}
          value=""
          options={lessons.map(({ id, title }) => ({ value: id, label: title[language] }))}
          onChange={(id) =>
            action.run(async () => begin({ scenario: await editor.bundled('scenarios', id) }))
          }
        />
        <Failure of={action} />
      </section>
      {listed.length > 0 && (
        <section className="card stack">
          <h2>{word('editor.all')}</h2>
          <ul className="ruled">
            {listed.map(({ id, title = word('editor.untitled'), at, where }) => (
              <li key={id} className="row wrap">
                <span className="grow">
                  <Link to={addressOfDraft({ id })}>{title}</Link>
                  <small>
                    {dateOf(at)} · {word(where)}
                  </small>
                </span>
                <ConfirmButton
                  label={word('delete')}
                  warning={word('editor.deleteWarning', { title })}
                  onConfirm={() => remove(id)}
                />
              </li>
            ))}
          </ul>
        </section>
      )}
    </Page>
  );
}
