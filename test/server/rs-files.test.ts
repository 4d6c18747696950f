import { parse } from 'csv-parse/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { createTranslator } from '../../server/content/translator.ts';
import { formatFault } from '../../server/content/unusable.ts';
import { writeDesign } from '../../server/etcs/formats.ts';
import { readDesign } from '../../server/etcs/read-design.ts';
import { derailer, fouling, listWith } from '../etcs/support.ts';
import { bundledText } from './support/files.ts';

const read = async (content, file = 'list.csv') =>
  (await readDesign(Buffer.from(content), file, { rules: 'mp1' })).list;
const faultOf = (...parts) =>
  read(...parts).then(
    () => 'no fault',
    ({ faults }) => formatFault(faults[0], createTranslator('en')),
  );

const ROWS = [
  ['Návěstidlo', 'Druh', 'Sklon [‰]', 'Typ', 'Prvek', 'Vzdálenost [m]', 'Rychlost cesty', 'Poznámka'],
  ['Sc1b', 'cestové', -5.5, 'námezník', 'V24', 68.5, 80, 'ověřit'],
  [null, null, null, 'výkolejka', 'Vk1', 120, null, null],
  ['L2', 'odjezdové', null, null, null, null, null, null],
];
const EXPECTED = {
  rules: 'mp1',
  signals: [
    {
      name: 'Sc1b',
      kind: 'route',
      gradient: -5.5,
      hazards: [fouling(68.5, { name: 'V24', routeSpeed: 80 }), derailer(120)],
    },
    { name: 'L2', kind: 'exit', hazards: [] },
  ],
};

const CZECH_CSV = ROWS.map(
  (row) => `${row.map((cell) => String(cell ?? '').replace('.', ',')).join(';')}\r\n`,
).join('');
const CODE_PAGE = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const windows1250 = (text) => [...text].map((letter) => CODE_PAGE.indexOf(letter));
const workbook = (...sheets) =>
  writeXlsx(
    sheets.map((data, index) => ({ data, sheet: `List${index + 1}`, dateFormat: 'd.m.' })),
  ).toBuffer();

async function withSheetXml(change) {
  const parts = unzipSync(await workbook(ROWS));
  const name = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) });
}
const gradientCell = (xml) => withSheetXml((sheet) => sheet.replace(/<c r="C2".*?<\/c>/, xml));
const gradientShownAs = (format, value) =>
  workbook([ROWS[0], ROWS[1].with(2, { value, format }), ...ROWS.slice(2)]);

describe('one list gives the same signals', () => {
  it.each([
    ['as Czech Excel saves CSV', () => windows1250(CZECH_CSV)],
    ['as Unicode text', () => Buffer.from(`\ufeff${CZECH_CSV.replaceAll(';', '\t')}`, 'utf16le')],
    [
      'under a title, with empty rows',
      () => `sep=;\nStanice Amalín;;\n\n${CZECH_CSV};;;;\n# konec; stav k 1. 6.`,
    ],
    [
      'with commas and quotes',
      () => ROWS.map((row) => row.map((cell) => `"${cell ?? ''}"`).join(', ')).join('\n'),
    ],
    ['with the signal repeated', () => CZECH_CSV.replace('\n;;;', '\nSc1b;CESTOVE;-5.50;')],
    [
      'as XLSX, on a later sheet',
      () => workbook([['Obsah']], [['Stanice Amalín', new Date(0)], [], ...ROWS]),
    ],
    ['as XLSX with a formula', () => gradientCell('<c r="C2"><f>-11/2</f><v>-5.5</v></c>')],
    ['as XLSX with a format that only says %', () => gradientShownAs('0.0" %o"', -5.5)],
    ['as JSON', () => JSON.stringify(EXPECTED)],
  ])('%s', async (_, content) => {
    expect(await read(await content(), 'upload')).toEqual(EXPECTED);
  });
});

describe('a sheet that cannot be used is refused with its row', () => {
  it.each([
    [() => CZECH_CSV.replace('120', '-1'), /^list\.csv:3: distance: Signal Sc1b: Too small/],
    [() => CZECH_CSV.replace(';80;', ';;'), /^list\.csv:2: routeSpeed: Signal Sc1b: /],
    [() => CZECH_CSV.replace('odjezdové', ''), /^list\.csv:4: kind: Signal L2: /],
    [
      () => CZECH_CSV.replace('\n;;;', '\n;;2;'),
      /^list\.csv:3: Signal Sc1b: gradient is "2" here, but "-5,5" in row 2/,
    ],
    [() => CZECH_CSV.replace('Sklon', 'Skoln'), /^list\.csv:1: Unknown column "Skoln/],
    [() => CZECH_CSV.replace('[m]', '[km]'), /^list\.csv:1: Unknown column "Vzdálenost \[km\]"/],
    [() => CZECH_CSV.replace('Poznámka', 'gradient'), /^list\.csv:1: .*given twice/],
    [() => 'signal,kind\nL1,exit', /^list\.csv:1: The column "type" is missing/],
    [
      () => 'signal,kind,type,distance\nL1,exit,derailer,68,5',
      /^list\.csv:2: "5" stands in a column without a heading/,
    ],
    [() => CZECH_CSV.replace('Vk1', '"Vk1'), /^list\.csv:3: This is not valid CSV/],
    [() => `${CZECH_CSV}#N/A;;;výkolejka;Vk2;10`, /^list\.csv:5: kind: Signal #N\/A: /],
    [() => 'a;b\n1;2', /^list\.csv:1: No row has the headings/],
    [() => workbook([[], ROWS[0], ROWS[1].with(5, new Date(0))]), /^list\.csv:3: Cell 6 .* holds a date/],
    [() => CZECH_CSV.replace('-5,5', '-0,55%'), /^list\.csv:2: gradient: .*"-0,55%" is not a number/],
    [() => gradientShownAs('0.00%', -0.0055), /^list\.csv:2: gradient: .*"-0.55%" is not a number/],
    [() => gradientShownAs('0.0 %', -0.01), /^list\.csv:2: gradient: .*"-1%" is not a number/],
    [() => workbook(ROWS, ROWS), /More than one sheet .* List1, List2/],
    [
      () => gradientCell('<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>'),
      /^list\.csv:2: The formula in cell C2/,
    ],
    [() => gradientCell('<c r="C2"><f>-11/2</f></c>'), /^list\.csv:2: The formula in cell C2/],
    [() => gradientCell('<c r="XFD2"><v>1</v></c>'), /beyond the limit/],
    [() => withSheetXml((xml) => xml + ' '.repeat(51 * 2 ** 20)), /beyond the limit of 50 MB/],
    [async () => (await workbook(ROWS)).subarray(0, 500), /not an XLSX workbook/],
  ])('%s', async (content, expected) => {
    expect(await faultOf(await content())).toMatch(expected);
  });
});

describe('the table as a file', () => {
  const design = {
    list: listWith('mp1', [fouling(68.5)], { name: '=1+1', direction: 'Amalín' }, { title: '@SUM(A1)' }),
  };

  it.each([
    ['cs', ';', '68,5'],
    ['en', ',', '68.5'],
  ])('is CSV as Excel reads it in %s, with no formula', async (language, delimiter, distance) => {
    const rows = parse(await writeDesign(design, 'csv', language), { delimiter, bom: true });
    expect(rows[2]).toMatchObject({ 0: "'=1+1", 1: '15', 8: distance, 9: 'Nám V1', length: 11 });
    expect(rows.flat().filter((cell) => /^[=+@]/.test(cell))).toEqual([]);
  });

  it('is XLSX with numbers as numbers and text as text', async () => {
    const file = await writeDesign(design, 'xlsx', 'cs');
    expect((await readSheet(file))[5]).toEqual([
      '=1+1',
      15,
      '-',
      'Ano',
      '68,5 (V1)',
      100,
      '-',
      '-',
      68.5,
      'Nám V1',
      '-',
    ]);
    expect(strFromU8(unzipSync(file)['xl/worksheets/sheet1.xml'])).not.toContain('<f');
  });

  it('is the same from a layout and from the list written for it', async () => {
    const layout = await readDesign(Buffer.from(bundledText('layouts', 'river-main.yaml')), 'layout.yaml');
    const list = await read(await writeDesign(layout, 'list', 'en'), 'list.yaml');
    expect(await writeDesign({ list }, 'json', 'en')).toBe(await writeDesign(layout, 'json', 'en'));
  });
});
