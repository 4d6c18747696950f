/** 1 runs with rising kilometres, drawn left to right; -1 against them. */
export type Direction = 1 | -1;

/** Panel coordinates: x in grid columns, y in track rows (0 is the through track, higher is lower down). */
export type Spot = [x: number, y: number];

export interface DrawnTrack {
  /** The edge of the track graph. */
  id: string;
  section: string;
  path: Spot[];
  /** The number of a station track. */
  label?: string;
  /** The number of a siding, which takes shunting but no trains. */
  siding?: string;
  /** Nothing detects or sees a train here: draw it dashed. */
  unseen?: boolean;
  /** Set on the two legs of points: the leg is connected only while the points lie this way. */
  legOf?: { points: string; position: 'normal' | 'reverse' }[];
}

export interface DrawnSignal {
  id: string;
  name: string;
  kind: 'entry' | 'exit' | 'block' | 'automatic' | 'shunt';
  /** The post that works it; absent for an automatic signal. */
  post?: string;
  at: Spot;
  facing: Direction;
}

export interface DrawnPlace {
  id: string;
  name: string;
  kind: 'station' | 'block-post' | 'crossing' | 'halt' | 'box';
  km: number;
  x: number;
  /** The topmost and the lowest row of its tracks, to put its name clear of them. */
  rows: [top: number, bottom: number];
}

/** A schematic picture of the whole layout, or of the part that one post sees. */
export interface Drawing {
  bounds: { left: number; right: number; top: number; bottom: number };
  tracks: DrawnTrack[];
  signals: DrawnSignal[];
  points: { id: string; name: string; at: Spot }[];
  derailers: { id: string; name: string; at: Spot }[];
  /** Where to show the consent and the block sections of a line track, beside the station's border. */
  consents: { line: string; post: string; at: Spot; facing: Direction }[];
  platforms: { place: string; from: number; to: number; y: number }[];
  bufferStops: { at: Spot; facing: Direction }[];
  places: DrawnPlace[];
  /** Where the picture ends and the line goes on to the station `name`. */
  exits: { at: Spot; facing: Direction; name: string }[];
}
