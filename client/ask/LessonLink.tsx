import { useContext, useState } from 'react';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { api } from '../connection/api.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { deferred } from '../ui/deferred.tsx';
import { PaneContext } from './places.tsx';
import { useWord } from './useWord.ts';

const SetupDialog = deferred(async () => (await import('../home/SetupDialog.tsx')).SetupDialog);

let course: Promise<ScenarioListing[]> | undefined;

/** Every card of an answer needs the same list. */
function loadCourse() {
  course ??= api.scenarios();
  course.catch(() => (course = undefined));
  return course;
}

export function LessonLink({ id }: { id: string }) {
  const word = useWord();
  const language = useLanguage();
  const inPane = useContext(PaneContext) !== null;
  const [open, setOpen] = useState(false);
  const scenario = useLoaded(loadCourse).value?.find((candidate) => candidate.id === id);
  if (!scenario) return null;
  const title = scenario.title[language];
  return (
    <div className="ask-lesson">
      <span className="soft">{word('ask.lesson')}: </span>
      {/* Starting a lesson from a desk would leave the shift. */}
      {inPane ? (
        title
      ) : (
        <button className="ask-link" onClick={() => setOpen(true)}>
          {title}
        </button>
      )}
      {open && <SetupDialog scenario={scenario} alone onClose={() => setOpen(false)} />}
    </div>
  );
}
