import { cellText, columnCount, type Table } from './table.ts';

const STYLE = `
@page { size: A4 landscape; margin: 12mm; }
html { background: white; color: black; color-scheme: light; }
body { max-width: 273mm; margin: 8mm auto; padding: 0 4mm; font: 9.5pt/1.3 Arial, 'Liberation Sans', sans-serif; }
h1 { margin: 0; font-size: 15pt; }
p { margin: 1mm 0; }
table { width: 100%; margin: 3mm 0; border-collapse: collapse; }
th, td { padding: 0.8mm 1.5mm; border: 0.2mm solid #444; text-align: center; }
thead th { font-size: 8.5pt; }
tbody th { text-align: left; white-space: nowrap; }
tbody th[colspan] { background: #e8e8e8; print-color-adjust: exact; }
td:not(:last-child) { white-space: nowrap; }
td:last-child { min-width: 26mm; }
td:nth-child(2) { font-weight: bold; }
tr, li { break-inside: avoid; }
tr:has(th[scope='rowgroup']) { break-after: avoid; }
ul { margin: 2mm 0; padding: 0; list-style: none; font-size: 8.5pt; overflow-wrap: anywhere; }
.legend { columns: 2; }
@media print { body { margin: 0; padding: 0; } }
`;

const escape = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const element = (tag: string, text: string, attributes = '') =>
  `<${`${tag} ${attributes}`.trim()}>${escape(text)}</${tag}>`;

const listOf = (items: string[], name: string) =>
  items.length === 0 ? '' : `<ul class="${name}">${items.map((item) => element('li', item)).join('')}</ul>`;

function head({ groups }: Table): string {
  const upper = groups.map(({ title, columns }) =>
    element(
      'th',
      title,
      columns.length > 0 ? `scope="colgroup" colspan="${columns.length}"` : 'scope="col" rowspan="2"',
    ),
  );
  const lower = groups.flatMap(({ columns }) =>
    columns.map((column) => element('th', column, 'scope="col"')),
  );
  return `<thead><tr>${upper.join('')}</tr><tr>${lower.join('')}</tr></thead>`;
}

function body(table: Table, { heading, rows }: Table['sections'][number]): string {
  const lines = rows.map((row) =>
    row
      .map((cell) => cellText(cell, table.language))
      .map((text, index) => (index === 0 ? element('th', text, 'scope="row"') : element('td', text)))
      .join(''),
  );
  if (heading) lines.unshift(element('th', heading, `scope="rowgroup" colspan="${columnCount(table)}"`));
  return `<tbody>\n${lines.map((line) => `<tr>${line}</tr>`).join('\n')}\n</tbody>`;
}

/** A self-contained page for A4 landscape. */
export const printablePage = (table: Table): string =>
  [
    '<!doctype html>',
    `<html lang="${table.language}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element('title', table.title),
    `<style>${STYLE}</style>`,
    '<main>',
    element('h1', table.title),
    element('p', table.subtitle),
    `<table>${head(table)}`,
    ...table.sections.map((section) => body(table, section)),
    '</table>',
    listOf(table.notes, 'notes'),
    listOf(table.legend, 'legend'),
    listOf(table.remarks, 'remarks'),
    '</main>',
    '</html>\n',
  ].join('\n');
