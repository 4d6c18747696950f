import { useTranslation } from 'react-i18next';
import type { Drawing, DrawnPlace } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import type { Projection } from './projection.ts';
import { CrossingSymbol } from './symbols.tsx';

interface Props {
  drawing: Drawing;
  panel: PanelState;
  projection: Projection;
}

/** All that is drawn beside the tracks and cannot be worked. */
export function Scenery({ drawing, panel, projection }: Props) {
  const { t } = useTranslation();
  const { x, y, point, detailed } = projection;
  const heading = y(drawing.bounds.top) - 38;

  function placeName({ id, name, kind, x: column }: DrawnPlace, index: number) {
    // On a crowded picture the lesser places take turns below the line and above it.
    const asHeading = kind === 'station' || detailed;
    const level = asHeading ? heading : y(0) + (index % 2 ? 42 : -26);
    return (
      <text key={id} className="jop-place" data-kind={kind} x={x(column)} y={level}>
        {kind === 'crossing' ? t('common.crossing', { name }) : name}
      </text>
    );
  }

  return (
    <g>
      {drawing.platforms.map(({ from, to, y: row }) => (
        <rect
          key={`${from} ${row}`}
          className="jop-platform"
          x={x(from)}
          y={y(row) - 2}
          width={x(to) - x(from)}
          height={6}
        />
      ))}
      {drawing.places.toSorted((a, b) => a.x - b.x).map(placeName)}
      {drawing.places
        .filter(({ kind }) => kind === 'crossing')
        .map(({ id, x: column }) => (
          <g key={id} transform={`translate(${x(column)} ${y(0)})`}>
            <CrossingSymbol barriers={panel.barriers[id]} />
            {detailed && panel.barriers[id] && (
              <text className="jop-minor" y={34}>
                {t(`barriers.${panel.barriers[id]}`)}
              </text>
            )}
          </g>
        ))}
      {drawing.bufferStops.map(({ at, facing }) => (
        <path
          key={at.join()}
          className="jop-buffer"
          d={`M${point(at).join()}m${4 * facing} -7h${-4 * facing}v14h${4 * facing}`}
        />
      ))}
      {detailed &&
        drawing.points.map(({ id, name, at }) => {
          const state = panel.points[id];
          const branchesUp = drawing.tracks.some(
            ({ legOf, path }) =>
              legOf?.some((leg) => leg.points === id) && path.some(([, row]) => row < at[1]),
          );
          return (
            <text
              key={id}
              className="jop-minor"
              data-moving={state?.position === 'moving' || undefined}
              x={x(at[0])}
              y={y(at[1]) + (branchesUp ? 14 : -13)}
            >
              {name}
            </text>
          );
        })}
      {drawing.exits.map(({ at, facing, name }) => (
        <text
          key={at.join()}
          className="jop-exit"
          data-facing={facing}
          x={x(at[0])}
          y={y(at[1]) - 22}
          lang="cs"
        >
          {facing === 1 ? `${name} →` : `← ${name}`}
        </text>
      ))}
    </g>
  );
}
