import type { Direction, Spot } from './drawing-types.ts';
import type { Aspect, BarrierState, PointsPosition } from './events.ts';

export interface SectionState {
  occupied: boolean;
  /** The edges of this section that a train route holds. */
  routeEdges: string[];
}

export interface SignalState {
  aspect: Aspect;
  /** The route that starts here. `used` means that a train has entered it. */
  route?: { id: string; state: 'setting' | 'set' | 'used' | 'cancelling' };
}

export interface SeenTrain {
  train: string;
  direction: Direction;
  /** Where to print its number. */
  at: Spot;
  moving: boolean;
  /** The number of the station track that its head is on. */
  track?: string;
}

/** What a panel shows now, by element id. Elements that the post cannot see are absent. */
export interface PanelState {
  sections: Record<string, SectionState>;
  signals: Record<string, SignalState>;
  points: Record<string, { position: PointsPosition | 'moving'; locked: boolean }>;
  /** By the crossing's place id. */
  barriers: Record<string, BarrierState>;
  trains: SeenTrain[];
}
