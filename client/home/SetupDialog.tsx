import { useState, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { Mode, Settings } from '../../machines/exercise/commands.ts';
import type { ScenarioListing, ScenarioTexts } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { api } from '../connection/api.ts';
import { useEnterSeat } from '../connection/useEnterSeat.ts';
import { PersonFields, usePerson } from '../lobby/PersonFields.tsx';
import { Choices } from '../ui/Choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CheckField } from '../ui/Fields.tsx';
import { PostOptions } from '../ui/PostOptions.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';

const MODES: Mode[] = ['guided', 'practice', 'exam'];
const REGISTER_MODES: Settings['register'][] = ['automatic', 'manual'];

interface Props {
  scenario: Pick<ScenarioListing, 'id' | 'title' | 'posts' | 'suggested'>;
  /** For one that is not bundled. */
  texts?: ScenarioTexts;
  alone: boolean;
  onClose: () => void;
}

export function SetupDialog({ scenario, texts, alone, onClose }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const [post, setPost] = useState(scenario.suggested.post);
  const [mode, setMode] = useState(scenario.suggested.settings.mode);
  const [register, setRegister] = useState(scenario.suggested.settings.register);
  const [patient, setPatient] = useState(alone);
  const [copies, setCopies] = useState(false);
  const [person, setPerson] = usePerson();
  const { enter, busy, refusal } = useEnterSeat();

  function create(event: SyntheticEvent) {
    event.preventDefault();
    const settings = { mode, register, patientClock: patient && mode === 'guided' };
    const solo = alone ? { ...person, post } : undefined;
    void enter(
      api.createExercise({ scenario: texts ?? scenario.id, settings, solo, copies }),
      scenario.title,
      scenario.posts,
    );
  }

  return (
    <Dialog title={scenario.title[language]} onClose={onClose}>
      <form className="stack loose" onSubmit={create}>
        {alone ? (
          <>
            <label className="field">
              <span>{t('setup.post')}</span>
              <select className="input" value={post} onChange={(event) => setPost(event.target.value)}>
                <PostOptions posts={scenario.posts} withRoles />
              </select>
            </label>
            <PersonFields person={person} onChange={setPerson} />
          </>
        ) : (
          <>
            <p>{t('setup.togetherNote')}</p>
            <CheckField label={t('setup.copies')} value={copies} onChange={setCopies} />
          </>
        )}
        <Choices
          legend={t('setup.mode')}
          value={mode}
          onChange={setMode}
          options={MODES.map((value) => ({ value, label: t(`mode.${value}`), hint: t(`modeHint.${value}`) }))}
        />
        {mode === 'guided' && (
          <label className="row">
            <input type="checkbox" checked={patient} onChange={(event) => setPatient(event.target.checked)} />
            {t('setup.patientClock')}
          </label>
        )}
        <Choices
          legend={t('register.title')}
          value={register}
          onChange={setRegister}
          options={REGISTER_MODES.map((value) => ({ value, label: t(`registerMode.${value}`) }))}
        />
        <RefusalAlert refusal={refusal} />
        <button className="button primary large" disabled={busy}>
          {t(alone ? 'setup.begin' : 'setup.create')}
        </button>
      </form>
    </Dialog>
  );
}
