import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useState } from 'react';
import type { Drawing, Spot } from '../../machines/railway/drawing-types.ts';
import { project, READABLE_COLUMN } from './projection.ts';

const WIDEST_ZOOMED_COLUMN = 80;
/** A hand that moves this little while clicking meant to click. */
const CLICK_SLOP_PX = 6;

/** Fits a drawing into an element, and lets it be zoomed and dragged by wheel, mouse or fingers. */
export function useViewport(element: HTMLElement | null, bounds: Drawing['bounds']) {
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const [transform, setTransform] = useState(zoomIdentity);
  const [behaviour] = useState(() => zoom<HTMLElement, unknown>().clickDistance(CLICK_SLOP_PX));

  useEffect(() => {
    if (!element) return;
    behaviour.on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform));
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      behaviour.scaleExtent([1, WIDEST_ZOOMED_COLUMN / project(bounds, width, height, 1).column]);
      behaviour.translateExtent([
        [0, 0],
        [width, height],
      ]);
      setSize({ width, height });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      selection.on('.zoom', null);
    };
  }, [element, behaviour, bounds]);

  const { k, x, y } = transform;
  const projection = useMemo(() => project(bounds, width, height, k), [bounds, width, height, k]);

  function goTo(spot: Spot) {
    if (!element) return;
    const fitted = project(bounds, width, height, 1);
    behaviour.scaleTo(select(element), READABLE_COLUMN / fitted.column);
    behaviour.translateTo(select(element), ...fitted.point(spot));
  }

  return {
    projection: width > 0 ? projection : undefined,
    pan: { x, y },
    zoomed: k > 1,
    goTo,
    zoomBy: (factor: number) => element && behaviour.scaleBy(select(element), factor),
    panBy: (across: number, down: number) =>
      element && behaviour.translateBy(select(element), across / k, down / k),
    fit: () => element && behaviour.transform(select(element), zoomIdentity),
  };
}

export type Viewport = ReturnType<typeof useViewport>;
