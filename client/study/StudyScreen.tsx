import './study.css';
import { Play } from 'lucide-react';
import { useCallback } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { Focus, Tally } from '../../machines/study/practice/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { useStored } from '../app/storage.ts';
import { useWords } from '../app/useWords.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { SelectField } from '../ui/Fields.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { MockExams } from './exam/MockExams.tsx';
import { JoinClass, MyClass } from './MyClass.tsx';
import { MyData } from './MyData.tsx';
import { practiceOf, study } from './requests.ts';
import { WeakArticles } from './WeakArticles.tsx';

function Standing({ tally: { known, items, due } }: { tally: Tally }) {
  const word = useWords('study');
  return (
    <div className="stack">
      <div className="meter">
        <div style={{ width: `${(100 * known) / items}%` }} />
      </div>
      <span className="soft small">
        {word('known', { known, items })}
        {due > 0 && ` · ${word('due', { due })}`}
      </span>
    </div>
  );
}

function Tiles({ tiles }: { tiles: { title: string; focus: Focus; tally: Tally }[] }) {
  return (
    <ul className="study-tiles">
      {tiles.map(({ title, focus, tally }) => (
        <li key={title}>
          <Link className="card stack study-tile" to={practiceOf(focus)}>
            <b>{title}</b>
            <Standing tally={tally} />
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function StudyScreen() {
  const word = useWords('study');
  const language = useLanguage();
  const [job, setJob] = useStored('job', 'dispatcher');
  const invited = useSearchParams()[0].has('class');
  const { value, refusal, reload } = useLoaded(
    useCallback(() => Promise.all([study.progress(job), study.membership()]), [job]),
  );
  if (!value) return <Awaited {...{ refusal, reload }} />;
  const [{ jobs, total, kinds, topics, weak, exams }, membership] = value;
  return (
    <Page title={word('title')}>
      <h1>{word('title')}</h1>
      {invited && <JoinClass onJoined={reload} />}
      {membership.class && <MyClass name={membership.name} own={membership.class} />}
      <div className="columns">
        <section className="card stack loose">
          <h2>{word('practice.title')}</h2>
          <SelectField
            label={word('job')}
            value={job}
            onChange={setJob}
            options={jobs.map(({ id, title }) => ({ value: id, label: title[language] }))}
          />
          <Standing tally={total} />
          <Link className="button primary large" to={practiceOf({ job })}>
            <Play /> {word('practice.begin')}
          </Link>
          <p className="soft small">{word('practice.note')}</p>
        </section>
        <MockExams {...{ job, exams }} />
      </div>
      {weak.length > 0 && (
        <section className="card stack">
          <h2>{word('weak.title')}</h2>
          <p className="soft small">{word('weak.note')}</p>
          <WeakArticles weak={weak} toPractise />
        </section>
      )}
      <h2>{word('byKind')}</h2>
      <Tiles
        tiles={kinds.map((tally) => ({
          title: word(`kind.${tally.kind}`),
          focus: { job, kind: tally.kind },
          tally,
        }))}
      />
      <h2>{word('byTopic')}</h2>
      <Tiles
        tiles={topics.map((tally) => ({
          title: tally.title[language],
          focus: { job, topic: tally.id },
          tally,
        }))}
      />
      <div className="columns">
        {!membership.class && !invited && <JoinClass onJoined={reload} />}
        <MyData />
      </div>
      <p className="soft small">{word('disclaimer')}</p>
    </Page>
  );
}
