import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '../ui/Dialog.tsx';
import { CrossingSymbol, SignalSymbol, TrackLine, TrainSymbol } from './symbols.tsx';

const STRETCH = '-32,0 32,0';

const SYMBOLS: Record<string, ReactNode> = {
  free: <TrackLine points={STRETCH} look="free" />,
  route: <TrackLine points={STRETCH} look="route" />,
  occupied: <TrackLine points={STRETCH} look="occupied" />,
  unseen: <TrackLine points={STRETCH} look="unseen" />,
  disconnected: <TrackLine points={STRETCH} look="disconnected" />,
  stop: <SignalSymbol facing={1} aspect="stop" />,
  proceed: <SignalSymbol facing={1} aspect="proceed" />,
  standing: <TrainSymbol train="4501" direction={1} moving={false} />,
  moving: <TrainSymbol train="4501" direction={1} moving />,
  platform: <rect className="jop-platform" x={-24} y={-3} width={48} height={6} />,
  crossing: <CrossingSymbol barriers="closed" />,
};

export function Legend({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  return (
    <Dialog title={t('legend.title')} onClose={onClose}>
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
      <p className="soft">{t('legend.working')}</p>
    </Dialog>
  );
}
