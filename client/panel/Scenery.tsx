import type { Drawing } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import { derailerPoint, signalBox } from './geometry.ts';
import { boxAround, standingAt, type Projection } from './projection.ts';
import { CrossingSymbol } from './symbols.tsx';

interface Props {
  drawing: Drawing;
  panel: PanelState;
  projection: Projection;
}

/** What is drawn beside the tracks and under them. */
export function Scenery({ drawing, panel, projection }: Props) {
  const { x, y, symbolScale } = projection;
  const labelled = ({ id }: { id: string }) => id in panel.labels;
  const patches = [
    ...drawing.signals.filter(labelled).map((signal) => signalBox(signal, projection, 4)),
    ...drawing.points.filter(labelled).map(({ at }) => boxAround(projection.point(at), 24, 16)),
    ...drawing.derailers
      .filter(labelled)
      .map(({ at }) => boxAround(derailerPoint(at, drawing, projection), 16, 20)),
  ];
  return (
    <g>
      {patches.map((box, index) => (
        <rect key={index} className="jop-label-patch" rx={3} {...box} />
      ))}
      {drawing.platforms.map(({ from, to, y: row }) => (
        <rect
          key={`${from} ${row}`}
          className="jop-platform"
          {...boxAround([x((from + to) / 2), y(row)], x(to) - x(from), 4 * symbolScale)}
        />
      ))}
      {drawing.places
        .filter(({ kind }) => kind === 'crossing')
        .map(({ id, x: column, rows: [top, bottom] }) => (
          <g key={id} transform={standingAt(projection, [column, top])}>
            <CrossingSymbol barriers={panel.barriers[id]} span={(y(bottom) - y(top)) / symbolScale} />
          </g>
        ))}
      {drawing.bufferStops.map(({ at, facing }) => (
        <path
          key={at.join()}
          className="jop-buffer"
          transform={standingAt(projection, at)}
          d={`M${4 * facing} -7h${-4 * facing}v14h${4 * facing}`}
        />
      ))}
    </g>
  );
}
