import { useTranslation } from 'react-i18next';
import { roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { CommandButton } from '../post/CommandButton.tsx';
import { PostList } from '../post/PostList.tsx';
import { jobFacts } from './job-facts.ts';

/** The shunting in a dispatcher's or a switchman's station. */
export function ShuntingStatus() {
  const { t, i18n } = useTranslation();
  const { briefing, view } = useSeat();
  return (
    <PostList title={t('yard.title')}>
      {(view.yard?.jobs ?? []).map((job) => (
        <li key={job.index} className="row">
          <span>
            <b>{briefing.shunting?.tasks.find(({ index }) => index === job.index)?.engine}</b>{' '}
            <span className="soft">{jobFacts(t, i18n.language, job).join(' · ')}</span>
          </span>
          {job.pastFouling?.state === 'expected' && roleOf(briefing) === 'dispatcher' && (
            <CommandButton command={{ type: 'signalPastFouling', train: job.pastFouling.train }}>
              {t('yard.pastFouling')}
            </CommandButton>
          )}
        </li>
      ))}
    </PostList>
  );
}
