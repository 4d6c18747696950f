import { Bot, Download, Play, Save, Undo2, UsersRound } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Link } from 'react-router';
import { settingsSchema } from '../../machines/exercise/commands.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { saveFile } from '../connection/http.ts';
import { useAction } from '../connection/useAction.ts';
import { SetupDialog } from '../home/SetupDialog.tsx';
import { StillPanel } from '../panel/StillPanel.tsx';
import { school } from '../school/requests.ts';
import { entriesOf, type Entry, entryOf, textIn } from '../script/entries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Failure } from '../ui/Failure.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Page } from '../ui/Page.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { dataIn, type FormProps, withChanges } from './document.ts';
import { type Draft, keepDraft } from './drafts.ts';
import { BasicsForm } from './forms/BasicsForm.tsx';
import { ObjectivesForm } from './forms/ObjectivesForm.tsx';
import { ScriptForm } from './forms/ScriptForm.tsx';
import { TrainsForm } from './forms/TrainsForm.tsx';
import { fileNameOf, LineForm } from './line/LineForm.tsx';
import { Source } from './Source.tsx';
import { Timeline } from './Timeline.tsx';
import { TrialResult } from './TrialResult.tsx';
import { useCheckup } from './useCheckup.ts';

const STEPS_BACK = 100;

function exportFiles({ texts: { scenario, layout } }: Draft): void {
  const save = (text: string, name: string) => saveFile(new Blob([text], { type: 'text/yaml' }), name);
  if (layout === undefined) return save(scenario, fileNameOf(scenario, 'scenario'));
  // The scenario names its line by the file that is saved beside it.
  const name = fileNameOf(layout, 'line');
  save(
    dataIn(scenario) ? withChanges(scenario, { layout: name }) : scenario,
    fileNameOf(scenario, 'scenario'),
  );
  save(layout, name);
}

/** The text is the scenario. The forms, the timeline and the panel are all views of it. */
export function Workshop({ first, signedIn }: { first: Draft; signedIn: boolean }) {
  const word = useWords('teaching');
  const language = useLanguage();
  const [[draft = first, ...earlier], setVersions] = useState<Draft[]>([first]);
  const { texts } = draft;
  const data = useMemo(() => dataIn(texts.scenario), [texts.scenario]);
  const { faults, preview, sound, refusal } = useCheckup(texts);
  const [tab, setTab] = useState('basics');
  const [openEvent, setOpenEvent] = useState<number>();
  const [dialog, setDialog] = useState<'trial' | 'alone' | 'together'>();
  const [saved, setSaved] = useState<Draft['texts']>();
  const saving = useAction();

  const titleIn = (entry?: Entry) =>
    textIn(entryOf(entry?.title)[language]).trim() || word('editor.untitled');
  const title = titleIn(data);
  function revise(changes: Partial<Draft>) {
    const next = { ...draft, ...changes };
    setVersions([
      keepDraft({ ...next, title: titleIn(dataIn(next.texts.scenario)) }),
      draft,
      ...earlier.slice(0, STEPS_BACK),
    ]);
  }
  function undo() {
    if (earlier[0]) setVersions([keepDraft(earlier[0]), ...earlier.slice(1)]);
  }

  const briefing = preview?.briefing;
  const script = entriesOf(data?.script);
  const change = (changes: Entry) =>
    revise({ texts: { ...texts, scenario: withChanges(texts.scenario, changes) } });
  const form = (id: string, render: (props: FormProps) => ReactNode, count?: number) => ({
    id,
    count,
    label: word(`editor.tab.${id}`),
    content:
      data && briefing ? (
        render({ data, briefing, change })
      ) : (
        <p className="empty">{word(faults.length > 0 ? 'editor.mendFirst' : 'editor.checking')}</p>
      ),
  });
  const tabs = [
    form('basics', (props) => <BasicsForm {...props} />),
    form('line', (props) => <LineForm data={props.data} draft={draft} onChange={revise} />),
    form('trains', (props) => <TrainsForm {...props} texts={texts} />, entriesOf(data?.trains).length),
    form(
      'script',
      (props) => <ScriptForm {...props} open={openEvent} onOpen={setOpenEvent} />,
      script.length,
    ),
    form('objectives', (props) => <ObjectivesForm {...props} />, entriesOf(data?.objectives).length),
  ];
  const { post, ...suggested } = entryOf(data?.suggested);
  const settings = settingsSchema.safeParse({
    mode: 'practice',
    register: 'automatic',
    patientClock: false,
    ...suggested,
  }).data;
  const close = () => setDialog(undefined);

  return (
    <Page wide title={title}>
      <div className="row wrap">
        <div className="grow editor-title">
          <Link className="small" to={paths.editor}>
            ← {word('editor.all')}
          </Link>
          <h1>{title}</h1>
        </div>
        <IconButton
          className="button"
          icon={Undo2}
          label={word('editor.undo')}
          disabled={earlier.length === 0}
          onClick={undo}
        />
        <button className="button" onClick={() => exportFiles(draft)}>
          <Download /> {word('editor.export')}
        </button>
        {signedIn && (
          <button
            className="button"
            disabled={saved === texts || saving.busy}
            onClick={() =>
              saving.run(() =>
                school.saveScenario(draft.id, title.slice(0, 200), texts).then(() => setSaved(texts)),
              )
            }
          >
            <Save /> {word(saved === texts ? 'editor.saved' : 'editor.save')}
          </button>
        )}
        <button className="button" disabled={!sound} onClick={() => setDialog('trial')}>
          <Bot /> {word('trial.title')}
        </button>
        <button className="button" disabled={!sound} onClick={() => setDialog('alone')}>
          <Play /> {word('editor.play')}
        </button>
        <button className="button primary" disabled={!sound} onClick={() => setDialog('together')}>
          <UsersRound /> {word('editor.run')}
        </button>
      </div>
      <Failure of={{ refusal: saving.refusal ?? refusal }} />
      <div className="editor-floor">
        <TabbedPane
          className="roomy-tabs editor-forms"
          label={word('editor.title.forms')}
          tabs={tabs}
          chosen={[tab, setTab]}
        />
        <Source {...{ texts, faults, sound }} onChange={(typed) => revise({ texts: typed })} />
      </div>
      {preview && briefing && (
        <>
          {briefing.timetable.length > 0 && (
            <section className="card" aria-label={word('editor.timeline')}>
              <Timeline
                {...{ briefing, script }}
                onChoose={(index) => (setTab('script'), setOpenEvent(index), scrollTo(0, 0))}
              />
            </section>
          )}
          <StillPanel drawing={briefing.drawing} panel={preview.panel} />
        </>
      )}
      {briefing && dialog === 'trial' && (
        <Dialog title={word('trial.title')} onClose={close}>
          <TrialResult {...{ texts, briefing, script }} />
        </Dialog>
      )}
      {briefing && settings && dialog && dialog !== 'trial' && (
        <SetupDialog
          texts={texts}
          alone={dialog === 'alone'}
          onClose={close}
          scenario={{
            ...briefing.scenario,
            posts: briefing.posts,
            suggested: { post: textIn(post), settings },
          }}
        />
      )}
    </Page>
  );
}
