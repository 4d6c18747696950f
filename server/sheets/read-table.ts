import type { FromSheet, SheetRow } from '../../machines/common/sheet.ts';
import { decodeText } from '../content/read-text.ts';
import { Unusable } from '../content/unusable.ts';
import { readCsv, separatorOf } from './read-csv.ts';
import { isWorkbook, readWorkbook, type TableShape } from './read-workbook.ts';

/** The rows of a CSV or XLSX file, told apart by their content. */
export async function readTable(bytes: Uint8Array, file: string, shape: TableShape): Promise<SheetRow[]> {
  if (isWorkbook(bytes)) return readWorkbook(bytes, file, shape);
  const text = decodeText(bytes, file);
  return readCsv(text, separatorOf(text, shape.isHeader) ?? ';', file);
}

export function acceptSheet<Value>(read: FromSheet<Value>, file: string): Value {
  if (read.ok) return read.value;
  throw new Unusable(read.problems.map(({ line, message }) => ({ file, line, cause: message })));
}
