import type { Text } from '../../common/text.ts';
import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../drawing-types.ts';
import type { PointsPosition } from '../events.ts';
import type { Metres, MetresPerSecond } from '../units.ts';
import type { BlockSystem, EtcsTerms, LocalRules } from './schema.ts';

export interface Place {
  id: string;
  kind: 'station' | 'block-post' | 'crossing' | 'halt' | 'box' | 'leader';
  /** For a crossing, the number of its keeper's post. */
  name: string;
  genitive: string;
  locative: string;
  dative?: string;
  km: number;
  /** The surname of the bot on duty; a halt has nobody. */
  surname?: string;
  /** Passengers reach the platforms of this halt without crossing a track. */
  subway?: boolean;
}

/** A switchman's post, which answers for one throat of a hand-worked station and its half of the tracks. */
export interface Box extends Place {
  station: string;
  number: string;
  boxKind: string;
  /** The end of the station that it stands at. */
  side: Direction;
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
  shuntSignals: Partial<Record<Direction, Signal>>;
  points?: Points;
  derailer?: Derailer;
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
  siding?: string;
  /** Metres from `from`. */
  platform?: { place: string; start: Metres; end: Metres };
}

export interface Derailer {
  id: string;
  name: string;
  station: string;
  node: TrackNode;
  section: string;
}

/** Anything with two positions that a route can need. */
export type Movable = Points | Derailer;

export interface Points extends Derailer {
  legs: Record<PointsPosition, Edge>;
  /** From the toe to the fouling point. */
  fouling: Metres;
}

export interface Signal {
  id: string;
  name: string;
  kind: 'entry' | 'exit' | 'block' | 'automatic' | 'shunt';
  /** A driver may pass it at stop, on sight (art. 312). */
  permissive?: boolean;
  /** For an automatic signal, the station ahead. */
  place: string;
  node: TrackNode;
  facing: Direction;
}

/** Points or a derailer that a route keeps in one position until `section` is released. */
export interface Hold {
  element: Movable;
  position: PointsPosition;
  section: string;
  /** It is not run over, but keeps other vehicles off the route. */
  flank: boolean;
}

interface Way {
  id: string;
  station: string;
  signal: Signal;
  edges: Edge[];
  /** In running order. */
  sections: string[];
  holds: Hold[];
  /** The points that tell it from the usual way between the same two ends. */
  variant?: string;
}

export interface ShuntRoute extends Way {
  kind: 'shunt';
}

export type AnyRoute = Route | ShuntRoute;

/** A train route. */
export interface Route extends Way {
  kind: 'entry' | 'exit';
  speed: MetresPerSecond;
  /** It ends at a buffer stop (art. 529). */
  deadEnd: boolean;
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

/** One track of the open line between two stations. */
export interface Line {
  id: string;
  block: BlockSystem;
  /** On a double line: its number, the direction it is meant for, and the other track. */
  double?: { number: string; right: Direction; other: string };
  /** It is worked in both directions. */
  twoWay: boolean;
  /** A one-way track with an entry signal for the other direction, so that it can serve as the wrong line (art. 394). */
  wrongLine: boolean;
  headway: Seconds;
  /** The stretches between its main signals, in kilometre order. */
  signalled: { id: string; edges: Edge[] }[];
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
  /** A spare circuit joins the two stations of a line by another way (art. 239). */
  kind: 'line' | 'block' | 'spare' | 'station' | 'radio' | 'shunting';
  /** The line tracks that it serves; none for a station's own circuits. */
  lines: Line[];
  /** The circuit on which everyone concerned hears a new surname (art. 439). */
  main: string;
  /** In kilometre order. */
  posts: string[];
}

export interface Station extends Place {
  tracks: Edge[];
  routes: Route[];
  shuntRoutes: ShuntRoute[];
  /** Two in a hand-worked station, the lower kilometre first; otherwise none. */
  boxes: Box[];
  /** The post of its shunt leader. */
  leader?: string;
  /** Roads over its tracks. Train routes close them; for shunting the leader has to (art. 735). */
  crossings: { id: string; name: string; km: number }[];
  /** The station whose dispatcher also works this one (art. 236). */
  workedFrom?: string;
  /** Passenger trains, too, leave on the exit signal alone (art. 505). */
  signalDispatch: boolean;
  /** Passengers cross the tracks on the level, from a building on this side (art. 521). */
  levelAccess?: 'top' | 'bottom';
  /** Art. 558. */
  simultaneousEntries: boolean;
}

export interface Layout {
  id: string;
  title: Text;
  localRules: LocalRules;
  etcs?: EtcsTerms;
  places: Map<string, Place>;
  stations: Map<string, Station>;
  lines: Map<string, Line>;
  circuits: Map<string, Circuit>;
  nodes: Map<string, TrackNode>;
  edges: Map<string, Edge>;
  signals: Map<string, Signal>;
  boxes: Map<string, Box>;
  /** Points and derailers. */
  movables: Map<string, Movable>;
  routes: Map<string, AnyRoute>;
  /** The lines that each post works. */
  linesAt: Map<string, Line[]>;
  circuitsAt: Map<string, Circuit[]>;
}
