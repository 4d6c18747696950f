import type { DrawnTrack } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import type { Projection } from './projection.ts';
import { TrackLine, TrainSymbol, type TrackLook } from './symbols.tsx';

/** Train numbers stay legible however far the picture is zoomed out. */
const SMALLEST_TRAINS = 0.75;

function lookOf(track: DrawnTrack, panel: PanelState): TrackLook {
  const section = panel.sections[track.section];
  // Points with no indication show both their legs.
  const cutOff = track.legOf?.some(
    ({ points, position }) => (panel.points[points]?.position ?? position) !== position,
  );
  if (cutOff) return 'disconnected';
  if (section?.occupied) return 'occupied';
  if (section?.routeEdges.includes(track.id))
    return section.releasing ? 'releasing' : section.shunting ? 'shunting' : 'route';
  return track.unseen ? 'unseen' : 'free';
}

interface Props {
  tracks: DrawnTrack[];
  panel: PanelState;
  projection: Projection;
}

export function Tracks({ tracks, panel, projection }: Props) {
  const pointsOf = ({ path }: DrawnTrack) => path.map(projection.point).join(' ');
  const looks = tracks.map((track) => ({ track, look: lookOf(track, panel) }));
  // A leg that is cut off goes underneath, so that it does not dent the one in use.
  looks.sort((a, b) => Number(b.look === 'disconnected') - Number(a.look === 'disconnected'));
  return (
    <g>
      {tracks
        .filter(({ section }) => section in panel.labels)
        .map((track) => (
          <polyline key={track.id} className="jop-labelled" points={pointsOf(track)} />
        ))}
      {looks.map(({ track, look }) => (
        <TrackLine key={track.id} look={look} unseen={track.unseen} points={pointsOf(track)} />
      ))}
    </g>
  );
}

export function Trains({ panel, projection }: Omit<Props, 'tracks'>) {
  const scale = (vehicles: unknown) => Math.max(vehicles ? 0 : SMALLEST_TRAINS, projection.symbolScale);
  return panel.trains.map(({ at, ...train }) => (
    <g
      key={train.train}
      transform={`translate(${projection.point(at).join(' ')}) scale(${scale(train.vehicles)})`}
    >
      <TrainSymbol {...train} />
    </g>
  ));
}
