import { Eye, Lock, LockOpen } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { formatMinute } from '../../machines/common/time.ts';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { RailwayEvent } from '../../machines/railway/events.ts';
import { useSeat } from '../connection/seat-context.ts';
import { elementName } from '../panel/element-name.ts';
import { lookText } from '../telephone/sightings.ts';
import { CommandButton } from './CommandButton.tsx';
import { PostList } from './PostList.tsx';
import { RouteOrders } from './RouteOrders.tsx';

const POSITIONS = [
  { position: 'normal', sign: '+' },
  { position: 'reverse', sign: '−' },
] as const;

function latest(events: ExerciseEvent[], type: RailwayEvent['type']) {
  const found = events.findLast((event) => event.type === 'railway' && event.event.type === type);
  return found?.type === 'railway' ? found : undefined;
}

/** A switchman's work, in the order of art. 469: stop shunting, look, set and lock. */
export function SwitchmanPost() {
  const { briefing } = useSeat();
  return (
    <div className="post-columns">
      <div>
        <Throat />
        <HandPoints />
      </div>
      {briefing.settings.mode !== 'exam' && <RouteOrders />}
    </div>
  );
}

function Throat() {
  const { t } = useTranslation();
  const { briefing, events } = useSeat();
  const shunting = latest(events, 'shunting')?.event;
  const state = shunting?.type === 'shunting' ? shunting.state : 'none';
  const look = latest(events, 'looked');
  const tracks = briefing.stations[0]?.tracks.map(({ number }) => number) ?? [];
  return (
    <div className="post-list">
      <h2 className="eyebrow">{t('box.throat')}</h2>
      <ul>
        <li className="row">
          <span className="badge" data-tone={state === 'begun' || state === 'stopping' ? 'warn' : 'plain'}>
            {t(`box.shunting.${state}`)}
          </span>
          <CommandButton command={{ type: 'stopShunting' }}>{t('box.stopShunting')}</CommandButton>
        </li>
        <li className="row">
          {t('box.look')}
          <span className="segmented">
            {tracks
              .toSorted((a, b) => parseInt(a) - parseInt(b))
              .map((track) => (
                <CommandButton
                  key={track}
                  command={{ type: 'look', track }}
                  aria-label={`${t('box.look')} ${track}`}
                >
                  <Eye /> {track}
                </CommandButton>
              ))}
          </span>
          <span className="soft post-detail" role="status">
            {look?.event.type === 'looked' && `${formatMinute(look.at)} ${lookText(t, briefing, look.event)}`}
          </span>
        </li>
      </ul>
    </div>
  );
}

function HandPoints() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const { drawing } = briefing;
  return (
    <PostList title={t('box.points')}>
      {[...drawing.points, ...drawing.derailers].flatMap(({ id: points }) => {
        const state = view.panel.points[points];
        if (!state) return [];
        const name = elementName(t, drawing, points);
        const context = drawing.derailers.some(({ id }) => id === points) ? 'derailer' : undefined;
        const turn = t(state.locked ? 'box.unlock' : 'box.lock');
        return (
          <li key={points} className="row">
            <b className="grow">{name}</b>
            <span className="segmented">
              {POSITIONS.map(({ position, sign }) => (
                <CommandButton
                  key={position}
                  command={{ type: 'throwPoints', points, position }}
                  aria-pressed={state.position === position}
                  aria-label={`${name} ${sign}`}
                  title={t(`position.${position}`, { context })}
                >
                  {sign}
                </CommandButton>
              ))}
            </span>
            <CommandButton
              className="button key"
              command={{ type: 'lockPoints', points, locked: !state.locked }}
              aria-label={`${turn}: ${name}`}
            >
              {state.locked ? <Lock /> : <LockOpen />} {turn}
            </CommandButton>
          </li>
        );
      })}
    </PostList>
  );
}
