import './panel.css';
import { useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { PanelBar } from './PanelBar.tsx';
import { Picture } from './Picture.tsx';
import { leastHeight, type Projection } from './projection.ts';
import { useViewport } from './useViewport.ts';
import { ARROWS, nextTo, shiftToShow } from './working/arrow-keys.ts';
import { useWorking } from './working/useWorking.ts';

const LabelDialog = deferred(async () => (await import('./working/LabelDialog.tsx')).LabelDialog);

const PAN_STEP_PX = 100;

/** `overlay` is drawn over a panel that is only watched. */
export function Panel({ overlay }: { overlay?: (projection: Projection) => ReactNode }) {
  const { t } = useTranslation();
  const { briefing, view, dueStep } = useSeat();
  const { bounds } = briefing.drawing;
  const [canvas, setCanvas] = useState<HTMLElement | null>(null);
  const viewport = useViewport(canvas, bounds);
  const { projection, pan, zoomed, panBy } = viewport;
  const working = useWorking();
  const [showsAuthorities, showAuthorities] = useState(true);
  const watching = !roleOf(briefing);

  const show = (element?: Element | null) =>
    canvas && element && zoomed && panBy(...shiftToShow(element, canvas));

  // A narrow screen opens on a part that can be read and worked.
  const measured = projection !== undefined;
  const open = useEffectEvent(() => {
    if (!watching && projection?.detailed === false)
      viewport.goTo([(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2]);
  });
  useEffect(() => open(), [measured]);

  const cue = JSON.stringify([dueStep?.command, working.start, zoomed]);
  const showCue = useEffectEvent(() => void show(canvas?.querySelector('[data-cue]')));
  useEffect(() => showCue(), [cue]);

  function press(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape') working.setStart(undefined);
    if (!arrow || !canvas) return;
    event.preventDefault();
    if (event.target === canvas) panBy(-arrow[0] * PAN_STEP_PX, -arrow[1] * PAN_STEP_PX);
    else if (event.target instanceof Element)
      nextTo(event.target, [...canvas.querySelectorAll<SVGElement>('.jop-hotspot')], arrow)?.focus({
        preventScroll: true,
      });
  }

  return (
    <section className="pane panel" aria-label={t('panel.title')}>
      <div
        ref={setCanvas}
        className="panel-canvas"
        style={{ minHeight: leastHeight(bounds) }}
        data-zoomed={zoomed || undefined}
        tabIndex={zoomed ? 0 : undefined}
        onKeyDown={press}
        onFocus={({ target }) => target.matches('.jop-hotspot:focus-visible') && show(target)}
        onClick={() => working.setStart(undefined)}
        onContextMenu={(event) => {
          event.preventDefault();
          working.setStart(undefined);
        }}
      >
        {projection && (
          <svg className="jop" role="group" aria-label={t('panel.picture')}>
            <g transform={`translate(${pan.x} ${pan.y})`}>
              <Picture
                projection={projection}
                working={watching ? undefined : working}
                drawing={briefing.drawing}
                panel={view.panel}
                authorities={showsAuthorities ? view.authorities : undefined}
              />
              {overlay?.(projection)}
            </g>
          </svg>
        )}
      </div>
      <PanelBar viewport={viewport} start={working.start}>
        {briefing.etcs && (
          <button
            className="button quiet"
            aria-pressed={showsAuthorities}
            title={t('authority.show')}
            onClick={() => showAuthorities(!showsAuthorities)}
          >
            ETCS
          </button>
        )}
      </PanelBar>
      {working.labelling && (
        <LabelDialog element={working.labelling} onClose={() => working.setLabelling(undefined)} />
      )}
    </section>
  );
}
