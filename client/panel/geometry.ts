import type { Drawing, DrawnSignal, DrawnTrack, Spot } from '../../machines/railway/drawing-types.ts';
import { boxAround, type Box, type Projection } from './projection.ts';

/** The length of a signal with both its arrowheads. */
export const SIGNAL_LENGTH = 21;
const DERAILER_SHIFT = 10;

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

export function signalBox({ at, facing }: DrawnSignal, { point, symbolScale }: Projection, margin = 0): Box {
  const [x, y] = point(at);
  const length = SIGNAL_LENGTH * symbolScale;
  return boxAround([x - (facing * length) / 2, y], length + margin, 14 * symbolScale + 2 * margin);
}

/** A derailer that shares its spot with a signal is drawn just beyond the signal's tip. */
export function derailerPoint(at: Spot, { signals }: Drawing, projection: Projection): [number, number] {
  const [x, y] = projection.point(at);
  const facing = signals.find((signal) => signal.at.join() === at.join())?.facing ?? 0;
  return [x + facing * DERAILER_SHIFT * projection.symbolScale, y];
}

/** A level stretch, less the room of the signals at its ends. */
export function stretchBox([from, to]: [Spot, Spot], { x, y, symbolScale }: Projection): Box {
  const room = (SIGNAL_LENGTH + 4) * symbolScale;
  const width = Math.max(room, Math.abs(x(to[0]) - x(from[0])) - 2 * room);
  return boxAround([x((from[0] + to[0]) / 2), y(from[1])], width, 24 * symbolScale);
}
