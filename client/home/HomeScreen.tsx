import './home.css';
import { Play } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { api } from '../connection/api.ts';
import { useEnterSeat } from '../connection/useEnterSeat.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { Course } from './Course.tsx';
import { Doors } from './Doors.tsx';
import { HeroPicture } from './HeroPicture.tsx';
import { JoinByCode } from './JoinByCode.tsx';
import { RecentSeats } from './RecentSeats.tsx';
import { SetupDialog } from './ScenarioCard.tsx';

const TUTORIAL = 'first-shift';
const TUTORIAL_SURNAME = 'Novák';

export function HomeScreen() {
  const { t } = useTranslation();
  const { value: scenarios, refusal, reload } = useLoaded(api.scenarios);
  const { value: progress = {} } = useLoaded(api.course);
  if (!scenarios) return <Awaited {...{ refusal, reload }} />;
  const tutorial = scenarios.find((scenario) => scenario.id === TUTORIAL);
  const next = scenarios.find(({ id }) => !progress[id]?.passed);
  return (
    <Page>
      <section className="hero">
        <div className="stack loose">
          <h1>{t('home.title')}</h1>
          <p>{t('home.lead')}</p>
          {next && (next === tutorial ? <TutorialStart tutorial={next} /> : <NextLesson lesson={next} />)}
        </div>
        <HeroPicture />
      </section>
      <div className="home-grid">
        <JoinByCode />
        <RecentSeats />
      </div>
      <Doors />
      <h2>{t('home.scenarios')}</h2>
      <Course {...{ scenarios, progress }} />
      <p className="soft small">{t('home.disclaimer')}</p>
    </Page>
  );
}

function TutorialStart({ tutorial }: { tutorial: ScenarioListing }) {
  const { t } = useTranslation();
  const { enter, busy, refusal } = useEnterSeat();
  const { id, title, posts, suggested, minutes } = tutorial;

  function start() {
    const solo = { surname: TUTORIAL_SURNAME, post: suggested.post };
    void enter(api.createExercise({ scenario: id, settings: suggested.settings, solo }), title, posts);
  }

  return (
    <div className="stack">
      <div>
        <button className="button primary large" disabled={busy} onClick={start}>
          <Play /> {t('home.startTutorial')}
        </button>
      </div>
      <p className="soft small">{t('home.tutorialNote', { minutes })}</p>
      <RefusalAlert refusal={refusal} />
    </div>
  );
}

function NextLesson({ lesson }: { lesson: ScenarioListing }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const [open, setOpen] = useState(false);
  return (
    <div>
      <button className="button primary large" onClick={() => setOpen(true)}>
        <Play /> {t('course.next', { title: lesson.title[language] })}
      </button>
      {open && <SetupDialog scenario={lesson} alone onClose={() => setOpen(false)} />}
    </div>
  );
}
