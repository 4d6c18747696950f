import { along } from '../layout/graph.ts';
import type { Edge, Signal } from '../layout/model.ts';
import type { Metres } from '../units.ts';

/** What a train loses by stopping short on a station track. */
export interface Shortfall {
  /** How much of it is still behind the start of the track. */
  offTrack: Metres;
  /** How much of it is short of the platform, though the platform could have held it. */
  offPlatform: Metres;
}

export function shortfallOn(track: Edge, { facing }: Signal, length: Metres, short: Metres): Shortfall {
  const tail = track.length - short - length;
  const { start = 0, end = 0 } = track.platform ?? {};
  const nearEnd = along(track, facing === 1 ? start : end, facing);
  const overhang = Math.max(0, length - (end - start));
  return {
    offTrack: Math.max(0, -tail),
    offPlatform: track.platform ? Math.min(length, Math.max(0, nearEnd - tail - overhang)) : 0,
  };
}
