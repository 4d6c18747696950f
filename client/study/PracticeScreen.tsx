import './study.css';
import { useCallback, useEffect, useRef, useState } from 'react';
import { Link, useLocation } from 'react-router';
import type { Drill, Focus } from '../../machines/study/practice/protocol.ts';
import type { Marking, Response } from '../../machines/study/tasks/task.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Failure } from '../ui/Failure.tsx';
import { Form } from '../ui/Fields.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { study } from './requests.ts';
import { TaskView } from './tasks/TaskView.tsx';

function focusIn(search: string): Focus {
  const query = new URLSearchParams(search);
  const [job, topic, kind, article] = ['job', 'topic', 'kind', 'article'].map(
    (key) => query.get(key) ?? undefined,
  );
  return { job, topic, kind: kind as Focus['kind'], article: article ? Number(article) : undefined };
}

export function PracticeScreen() {
  const word = useWords('study');
  const { search } = useLocation();
  const {
    value: drill,
    refusal,
    reload,
  } = useLoaded(useCallback(() => study.nextDrill(focusIn(search)), [search]));
  const [score, setScore] = useState({ right: 0, of: 0 });
  if (!drill || refusal) return <Awaited {...{ refusal, reload }} />;
  const count = ({ right }: Marking) => setScore({ right: score.right + Number(right), of: score.of + 1 });
  return (
    <Page title={word('practice.title')}>
      <div className="study-column stack loose">
        <div className="row wrap">
          <Link className="grow" to={paths.study}>
            ← {word('title')}
          </Link>
          {score.of > 0 && <span className="soft">{word('practice.score', score)}</span>}
        </div>
        <DrillCard key={drill.id} drill={drill} onMarked={count} onNext={reload} />
      </div>
    </Page>
  );
}

function DrillCard({
  drill,
  onMarked,
  onNext,
}: {
  drill: Drill;
  onMarked: (marking: Marking) => void;
  onNext: () => void;
}) {
  const word = useWords('study');
  const { prompt, reason } = drill;
  const [response, setResponse] = useState<Response>();
  const [marking, setMarking] = useState<Marking>();
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);

  // The keyboard and a phone's view follow: to the task, then to the way on.
  useEffect(() => {
    if (!marking) scrollTo(0, 0);
    form.current?.querySelector<HTMLElement>(marking ? '.primary' : 'textarea[rows="3"], h1')?.focus();
  }, [marking]);

  const answer = (given?: Response) =>
    action.run(async () => {
      const marked = await study.answer(drill, given);
      setResponse(given);
      setMarking(marked);
      onMarked(marked);
    });

  return (
    <Form
      ref={form}
      className="card stack loose"
      onSubmit={() => (marking ? onNext() : response && answer(response))}
    >
      <div className="row wrap">
        <h1 className="grow task-kind" tabIndex={-1}>
          {word(`kind.${prompt.kind}`)}
        </h1>
        <span className="badge">{word(`practice.${reason}`)}</span>
      </div>
      <TaskView {...{ prompt, response, marking }} onChange={marking ? undefined : setResponse} />
      <Failure of={action} />
      <div className="row wrap">
        <button className="button primary large grow" disabled={!marking && (action.busy || !response)}>
          {word(marking ? 'practice.next' : 'practice.check')}
        </button>
        {!marking && (
          <button type="button" className="button large" disabled={action.busy} onClick={() => answer()}>
            {word('practice.giveUp')}
          </button>
        )}
      </div>
    </Form>
  );
}
