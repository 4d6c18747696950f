import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { BlockState, SignalState } from '../../machines/railway/panel-types.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { AuthorityLine, ReleaseFlag } from './Authorities.tsx';
import {
  ConsentSymbol,
  CrossingSymbol,
  DerailerSymbol,
  LockSymbol,
  SignalSymbol,
  TrackLine,
  TrainSymbol,
  UndetectedSymbol,
  type TrackLook,
} from './symbols.tsx';

const STRETCH = '-32,0 32,0';
const IDLE: BlockState = {
  direction: 1,
  reversible: true,
  requested: false,
  locked: false,
  sections: [false, false],
  releasable: false,
};

const track = (look: TrackLook) => <TrackLine points={STRETCH} look={look} />;
const onTrack = (symbol: ReactNode) => (
  <>
    {track('free')}
    {symbol}
  </>
);
const signal = (state: SignalState, shunting?: boolean) => (
  <g transform="translate(8)">
    <SignalSymbol facing={1} shunting={shunting} state={state} />
  </g>
);

const SYMBOLS: Record<string, ReactNode> = {
  free: track('free'),
  route: track('route'),
  shunting: track('shunting'),
  releasing: track('releasing'),
  occupied: track('occupied'),
  unseen: track('unseen'),
  disconnected: track('disconnected'),
  labelled: (
    <>
      <polyline className="jop-labelled" points={STRETCH} />
      {track('free')}
    </>
  ),
  stop: signal({ aspect: 'stop' }),
  proceed: signal({ aspect: 'proceed' }),
  nextStop: signal({ aspect: 'proceed', next: 'stop' }),
  nextReduced: signal({ aspect: 'proceed', next: 'reduced' }),
  speed: (
    <text className="jop-caption" data-kind="speed" fontSize={12}>
      50
    </text>
  ),
  callOn: signal({ aspect: 'call-on' }),
  dark: signal({ aspect: 'stop', dark: true }),
  undetected: onTrack(<UndetectedSymbol />),
  shuntStop: signal({ aspect: 'stop' }, true),
  shunt: signal({ aspect: 'shunt' }, true),
  lock: onTrack(<LockSymbol />),
  derailerOn: onTrack(<DerailerSymbol state={{ position: 'normal', locked: false }} />),
  derailerOff: onTrack(<DerailerSymbol state={{ position: 'reverse', locked: false }} />),
  consent: <ConsentSymbol block={IDLE} />,
  consentLocked: <ConsentSymbol block={{ ...IDLE, locked: true, sections: [true, false] }} />,
  consentRequested: <ConsentSymbol block={{ ...IDLE, requested: true }} />,
  standing: <TrainSymbol train="4501" direction={1} moving={false} />,
  moving: <TrainSymbol train="4501" direction={1} moving />,
  wagons: <TrainSymbol train="" direction={1} moving={false} vehicles="wagons" />,
  authority: onTrack(<AuthorityLine points={STRETCH} />),
  authorityOnSight: onTrack(<AuthorityLine points={STRETCH} onSight />),
  releaseSpeed: onTrack(<ReleaseFlag speed={20} />),
  platform: <rect className="jop-platform" x={-24} y={-2} width={48} height={4} />,
  crossing: <CrossingSymbol barriers="closed" />,
};

export function Legend({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  return (
    <Dialog wide title={t('legend.title')} onClose={onClose}>
      <div className="pane-body stack loose" tabIndex={0}>
        <ul className="legend">
          {Object.entries(SYMBOLS).map(([name, symbol]) => (
            <li key={name} className="row">
              <svg className="jop" viewBox="-40 -17 80 34" width={80} height={34} aria-hidden>
                {symbol}
              </svg>
              {t(`legend.${name}`)}
            </li>
          ))}
        </ul>
        <p>{t('legend.working')}</p>
        <p>{t('legend.keys')}</p>
      </div>
    </Dialog>
  );
}
