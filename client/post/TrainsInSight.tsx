import { MessageSquareText } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { LocalTrain } from '../../machines/exercise/view.ts';
import { placeName, roleOf, trainName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { CommandButton } from './CommandButton.tsx';
import { PostList } from './PostList.tsx';

const OrderDialog = deferred(async () => (await import('./OrderDialog.tsx')).OrderDialog);

export function TrainsInSight() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  function facts({ track, state, whole, ready, readiness, place, underCheck }: LocalTrain) {
    const called = readiness !== undefined && readiness !== 'not-called';
    return [
      briefing.stations.length > 1 && placeName(briefing, place),
      t(`trainState.${state}`),
      track && t('common.track', { track }),
      state === 'standing' &&
        t(called ? `post.readiness.${readiness}` : ready ? 'post.ready' : 'post.notReady'),
      underCheck ? t('post.underCheck') : whole && t('post.whole'),
    ];
  }
  return (
    <PostList title={t('post.trains')} none={t('post.noTrains')}>
      {view.trains.map((train) => (
        <li key={`${train.place} ${train.train}`} className="row">
          <span>
            <b>{trainName(briefing, train.train)}</b>{' '}
            <span className="soft">{facts(train).filter(Boolean).join(' · ')}</span>
          </span>
          {roleOf(briefing) === 'dispatcher' && <TrainButtons train={train} />}
        </li>
      ))}
    </PostList>
  );
}

function TrainButtons({
  train: { train, state, place, readiness, awaitsDispatch, whole, underCheck },
}: {
  train: LocalTrain;
}) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const [ordering, setOrdering] = useState(false);
  const cue = useCue('dispatch');
  const warningDue = useCue('warnPassengers')?.train === train;
  const crossedOnLevel =
    state === 'standing' &&
    briefing.stations.some(({ id, levelAccess }) => id === place && levelAccess) &&
    briefing.timetable.some((listed) => listed.train === train && listed.passenger);
  const named = (key: string) => ({
    'aria-label': `${t(`post.${key}`)} ${train}`,
    title: t(`post.${key}Hint`),
  });
  return (
    <span className="row wrap train-buttons">
      {(crossedOnLevel || warningDue) && (
        <CommandButton command={{ type: 'warnPassengers', train }} {...named('warn')}>
          {t('post.warn')}
        </CommandButton>
      )}
      {(state === 'standing' || state === 'terminated') && !whole && !underCheck && (
        <CommandButton command={{ type: 'checkTrain', train }} {...named('check')}>
          {t('post.check')}
        </CommandButton>
      )}
      {state === 'standing' && readiness === 'not-called' && (
        <CommandButton command={{ type: 'callToReadiness', train }} {...named('call')}>
          {t('post.call')}
        </CommandButton>
      )}
      {awaitsDispatch && (
        <>
          <CommandButton command={{ type: 'dispatch', train }} {...named('dispatch')}>
            <img src="/favicon.svg" alt="" width={18} height={18} /> {t('post.dispatch')}
          </CommandButton>
          <IconButton
            icon={MessageSquareText}
            className="button"
            label={t('order.title', { train })}
            data-cue={(cue?.train === train && cue.order && !ordering) || undefined}
            onClick={() => setOrdering(true)}
          />
        </>
      )}
      {ordering && <OrderDialog train={train} onClose={() => setOrdering(false)} />}
    </span>
  );
}
