import { useTranslation } from 'react-i18next';
import { useCue, useSeat } from '../connection/seat-context.ts';

const ASPECTS = ['stop', 'proceed'] as const;

export function SignalLevers() {
  const { t } = useTranslation();
  const { briefing, view, act } = useSeat();
  const cue = useCue('setSignal');
  const { signals, exits } = briefing.drawing;
  return (
    <div className="post-list">
      <h2 className="eyebrow">{t('post.signals')}</h2>
      <ul>
        {signals.map(({ id, name, facing }) => (
          <li key={id} className="row">
            <span>
              <b>{name}</b> {t('post.towards', { place: exits.find((exit) => exit.facing === facing)?.name })}
            </span>
            <span className="segmented" role="group" aria-label={t('panel.signal.block', { name })}>
              {ASPECTS.map((aspect) => (
                <button
                  key={aspect}
                  className="button"
                  aria-pressed={view.panel.signals[id]?.aspect === aspect}
                  data-cue={(cue?.signal === id && cue.aspect === aspect) || undefined}
                  onClick={() => void act({ type: 'setSignal', signal: id, aspect })}
                >
                  {t(`aspect.${aspect}`)}
                </button>
              ))}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

const CRANK = [
  { position: 'closed', onTheWay: 'closing' },
  { position: 'open', onTheWay: 'opening' },
] as const;

export function BarrierCrank() {
  const { t } = useTranslation();
  const { briefing, view, act } = useSeat();
  const cue = useCue('setBarriers');
  const state = view.panel.barriers[briefing.seat] ?? 'open';
  return (
    <div className="post-list">
      <h2 className="eyebrow">{t('post.barriers')}</h2>
      <ul>
        <li className="row">
          <b>{t(`barriers.${state}`)}</b>
          <span className="segmented">
            {CRANK.map(({ position, onTheWay }) => (
              <button
                key={position}
                className="button"
                aria-pressed={state === position || state === onTheWay}
                data-cue={cue?.position === position || undefined}
                onClick={() => void act({ type: 'setBarriers', position })}
              >
                {t(`post.crank.${position}`)}
              </button>
            ))}
          </span>
        </li>
      </ul>
    </div>
  );
}
