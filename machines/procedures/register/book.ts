import type { Seconds } from '../../common/time.ts';

export type Half = 'upper' | 'lower';

/** The columns of the train register under their numbers (art. 240, 253, 437, 482, 825). */
export const COLUMN = {
  train: 1,
  accepted: 2,
  announced: 3,
  unconfirmed: 4,
  shuntEnds: 5,
  neighbourDeparture: 6,
  track: 7,
  /** The first of the three for switchmen's reports. */
  routeReport: 10,
  time: 13,
  clearance: 16,
  notes: 17,
} as const;

/** Columns written once for the whole double row (art. 437). */
export const UNDIVIDED_COLUMNS: readonly number[] = [
  COLUMN.train,
  COLUMN.unconfirmed,
  COLUMN.neighbourDeparture,
  COLUMN.notes,
];

export interface RegisterEntry {
  id: number;
  row: number;
  /** Absent on a line written across all columns. */
  column?: number;
  half?: Half;
  text: string;
  writtenAt: Seconds;
  /** D2 has it written in red. */
  red?: boolean;
  struck?: boolean;
}

export interface RegisterRow {
  id: number;
  entries: RegisterEntry[];
}

/** Groups entries into the rows of the book, in the order the rows were begun. */
export function rowsOf(entries: Iterable<RegisterEntry>): RegisterRow[] {
  const rows = new Map<number, RegisterRow>();
  for (const entry of entries) {
    const row = rows.get(entry.row) ?? { id: entry.row, entries: [] };
    row.entries.push(entry);
    rows.set(entry.row, row);
  }
  return [...rows.values()];
}
