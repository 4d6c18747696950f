import { Pause, Play } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { formatClock } from '../../machines/common/time.ts';
import { SPEEDS } from '../../machines/exercise/protocol.ts';
import { useNow, useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { SkipButton } from './SkipButton.tsx';

function Clock() {
  const { t } = useTranslation();
  return (
    <span className="desk-clock" role="timer" aria-label={t('clock.title')}>
      {formatClock(useNow())}
    </span>
  );
}

export function ClockControls() {
  const { t } = useTranslation();
  const { clock, view, controlsClock, control } = useSeat();
  if (view.phase === 'ended') return <Clock />;
  return (
    <>
      <span role="status">
        {clock.paused ? (
          <span className="badge" data-tone="warn">
            {t('clock.paused')}
          </span>
        ) : (
          view.clockWaits && <span className="badge">{t('clock.waits')}</span>
        )}
      </span>
      <Clock />
      {controlsClock ? (
        <div className="row wrap">
          <IconButton
            className={clock.paused ? 'button primary' : 'button'}
            icon={clock.paused ? Play : Pause}
            label={t(clock.paused ? 'clock.resume' : 'clock.pause')}
            onClick={() => void control({ type: clock.paused ? 'resume' : 'pause' })}
          />
          <div className="segmented" role="group" aria-label={t('clock.speed')}>
            {SPEEDS.map((speed) => (
              <button
                key={speed}
                className="button small"
                aria-pressed={clock.speed === speed}
                onClick={() => void control({ type: 'speed', speed })}
              >
                {speed}×
              </button>
            ))}
          </div>
          <SkipButton>{t('clock.skip')}</SkipButton>
        </div>
      ) : (
        clock.speed > 1 && <span className="badge">{clock.speed}×</span>
      )}
    </>
  );
}
