import type { Seconds } from '../../common/time.ts';
import type { Direction } from '../drawing-types.ts';
import type { Edge, Line } from '../layout/model.ts';
import type { Car } from './cars.ts';

/** The name that a move between stations goes by in registers and orders (art. 825, 832). */
export const PMD = 'PMD';

/** A run over the open line: posun mezi dopravnami (art. 806-808). */
export interface Run {
  line: Line;
  direction: Direction;
  /** Where it works; without one it runs straight through. */
  km?: number;
  /** The station in which it ends, which may be the one that it left, and the track that it should end on. */
  destination: string;
  track: Edge;
  /** The time that is asked for, and how long the work at the kilometre really takes. */
  duration: Seconds;
  work: Seconds;
  /** The wagons that it leaves at a siding there, and those that it brings away. */
  deliver: string[];
  collect: Car[];
  /** It is a track machine (SHV), which may follow a train (art. 808). */
  special: boolean;
  /** The failed train that it goes to fetch. */
  fetch?: string;
  /** It is a work train on a closed track (art. 933). */
  closed: boolean;
}

/** What a shunt leader has to get done with one engine. */
export interface Job {
  /** Its place among the scenario's tasks. */
  index: number;
  leader: string;
  station: string;
  engine: string;
  /** Without a crew the driver leads the shunting himself (art. 632, 758). */
  crew: boolean;
  /** Where vehicles are to end up, by their ids. */
  leave: Record<string, Edge>;
  /** The trains that leave afterwards, each made of its engine and whatever is coupled to it. */
  forms: { train: string; engine: string; direction: Direction }[];
  /** The train that may begin it by running on past the fouling point (art. 739). */
  pastFouling?: string;
  run?: Run;
}

/** A job that is in hand. */
export interface OpenJob extends Job {
  /** Where every vehicle in the station is to end up, those that only stay included. */
  goals: Record<string, Edge>;
  /** The tracks that had vehicles on them when it began. */
  home: Edge[];
}
