import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useState } from 'react';
import type { Viewport } from './projection.ts';

const MOST_ZOOM = 8;
/** A hand that moves this little while clicking meant to click. */
const CLICK_SLOP_PX = 6;

/** The size of an element, and how far it has been zoomed and dragged by wheel, mouse or fingers. */
export function useViewport(element: HTMLElement | null) {
  const [viewport, setViewport] = useState<Viewport>({ width: 0, height: 0, zoom: 1, pan: 0 });
  const [behaviour] = useState(() =>
    zoom<HTMLElement, unknown>().scaleExtent([1, MOST_ZOOM]).clickDistance(CLICK_SLOP_PX),
  );

  useEffect(() => {
    if (!element) return;
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) =>
      setViewport((current) => ({ ...current, zoom: transform.k, pan: transform.x })),
    );
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      behaviour.translateExtent([
        [0, 0],
        [width, height],
      ]);
      setViewport((current) => ({ ...current, width, height }));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      selection.on('.zoom', null);
    };
  }, [element, behaviour]);

  return {
    viewport,
    zoomBy: (factor: number) => element && behaviour.scaleBy(select(element), factor),
    panBy: (pixels: number) => element && behaviour.translateBy(select(element), pixels / viewport.zoom, 0),
    fit: () => element && behaviour.transform(select(element), zoomIdentity),
  };
}
