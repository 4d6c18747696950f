import {
  COLUMN,
  UNDIVIDED_COLUMNS,
  type Half,
  type RegisterEntry,
  type RegisterRow,
} from '../../machines/procedures/register/book.ts';

/** Without a column it is the line written across all columns. */
export interface Cell {
  row: number;
  column?: number;
  half?: Half;
}

const WORD_COLUMNS: readonly number[] = [COLUMN.train, COLUMN.unconfirmed, COLUMN.track, COLUMN.notes];

export const holdsTime = ({ column }: Cell) => column !== undefined && !WORD_COLUMNS.includes(column);

export const isAcross = (row: RegisterRow) => row.entries.every((entry) => entry.column === undefined);

export const cellAt = (row: number, column: number, half?: Half): Cell =>
  UNDIVIDED_COLUMNS.includes(column) ? { row, column } : { row, column, half: half ?? 'upper' };

export const cellKey = ({ row, column, half }: Cell) =>
  column === undefined ? `${row}` : `${row}/${column}/${cellAt(row, column, half).half ?? ''}`;

export const entriesIn = (rows: RegisterRow[], cell: Cell): RegisterEntry[] =>
  rows.find((row) => row.id === cell.row)?.entries.filter((entry) => cellKey(entry) === cellKey(cell)) ?? [];

/** The cell that an arrow key leads to; at the edge of the page, the same one. */
export function neighbourOf(cell: Cell, key: string, rows: RegisterRow[], columns: number[]): Cell {
  const column = cell.column ?? COLUMN.train;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const next = columns[columns.indexOf(column) + (key === 'ArrowLeft' ? -1 : 1)];
    return next === undefined || cell.column === undefined ? cell : cellAt(cell.row, next, cell.half);
  }
  const down = key === 'ArrowDown';
  const nearHalf = down ? 'upper' : 'lower';
  if (cell.half === nearHalf) return { ...cell, half: down ? 'lower' : 'upper' };
  const row = rows[rows.findIndex(({ id }) => id === cell.row) + (down ? 1 : -1)];
  if (!row) return cell;
  return isAcross(row) ? { row: row.id } : cellAt(row.id, column, nearHalf);
}

/** The reports of the two boxes of a hand-worked station (art. 482). */
export const BOX_COLUMNS = [10, 11];

/** For shunting, switchmen's reports and passengers; most shifts leave them blank. */
const SELDOM_USED: readonly number[] = [COLUMN.shuntEnds, 10, 11, 12, 14];

/** The columns worth their room on a narrow page: the usual ones, and any other with an entry. */
export function usualColumns(columns: number[], rows: RegisterRow[], wanted: number[] = []): number[] {
  const written = rows.flatMap(({ entries }) => entries.flatMap(({ column }) => column ?? []));
  const usual = columns.filter((column) => wanted.includes(column) || !SELDOM_USED.includes(column));
  return [...new Set([...usual, ...written])].sort((a, b) => a - b);
}
