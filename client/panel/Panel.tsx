import './panel.css';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { DrawnSignal } from '../../machines/railway/drawing-types.ts';
import { useSeat } from '../connection/seat-context.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Legend } from './Legend.tsx';
import { leastHeight, project } from './projection.ts';
import { RouteList } from './RouteList.tsx';
import { Scenery } from './Scenery.tsx';
import { SignalMenu } from './SignalMenu.tsx';
import { Destinations, Signals } from './Signals.tsx';
import { Tracks, Trains } from './Tracks.tsx';
import { useRouteSetting } from './useRouteSetting.ts';
import { useViewport } from './useViewport.ts';

const ZOOM_STEP = 1.6;
const PAN_STEP_PX = 120;

export function Panel() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const { drawing } = briefing;
  const [canvas, setCanvas] = useState<HTMLElement | null>(null);
  const { viewport, zoomBy, panBy, fit } = useViewport(canvas);
  const [menuSignal, setMenuSignal] = useState<DrawnSignal>();
  const [legendOpen, setLegendOpen] = useState(false);
  const routes = useRouteSetting();
  const projection = project(drawing.bounds, viewport);
  const worksRoutes = view.speaker !== undefined && briefing.routes.length > 0;

  function press({ key }: KeyboardEvent) {
    if (key === 'Escape') routes.choose(undefined);
    if (key === 'ArrowLeft') panBy(PAN_STEP_PX);
    if (key === 'ArrowRight') panBy(-PAN_STEP_PX);
  }

  return (
    <section className="pane panel" aria-label={t('panel.title')}>
      <div
        ref={setCanvas}
        className="panel-canvas"
        style={{ minHeight: leastHeight(drawing.bounds) }}
        tabIndex={viewport.zoom > 1 ? 0 : undefined}
        onKeyDown={press}
        onClick={() => routes.choose(undefined)}
      >
        {viewport.width > 0 && (
          <svg className="jop" role="group" aria-label={t('panel.picture')}>
            <Scenery drawing={drawing} panel={view.panel} projection={projection} />
            <Tracks tracks={drawing.tracks} panel={view.panel} projection={projection} />
            <Signals
              projection={projection}
              routes={routes}
              menuOpenAt={menuSignal?.id}
              onMenu={setMenuSignal}
            />
            <Trains panel={view.panel} projection={projection} />
            <Destinations projection={projection} routes={routes} />
          </svg>
        )}
      </div>
      {menuSignal && (
        <SignalMenu
          key={menuSignal.id}
          signal={menuSignal}
          at={projection.point(menuSignal.at)}
          routes={routes}
          onClose={() => setMenuSignal(undefined)}
        />
      )}
      <div className="panel-bar row">
        <p className="grow" role="status" data-choosing={routes.start}>
          {worksRoutes && t(routes.start ? 'panel.chooseDestination' : 'panel.chooseSignal')}
        </p>
        {worksRoutes && <RouteList routes={routes} />}
        <button className="button quiet" onClick={() => setLegendOpen(true)}>
          {t('legend.title')}
        </button>
        <IconButton icon={ZoomOut} label={t('panel.zoomOut')} onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton icon={ZoomIn} label={t('panel.zoomIn')} onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon={Scan} label={t('panel.fit')} onClick={fit} />
      </div>
      {legendOpen && <Legend onClose={() => setLegendOpen(false)} />}
    </section>
  );
}
