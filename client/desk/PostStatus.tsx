import { useTranslation } from 'react-i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { LineStatus, LocalTrain, PostInfo } from '../../machines/exercise/view.ts';
import { placeName, trainName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { BarrierCrank, SignalLevers } from './Levers.tsx';

const LINE_TONE: Record<LineStatus['state'], string> = {
  offered: 'plain',
  refused: 'warn',
  accepted: 'good',
  running: 'bad',
};

/** What is worked by hand at the post, the trains in sight, and what it knows of its lines. */
export function PostStatus({ post }: { post: PostInfo }) {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  return (
    <section className="pane desk-post" aria-label={t('post.title')}>
      <div className="pane-body" tabIndex={0}>
        {post.role === 'block-keeper' && <SignalLevers />}
        {post.role === 'crossing-keeper' && <BarrierCrank />}
        <div className="post-list">
          <h2 className="eyebrow">{t('post.trains')}</h2>
          <ul>
            {view.trains.map((train) => (
              <TrainInSight key={train.train} train={train} />
            ))}
            {view.trains.length === 0 && <li className="soft">{t('post.noTrains')}</li>}
          </ul>
        </div>
        {briefing.settings.mode !== 'exam' && <Lines />}
      </div>
    </section>
  );
}

function TrainInSight({
  train: { train, track, state, whole, ready, awaitsDispatch },
}: {
  train: LocalTrain;
}) {
  const { t } = useTranslation();
  const { briefing, act } = useSeat();
  const cued = useCue('dispatch')?.train === train;
  const facts = [
    t(`trainState.${state}`),
    track && t('common.track', { track }),
    state === 'standing' && t(ready ? 'post.ready' : 'post.notReady'),
    whole && t('post.whole'),
  ];
  return (
    <li className="row">
      <span className="grow">
        <b>{trainName(briefing, train)}</b> <span className="soft">{facts.filter(Boolean).join(' · ')}</span>
      </span>
      {awaitsDispatch && (
        <button
          className="button"
          aria-label={`${t('post.dispatch')} ${train}`}
          title={t('post.dispatchHint')}
          data-cue={cued || undefined}
          onClick={() => void act({ type: 'dispatch', train })}
        >
          <img src="/favicon.svg" alt="" width={18} height={18} /> {t('post.dispatch')}
        </button>
      )}
    </li>
  );
}

function Lines() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const ends = (circuit: string) => {
    const posts = briefing.circuits.find(({ id }) => id === circuit)?.posts ?? [];
    return [placeName(briefing, posts[0]), placeName(briefing, posts.at(-1))];
  };
  return (
    <div className="post-list">
      <h2 className="eyebrow">{t('post.lines')}</h2>
      <ul>
        {briefing.circuits
          .filter(({ kind }) => kind === 'line')
          .flatMap(({ id }) => {
            const known = view.lines.filter(({ circuit }) => circuit === id);
            if (known.length === 0) {
              return (
                <li key={id} className="row soft">
                  <span lang="cs">{ends(id).join(' – ')}</span> {t('lineState.none')}
                </li>
              );
            }
            return known.map(({ train, direction, state, time }) => (
              <li key={`${id} ${train}`} className="row">
                <span lang="cs">{ends(id).join(direction === 1 ? ' → ' : ' ← ')}</span>
                <span className="badge" data-tone={LINE_TONE[state]}>
                  {train} {t(`lineState.${state}`)} {time !== undefined && formatRailwayTime(time)}
                </span>
              </li>
            ));
          })}
      </ul>
    </div>
  );
}
