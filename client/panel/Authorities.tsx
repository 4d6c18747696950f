import type { Authority } from '../../machines/exercise/etcs/authority-view.ts';
import type { Drawing } from '../../machines/railway/drawing-types.ts';
import type { Projection } from './projection.ts';

/** In pixels: the line runs beside the track, and the flag stands this far before the signal. */
const BESIDE = 6;
const BEFORE = 30;

export function AuthorityLine({ points, onSight }: { points: string; onSight?: boolean }) {
  return (
    <polyline
      className="jop-authority"
      data-on-sight={onSight || undefined}
      points={points}
      transform={`translate(0 ${BESIDE})`}
    />
  );
}

export function ReleaseFlag({ speed }: { speed: number }) {
  return (
    <g className="jop-release" data-none={speed === 0 || undefined}>
      <rect x={-12} y={-8} width={24} height={16} rx={8} />
      <text>{speed}</text>
    </g>
  );
}

interface Props {
  authorities: Authority[];
  drawing: Drawing;
  projection: Projection;
}

/** Each movement authority as a line beside its route, which ends in the release speed. */
export function Authorities({ authorities, drawing, projection }: Props) {
  return authorities.map(({ train, mode, edges, end }) => {
    const signal = drawing.signals.find(({ id }) => id === end?.signal);
    const [x, y] = signal ? projection.point(signal.at) : [0, 0];
    const { symbolScale } = projection;
    return (
      <g key={train} data-authority={train} aria-hidden>
        {drawing.tracks
          .filter(({ id }) => edges.includes(id))
          .map(({ id, path }) => (
            <AuthorityLine key={id} points={path.map(projection.point).join(' ')} onSight={mode === 'OS'} />
          ))}
        {signal && end && (
          <g transform={`translate(${x - signal.facing * BEFORE * symbolScale} ${y}) scale(${symbolScale})`}>
            <ReleaseFlag speed={end.releaseSpeed} />
          </g>
        )}
      </g>
    );
  });
}
