import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/node';
import type { Cell, SheetRow } from '../../machines/common/sheet.ts';
import { Unusable, unusable } from '../content/unusable.ts';
import { LIMITS } from '../limits.ts';
import { percentStylesIn, withPercentsAsText } from './percent-cells.ts';

const startsWith = (bytes: Uint8Array, ...head: number[]) =>
  head.every((byte, index) => bytes[index] === byte);

/** A zip archive, or the container of an old XLS or of a workbook with a password. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

const CELL_ADDRESS = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)/g;
const CELL =
  /<(?:\w+:)?c\s([^<>]*[^<>/])>(<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?)?(<(?:\w+:)?v>[^<])?/g;

const tooLarge = (file: string) =>
  unusable({ file }, 'file.large-workbook', { megabytes: LIMITS.workbookMegabytes, rows: LIMITS.sheetRows });

/** The reader would give an error or an uncalculated formula as an empty cell, and so as a default. */
function checkSheet(xml: string, file: string): void {
  for (const [, column = '', row] of xml.matchAll(CELL_ADDRESS))
    if (column.length > 2 || Number(row) > LIMITS.sheetRows) throw tooLarge(file);
  for (const [, attributes = '', formula, value] of xml.matchAll(CELL)) {
    const type = /\bt=["'](\w+)/.exec(attributes)?.[1];
    if (type !== 'e' && (!formula || value || type === 'str')) continue;
    const [, column = '', row = '1'] = /\br=["']([A-Z]+)(\d+)/.exec(attributes) ?? [];
    throw unusable({ file, line: Number(row) }, 'file.formula-cell', { cell: column + row });
  }
}

/** A small archive can unpack to gigabytes, so the reader is handed only what has been measured. */
function withinLimits(bytes: Uint8Array, file: string): Buffer {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size > LIMITS.workbookMegabytes * 2 ** 20) throw tooLarge(file);
      return true;
    },
  });
  const percentStyles = percentStylesIn(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts)) {
    if (!name.includes('worksheets/')) continue;
    const sheet = strFromU8(part);
    checkSheet(sheet, file);
    if (percentStyles.size > 0) parts[name] = strToU8(withPercentsAsText(sheet, percentStyles));
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}

export interface TableShape {
  isHeader: (row: SheetRow) => boolean;
  /** What a cell that is formatted as a date or a time stands for. Without an answer, the cell is refused. */
  readDate?: (date: Date) => Cell | undefined;
}

function cellOf(value: unknown, line: number, index: number, file: string, { readDate }: TableShape): Cell {
  const dated = value instanceof Date ? readDate?.(value) : undefined;
  if (dated !== undefined) return dated;
  if (value instanceof Date) throw unusable({ file, line }, 'file.date-cell', { cell: index + 1 });
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  return typeof value === 'string' ? value.normalize('NFC') : '';
}

const asText = (cells: unknown[]) => cells.map((cell) => (typeof cell === 'string' ? cell : ''));

/** The rows of the one sheet that has the table's headings, from those headings on. */
export async function readWorkbook(bytes: Uint8Array, file: string, shape: TableShape): Promise<SheetRow[]> {
  const headerIndex = (data: unknown[][]) =>
    data.findIndex((cells) => shape.isHeader({ line: 0, cells: asText(cells) }));
  let sheets;
  try {
    sheets = await readXlsx(withinLimits(bytes, file));
  } catch (error) {
    throw error instanceof Unusable ? error : unusable({ file }, 'file.bad-workbook');
  }
  const lists = sheets.filter(({ data }) => headerIndex(data) >= 0);
  if (lists.length > 1)
    throw unusable({ file }, 'file.several-sheets', { names: lists.map(({ sheet }) => sheet).join(', ') });
  const data = lists[0]?.data ?? [];
  const first = headerIndex(data);
  return data.slice(first).map((cells, index) => {
    const line = first + index + 1;
    return { line, cells: cells.map((value, column) => cellOf(value, line, column, file, shape)) };
  });
}
