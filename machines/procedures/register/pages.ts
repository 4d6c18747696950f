import { obtain } from '../../common/collections.ts';
import type { Seconds } from '../../common/time.ts';
import { COLUMN, UNDIVIDED_COLUMNS, type Half, type RegisterEntry } from './book.ts';
import { trainNamedIn } from './matching.ts';

export interface Cell {
  row: number;
  column: number;
  half?: Half;
}

export const halfOf = (column: number, half: Half | undefined): Half | undefined =>
  UNDIVIDED_COLUMNS.includes(column) ? undefined : half;

/** One post's register as paper: entries go in and are struck through, and none is ever removed. */
export class Pages {
  readonly entries: RegisterEntry[] = [];
  private readonly rows: RegisterEntry[][] = [];
  private readonly rowsByTrain = new Map<string, number[]>();
  /** `${row} ${half}` of journeys that were cancelled. */
  private readonly retired = new Set<string>();

  get nextRow(): number {
    return this.rows.length;
  }

  /** The train that a double row was last headed with, even if that is struck; undefined for a line across. */
  trainOf(row: number): string | undefined {
    const heading = this.rows[row]?.findLast(({ column }) => column === COLUMN.train);
    return heading && trainNamedIn(heading.text);
  }

  isDoubleRow(row: number): boolean {
    return this.rows[row]?.[0]?.column === COLUMN.train;
  }

  /** The entry in a cell that is not struck through. */
  standing({ row, column, half }: Cell): RegisterEntry | undefined {
    return this.rows[row]?.findLast(
      (entry) => entry.column === column && entry.half === half && !entry.struck,
    );
  }

  /** The row that the next entry about a train goes into. */
  rowFor(train: string, half: Half | undefined): number | undefined {
    const rows = this.rowsOf(train).filter((row) => this.standing({ row, column: COLUMN.train }));
    return half ? rows.find((row) => !this.isRetired(row, half)) : rows.at(-1);
  }

  /** What stands in a train's cell, in whichever of its rows; a cancelled journey's entries do not count. */
  find(train: string, column: number, half: Half | undefined): RegisterEntry | undefined {
    return this.rowsOf(train)
      .filter((row) => !this.isRetired(row, half))
      .map((row) => this.standing({ row, column, half }))
      .find((entry) => entry !== undefined);
  }

  isRetired(row: number, half: Half | undefined): boolean {
    return this.retired.has(`${row} ${half}`);
  }

  retire(train: string, half: Half | undefined): void {
    // A row that has only a struck heading was opened by mistake, and is still free.
    const isUsed = (row: number) =>
      this.rows[row]?.some(({ column, struck }) => column !== COLUMN.train || !struck);
    for (const row of this.rowsOf(train).filter(isUsed)) this.retired.add(`${row} ${half}`);
  }

  write(entry: Omit<RegisterEntry, 'id' | 'writtenAt'>, now: Seconds): RegisterEntry {
    const written = { ...entry, id: this.entries.length, writtenAt: now };
    this.entries.push(written);
    (this.rows[entry.row] ??= []).push(written);
    if (entry.column === COLUMN.train)
      obtain(this.rowsByTrain, trainNamedIn(entry.text), () => []).push(entry.row);
    return { ...written };
  }

  private rowsOf(train: string): number[] {
    return (this.rowsByTrain.get(train) ?? []).filter((row) => this.trainOf(row) === train);
  }
}
