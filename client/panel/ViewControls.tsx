import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { Drawing } from '../../machines/railway/drawing-types.ts';
import { IconButton } from '../ui/IconButton.tsx';
import type { Viewport } from './useViewport.ts';

const ZOOM_STEP = 1.5;
/** In rows. The name stands above the tracks, so the view is centred a little above their middle. */
const ROOM_FOR_NAME = 0.35;

export function StationLinks({ drawing, viewport: { goTo } }: { drawing: Drawing; viewport: Viewport }) {
  const { t } = useTranslation();
  return (
    <nav className="row wrap" aria-label={t('panel.goTo')}>
      {drawing.places
        .filter(({ kind }) => kind === 'station')
        .map(({ id, name, x, rows }) => (
          <button
            key={id}
            type="button"
            className="button quiet"
            lang="cs"
            onClick={() => goTo([x, (rows[0] + rows[1]) / 2 - ROOM_FOR_NAME])}
          >
            {name}
          </button>
        ))}
    </nav>
  );
}

export function ZoomButtons({ viewport: { zoomBy, fit } }: { viewport: Viewport }) {
  const { t } = useTranslation();
  return (
    <>
      <IconButton icon={ZoomOut} label={t('panel.zoomOut')} onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label={t('panel.zoomIn')} onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon={Scan} label={t('panel.fit')} onClick={fit} />
    </>
  );
}
