import './yard.css';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { TaskInfo } from '../../machines/exercise/shunting/view-types.ts';
import { placeName, roleOf, trainName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { PostList } from '../post/PostList.tsx';

function useTaskLines({ engine, crew, after, leave, forms, run }: TaskInfo): string[] {
  const { t, i18n } = useTranslation();
  const { briefing } = useSeat();
  const named = (train: string) => trainName(briefing, train);
  const place = (id: string) => placeName(briefing, id);
  const km = run?.km?.toLocaleString(i18n.language, { minimumFractionDigits: 1 });
  return [
    t(after.length > 0 ? 'tasks.after' : 'tasks.engine', { engine, trains: after.map(named).join(', ') }),
    !crew && t('tasks.noCrew'),
    ...leave.map(({ track, cars }) => t('tasks.leave', { track, cars: cars.join(', ') })),
    ...forms.map(({ train, direction }) =>
      t(direction === 1 ? 'tasks.formsUp' : 'tasks.formsDown', { train: named(train) }),
    ),
    run &&
      t(run.closed ? 'tasks.workTrain' : 'tasks.run', { place: place(run.towards), minutes: run.minutes }),
    run?.fetch && t('tasks.fetch', { train: named(run.fetch) }),
    km && t('tasks.workAt', { km }),
    run?.deliver.length && t('tasks.deliver', { cars: run.deliver.join(', ') }),
    run?.collect.length && t('tasks.collect', { cars: run.collect.join(', ') }),
    run && t('tasks.ends', { place: place(run.destination), track: run.track }),
  ].filter((line) => typeof line === 'string');
}

function Task({ task }: { task: TaskInfo }) {
  const { t } = useTranslation();
  const { yard } = useSeat().view;
  const [heading, ...lines] = useTaskLines(task);
  const state = yard?.done.includes(task.index)
    ? 'done'
    : yard?.jobs.some(({ index }) => index === task.index)
      ? 'open'
      : 'waiting';
  return (
    <li data-state={state}>
      <p className="row">
        <b className="grow">{heading}</b>
        <span className="small">
          {state === 'done' && <Check />} {t(`tasks.state.${state}`)}
        </span>
      </p>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </li>
  );
}

/** The shunting that is to be done. */
export function Tasks({ children }: { children?: ReactNode }) {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const tasks = briefing.shunting?.tasks ?? [];
  // A leader has them before him.
  const cuts = roleOf(briefing) === 'shunt-leader' ? [] : (view.yard?.cuts ?? []);
  return (
    <div className="pane-body" tabIndex={0}>
      {tasks.length === 0 && <p className="padded soft">{t('tasks.none')}</p>}
      <ol className="tasks">
        {tasks.map((task) => (
          <Task key={task.index} task={task} />
        ))}
      </ol>
      {cuts.length > 0 && (
        <PostList title={t('yard.vehicles')}>
          {cuts.map(({ track, cars }) => (
            <li key={cars[0]?.id}>
              <b>{track ? t('common.track', { track }) : t('yard.offTrack')}</b>:{' '}
              {cars.map(({ id }) => id).join(' – ')}
            </li>
          ))}
        </PostList>
      )}
      {children}
    </div>
  );
}
