import { parse } from 'csv-parse/sync';
import type { SheetRow } from '../../machines/common/sheet.ts';
import { unusable } from '../content/unusable.ts';

const SEPARATORS = [';', ',', '\t', '|'];
const LINES_TO_HEADER = 50;
/** With its space, or a row that starts with #N/A would vanish with its data. */
const COMMENT = /^\s*#(\s|$)/;

/** The separator that turns one of the first lines into the table's headings, if any does. */
export function separatorOf(text: string, isHeader: (row: SheetRow) => boolean): string | undefined {
  const lines = text.split('\n', LINES_TO_HEADER).filter((line) => !COMMENT.test(line));
  return SEPARATORS.find((separator) =>
    lines.some((line) => isHeader({ line: 0, cells: line.split(separator) })),
  );
}

export function readCsv(text: string, separator: string, file: string): SheetRow[] {
  const rows: SheetRow[] = [];
  let lastLine = 0;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator !== '\t',
      on_record: (cells: string[], { lines }) => {
        // A quoted cell can span lines, and the parser counts to the last of them.
        if (!COMMENT.test(cells[0] ?? ''))
          rows.push({ line: lines - cells.join('').split('\n').length + 1, cells });
        lastLine = lines;
        return null;
      },
    });
  } catch {
    throw unusable({ file, line: lastLine + 1 }, 'file.csv-syntax');
  }
  return rows;
}
