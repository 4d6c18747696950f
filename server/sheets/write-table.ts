import { stringify } from 'csv-stringify/sync';
import writeXlsx, { type CellObject } from 'write-excel-file/node';
import type { Language } from '../../machines/common/text.ts';

type Value = string | number;

/** A spreadsheet would run text that starts like a formula. A lone dash is none. */
const inert = (value: Value) =>
  typeof value === 'string' && value !== '-' && /^[=+\-@\t\r＝＋－＠]/.test(value) ? `'${value}` : value;

/** As Excel reads it in each language: with a byte-order mark, and in Czech with semicolons. */
export const csvOf = (rows: Value[][], language: Language): string =>
  stringify(
    rows.map((row) => row.map(inert)),
    { bom: true, delimiter: language === 'cs' ? ';' : ',', record_delimiter: 'windows' },
  );

/** The type is stated, so that no text becomes a formula. */
export const typed = (value: Value): CellObject => ({
  value,
  type: typeof value === 'number' ? Number : String,
});

/** A plain table whose first row is its headings. */
export function xlsxOf([headings = [], ...rows]: Value[][]): Promise<Buffer> {
  const widthOf = (column: number) =>
    Math.max(...[headings, ...rows].map((row) => String(row[column] ?? '').length));
  return writeXlsx(
    [
      headings.map((heading): CellObject => ({ ...typed(heading), fontWeight: 'bold' })),
      ...rows.map((row) => row.map(typed)),
    ],
    {
      stickyRowsCount: 1,
      columns: headings.map((_, column) => ({ width: Math.min(40, widthOf(column) + 3) })),
    },
  ).toBuffer();
}
