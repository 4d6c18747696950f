import writeXlsx, { type CellObject, type Row } from 'write-excel-file/node';
import { cellText, columnCount, type Table } from '../../machines/etcs/table/table.ts';
import { csvOf, typed } from '../sheets/write-table.ts';

const footOf = ({ notes, legend, remarks }: Table) => [...notes, ...legend, ...remarks];

export function tableCsv(table: Table): string {
  const { language, groups, sections } = table;
  const width = columnCount(table);
  const alone = (text: string) => [text, ...Array<string>(width - 1).fill('')];
  const rows = [
    groups.flatMap(({ title, columns }) =>
      columns.length > 0 ? columns.map((one) => `${title} – ${one}`) : title,
    ),
    ...sections.flatMap(({ heading, rows }) => (heading ? [alone(heading), ...rows] : rows)),
    ...['', table.subtitle, ...footOf(table)].map(alone),
  ];
  return csvOf(
    rows.map((row) => row.map((cell) => cellText(cell, language))),
    language,
  );
}

const BOXED: CellObject = { borderStyle: 'thin', align: 'center', alignVertical: 'center', wrap: true };
const HEADING: CellObject = { ...BOXED, fontWeight: 'bold', height: 48 };
const WIDTHS = [14, 12, 14, 12, 14, 18, 12, 12, 12, 12, 24];

export function tableXlsx(table: Table): Promise<Buffer> {
  const { groups, sections } = table;
  const width = columnCount(table);
  const gaps = (count: number) => Array<null>(count).fill(null);
  const across = (text: string, style?: CellObject): Row => [
    {
      ...typed(text),
      columnSpan: width,
      wrap: true,
      height: 15 * Math.ceil((text.length || 1) / 150),
      ...style,
    },
    ...gaps(width - 1),
  ];
  const rows: Row[] = [
    across(table.title, { fontWeight: 'bold' }),
    across(table.subtitle),
    groups.flatMap(({ title, columns: { length } }): Row =>
      length > 0
        ? [{ ...typed(title), ...HEADING, columnSpan: length }, ...gaps(length - 1)]
        : [{ ...typed(title), ...HEADING, rowSpan: 2 }],
    ),
    groups.flatMap(({ columns }): Row =>
      columns.length > 0 ? columns.map((one) => ({ ...typed(one), ...HEADING })) : [null],
    ),
    ...sections.flatMap(({ heading, rows }) => [
      ...(heading ? [across(heading, { fontWeight: 'bold', backgroundColor: '#E8E8E8' })] : []),
      ...rows.map((row) => row.map((cell) => ({ ...typed(cell), ...BOXED }))),
    ]),
    [],
    ...footOf(table).map((text) => across(text)),
  ];
  const columns = WIDTHS.map((characters) => ({ width: characters }));
  return writeXlsx(rows, { sheet: 'RS', orientation: 'landscape', stickyRowsCount: 4, columns }).toBuffer();
}
