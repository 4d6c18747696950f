import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { PASS_MARK } from '../../machines/exercise/marks.ts';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import type { CourseProgress } from '../../machines/school/protocol.ts';
import { paths } from '../app/paths.ts';
import { ScenarioCard } from './ScenarioCard.tsx';

interface Props {
  scenarios: ScenarioListing[];
  progress: CourseProgress;
}

/** The lessons in course order, in chapters that each have a goal. */
export function Course({ scenarios, progress }: Props) {
  const { t } = useTranslation();
  return (
    <>
      <p className="soft">{t('course.lead', { passMark: PASS_MARK })}</p>
      {[...new Set(scenarios.map(({ chapter }) => chapter))].map((chapter) => {
        const lessons = scenarios.filter((scenario) => scenario.chapter === chapter);
        const passed = lessons.filter(({ id }) => progress[id]?.passed).length;
        return (
          <section key={chapter} className="stack">
            <div className="row wrap chapter">
              <div className="grow">
                <h3>{t(`course.${chapter}.title`)}</h3>
                <p className="soft">{t(`course.${chapter}.goal`)}</p>
              </div>
              <div className="stack">
                <div className="meter">
                  <div style={{ width: `${(100 * passed) / lessons.length}%` }} />
                </div>
                <span className="soft small">{t('course.progress', { passed, of: lessons.length })}</span>
              </div>
            </div>
            <ol className="card course">
              {lessons.map((lesson) => (
                <ScenarioCard
                  key={lesson.id}
                  scenario={lesson}
                  number={scenarios.indexOf(lesson) + 1}
                  grade={progress[lesson.id]}
                />
              ))}
            </ol>
          </section>
        );
      })}
      <p>
        <Link to={paths.study}>{t('course.exam')}</Link>
      </p>
    </>
  );
}
