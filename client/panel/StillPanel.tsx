import './panel.css';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Drawing } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import { Picture } from './Picture.tsx';
import { leastHeight } from './projection.ts';
import { useViewport } from './useViewport.ts';
import { StationLinks, ZoomButtons } from './ViewControls.tsx';

/** The whole line at one moment, away from any desk. */
export function StillPanel({ drawing, panel }: { drawing: Drawing; panel: PanelState }) {
  const { t } = useTranslation();
  const [canvas, setCanvas] = useState<HTMLElement | null>(null);
  const viewport = useViewport(canvas, drawing.bounds);
  const { projection, pan, zoomed } = viewport;
  return (
    <section className="pane panel still-panel" aria-label={t('panel.title')}>
      <div
        ref={setCanvas}
        className="panel-canvas"
        style={{ minHeight: leastHeight(drawing.bounds) }}
        data-zoomed={zoomed || undefined}
      >
        {projection && (
          <svg className="jop" role="group" aria-label={t('panel.picture')}>
            <g transform={`translate(${pan.x} ${pan.y})`}>
              <Picture key={Object.keys(panel.sections).length} {...{ projection, drawing, panel }} />
            </g>
          </svg>
        )}
      </div>
      <div className="panel-bar row">
        <StationLinks {...{ drawing, viewport }} />
        <span className="grow" />
        <ZoomButtons viewport={viewport} />
      </div>
    </section>
  );
}
