import type { Text } from '../../common/text.ts';
import type { Direction } from '../drawing-types.ts';
import type { PointsPosition } from '../events.ts';
import type { Metres, MetresPerSecond } from '../units.ts';
import type { LocalRules } from './schema.ts';

export interface Place {
  id: string;
  kind: 'station' | 'block-post' | 'crossing' | 'halt';
  /** For a crossing, the number of its keeper's post. */
  name: string;
  genitive: string;
  locative: string;
  dative?: string;
  km: number;
  /** The surname of the bot on duty; a halt has nobody. */
  surname?: string;
}

export interface TrackNode {
  id: string;
  km: number;
  row: number;
  /** The station, block post or crossing that it belongs to. */
  place?: Place;
  /** The edges that leave it in each direction; two at facing points. */
  edges: Record<Direction, Edge[]>;
  /** The signal that a train running in each direction meets here. */
  signals: Partial<Record<Direction, Signal>>;
  points?: Points;
}

/** A stretch of track without points or signals. It runs from the lower kilometre to the higher. */
export interface Edge {
  id: string;
  from: TrackNode;
  to: TrackNode;
  length: Metres;
  speed: MetresPerSecond;
  /** Per mille, rising towards `to`. */
  gradient: number;
  section: string;
  /** The posts that see a train here, on a panel or from the window. */
  watchers: string[];
  station?: string;
  line?: string;
  /** Its number, if it is a station track. */
  track?: string;
  /** Metres from `from`. */
  platform?: { place: string; start: Metres; end: Metres };
}

export interface Points {
  id: string;
  name: string;
  station: string;
  node: TrackNode;
  section: string;
  legs: Record<PointsPosition, Edge>;
  /** From the toe to the fouling point. */
  fouling: Metres;
}

export interface Signal {
  id: string;
  name: string;
  kind: 'entry' | 'exit' | 'block';
  place: string;
  node: TrackNode;
  facing: Direction;
}

export interface Route {
  id: string;
  kind: 'entry' | 'exit';
  station: string;
  signal: Signal;
  edges: Edge[];
  /** In running order. */
  sections: string[];
  points: { points: Points; position: PointsPosition }[];
  /** The station track that it leads to or from. */
  track: Edge;
  line: Line;
}

/** The stretch between two neighbouring stations or block posts, for one train at a time. */
export interface BlockSection {
  id: string;
  line: string;
  /** In kilometre order. */
  ends: [string, string];
  edges: Edge[];
  /** Where its clearances are given (art. 257). */
  circuit: string;
}

/** The open line between two stations. */
export interface Line {
  id: string;
  /** In kilometre order. */
  ends: [string, string];
  edges: Edge[];
  blockSections: BlockSection[];
  /** Block posts and manned crossings, in kilometre order. */
  posts: Place[];
  halts: Place[];
  circuit: string;
}

export interface Circuit {
  id: string;
  kind: 'line' | 'block';
  line: Line;
  /** In kilometre order. */
  posts: string[];
}

export interface Station extends Place {
  tracks: Edge[];
  routes: Route[];
}

export interface Layout {
  id: string;
  title: Text;
  localRules: LocalRules;
  places: Map<string, Place>;
  stations: Map<string, Station>;
  lines: Map<string, Line>;
  circuits: Map<string, Circuit>;
  nodes: Map<string, TrackNode>;
  edges: Map<string, Edge>;
  signals: Map<string, Signal>;
  points: Map<string, Points>;
  routes: Map<string, Route>;
  /** The lines that each post works. */
  linesAt: Map<string, Line[]>;
}
