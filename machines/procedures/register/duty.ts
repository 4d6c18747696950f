import { formatRailwayTime, type Seconds } from '../../common/time.ts';
import type { Half } from './book.ts';

/** An entry that a post has to make. */
export interface Duty {
  post: string;
  /** Absent for a line across all columns. */
  train?: string;
  column?: number;
  half?: Half;
  /** The entry as it should read. */
  text: string;
  /** It must state this time: to the minute if it was spoken, within a minute if it was read from the clock. */
  time?: { value: Seconds; spoken: boolean };
  /** It must contain these words. Without `time` or `words` it must equal `text`. */
  words?: string[];
  red?: boolean;
  /** If it is still unwritten, a later duty on the same topic takes its place. */
  topic?: string;
}

/** The entries about a journey that will not take place (art. 233, 248, 482). */
export interface Withdrawal {
  post: string;
  train: string;
  half: Half;
  /** By default those of the acceptance and the announcement. */
  columns?: number[];
}

type Cell = Pick<Duty, 'post' | 'train' | 'column' | 'half'>;

export const clockTime = (cell: Cell, value: Seconds): Duty => ({
  ...cell,
  text: formatRailwayTime(value),
  time: { value, spoken: false },
});

export const spokenTime = (cell: Cell, value: Seconds): Duty => ({
  ...clockTime(cell, value),
  time: { value, spoken: true },
});
