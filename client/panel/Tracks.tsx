import type { DrawnTrack, Spot } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import type { Projection } from './projection.ts';
import { TrackLine, TrainSymbol, type TrackLook } from './symbols.tsx';

function lookOf(track: DrawnTrack, panel: PanelState): TrackLook {
  const section = panel.sections[track.section];
  const cutOff = track.legOf?.some(({ points, position }) => panel.points[points]?.position !== position);
  if (cutOff) return 'disconnected';
  if (section?.occupied) return 'occupied';
  if (section?.routeEdges.includes(track.id)) return 'route';
  return track.unseen ? 'unseen' : 'free';
}

/** The ends of the longest level stretch among these tracks. */
export function levelStretch(tracks: DrawnTrack[]): [Spot, Spot] | undefined {
  const stretches = tracks.flatMap(({ path }) =>
    path.flatMap((from, index): [Spot, Spot][] => {
      const to = path[index + 1];
      return to?.[1] === from[1] ? [[from, to]] : [];
    }),
  );
  const length = ([from, to]: [Spot, Spot]) => Math.abs(to[0] - from[0]);
  return stretches.sort((a, b) => length(b) - length(a))[0];
}

interface Props {
  tracks: DrawnTrack[];
  panel: PanelState;
  projection: Projection;
}

export function Tracks({ tracks, panel, projection: { x, y, point } }: Props) {
  const looks = tracks.map((track) => ({ track, look: lookOf(track, panel) }));
  // A leg that is cut off goes underneath, so that it does not dent the one in use.
  looks.sort((a, b) => Number(b.look === 'disconnected') - Number(a.look === 'disconnected'));
  return (
    <g>
      {looks.map(({ track, look }) => (
        <TrackLine key={track.id} look={look} points={track.path.map(point).join(' ')} />
      ))}
      {tracks.map((track) => {
        const stretch = track.label && levelStretch([track]);
        if (!stretch) return null;
        const [from, to] = stretch;
        return (
          <text key={track.id} className="jop-track-number" x={x((from[0] + to[0]) / 2)} y={y(from[1]) - 19}>
            {track.label}
          </text>
        );
      })}
    </g>
  );
}

export function Trains({ panel, projection }: Omit<Props, 'tracks'>) {
  return panel.trains.map(({ train, direction, moving, at }) => (
    <g key={train} transform={`translate(${projection.point(at).join(' ')})`}>
      <TrainSymbol train={train} direction={direction} moving={moving} />
    </g>
  ));
}
