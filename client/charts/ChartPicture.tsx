import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Drawing, type Marks } from './Drawing.tsx';
import { useLayout } from './useLayout.ts';
import { Waiting } from './Waiting.tsx';

/** Below `readable` the labels are too small, so a large chart scrolls unless the trainee asks for all of it. */
const SCALE = { least: 0.25, readable: 0.85, roomy: 1.15, most: 2 };
const ZOOM_STEP = 1.25;

const between = (least: number, value: number, most: number) => Math.min(most, Math.max(least, value));

interface Props {
  chart: ChartDiagram;
  marks: Marks;
  label: string;
}

export function ChartPicture({ chart, marks, label }: Props) {
  const { t } = useTranslation();
  const { value: layout, refusal, reload } = useLayout(chart);
  const scroller = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [zoom, setZoom] = useState<number>();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const whole = layout ? Math.min(room.width / layout.width, room.height / layout.height) : 1;
  const scale = zoom ?? between(SCALE.readable, whole, SCALE.roomy);
  const zoomTo = (wanted: number) => setZoom(between(SCALE.least, wanted, SCALE.most));

  const current = marks.current.join();
  useEffect(() => {
    scroller.current?.querySelector('[data-current]')?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [current, layout, scale, room.width]);

  return (
    <div className="chart-picture">
      <div ref={scroller} className="chart-scroller" tabIndex={0} role="group" aria-label={label}>
        {layout ? (
          <svg
            className="chart-drawing"
            aria-hidden
            viewBox={`0 0 ${layout.width} ${layout.height}`}
            width={Math.floor(layout.width * scale)}
            height={Math.floor(layout.height * scale)}
          >
            <Drawing layout={layout} marks={marks} />
          </svg>
        ) : (
          <Waiting failed={refusal !== undefined} onRetry={reload} />
        )}
      </div>
      <div className="chart-zoom">
        <IconButton icon={ZoomIn} label={t('charts:zoomIn')} onClick={() => zoomTo(scale * ZOOM_STEP)} />
        <IconButton icon={ZoomOut} label={t('charts:zoomOut')} onClick={() => zoomTo(scale / ZOOM_STEP)} />
        <IconButton icon={Scan} label={t('charts:fit')} onClick={() => zoomTo(whole)} />
      </div>
    </div>
  );
}
