import type { Direction, Spot } from './drawing-types.ts';
import type { KnownFault } from './fault-types.ts';
import type { Aspect, BarrierState, PointsPosition } from './events.ts';

export interface SectionState {
  occupied: boolean;
  /** The edges of this section that a train route holds. */
  routeEdges: string[];
  /** The route over it is a shunting route. */
  shunting?: boolean;
  /** It is under emergency release (NUZ), or locked by an emergency route. */
  releasing?: boolean;
}

export interface SignalState {
  aspect: Aspect;
  /** It shows no light at all, which means stop. */
  dark?: boolean;
  /** It is marked as not applying. */
  voided?: boolean;
  /** Its call-on aspect is a hand signal given beside it. */
  byHand?: boolean;
  /** The speed that it signals in km/h, where that is less than the line speed. */
  speed?: number;
  /** What it tells of the next signal, if it does. */
  next?: 'stop' | 'reduced' | 'proceed';
  /** The route that starts here. `used` means that a train has entered it. */
  route?: { id: string; state: 'setting' | 'set' | 'used' | 'cancelling' | 'releasing'; emergency?: boolean };
}

export interface SeenTrain {
  train: string;
  direction: Direction;
  /** Where to print its number. */
  at: Spot;
  moving: boolean;
  /** Not a train: `train` is then only an id. */
  vehicles?: 'wagons' | 'shunting';
  /** The number of the station track that its head is on. */
  track?: string;
}

export interface PointsState {
  position: PointsPosition | 'moving';
  /** Held by a route, or by `manualLock`. */
  locked: boolean;
  /** Locked by hand, or from the panel (ZAV). */
  manualLock?: boolean;
  /** The panel cannot tell whether they lie home; `position` is then only what they were last told. */
  undetected?: boolean;
}

/** A line track with block equipment. */
export interface BlockState {
  /** The direction in which trains may run. */
  direction: Direction;
  /** False on a one-way track, which has no consent to ask for. */
  reversible: boolean;
  /** The station without the consent is asking for it. */
  requested: boolean;
  /** A train or an exit route keeps the consent where it is. */
  locked: boolean;
  /** Which block sections are taken, in kilometre order. */
  sections: boolean[];
  /** Semi-automatic block: this post can now release the section behind a train. */
  releasable: boolean;
  /** The key for a banker is out of the instrument. */
  keyOut?: boolean;
}

/** What a panel shows now, by element id. Elements that the post cannot see are absent. */
export interface PanelState {
  sections: Record<string, SectionState>;
  signals: Record<string, SignalState>;
  /** Points and derailers. */
  points: Record<string, PointsState>;
  /** By line track. */
  blocks: Record<string, BlockState>;
  /** Warning labels (ŠTÍT), by section, points or signal. */
  labels: Record<string, string>;
  /** By the crossing's place id. */
  barriers: Record<string, BarrierState>;
  /** The faults that have shown themselves here. */
  faults: KnownFault[];
  /** The sections of the tracks that have skids on them. */
  skids: string[];
  /** By the signal that a route with an exclusion ends at, the routes that it locks out. */
  exclusions?: Record<string, readonly string[]>;
  trains: SeenTrain[];
}
