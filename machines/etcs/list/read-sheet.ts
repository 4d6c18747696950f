import type { Path } from '../../common/checked.ts';
import { obtain } from '../../common/collections.ts';
import { textOf, type Cell, type SheetProblem, type SheetRow } from '../../common/sheet.ts';
import { fold, type Text } from '../../common/text.ts';
import {
  type Column,
  columnHeaded,
  DISTANCE,
  HAZARD_TYPE,
  isRemarks,
  SIGNAL_KIND,
  SIGNAL_NAME,
  STATION,
} from './columns.ts';
import { readSignalList } from './read-signal-list.ts';
import type { RuleSetId, SignalList } from './schema.ts';
import { bare } from './typed-values.ts';

type Values = Map<Column, { value: Cell; line: number }>;

/** The list, a signal or a hazard, as its rows state it. */
interface Draft {
  line: number;
  values: Values;
  parts: Draft[];
}

const draftAt = (line: number): Draft => ({ line, values: new Map(), parts: [] });

/** Evens out what may differ between two typings of one value: 5, 5.0 and 5,0. */
function essenceOf(text: string): string | number {
  const number = Number(text.replace(',', '.'));
  return Number.isFinite(number) ? number : fold(text);
}

/** Whatever stands above it, such as a title, is passed over. */
export function isHeader({ cells }: SheetRow): boolean {
  const columns = cells.map((cell) => columnHeaded(textOf(cell)));
  return columns.includes(SIGNAL_NAME) && columns.filter(Boolean).length > 1;
}

function checkHeader({ line, cells }: SheetRow): SheetProblem[] {
  const headings = cells.map(textOf);
  const columns = headings.map(columnHeaded);
  const messages = headings.flatMap((heading, index): Text[] => {
    const column = columns[index];
    if (column && columns.indexOf(column) < index)
      return [
        { en: `The column "${heading}" is given twice.`, cs: `Sloupec „${heading}“ je uveden dvakrát.` },
      ];
    // Passing over a misspelt "gradient" would give too high a speed.
    if (column || heading === '' || isRemarks(heading)) return [];
    return [
      {
        en: `Unknown column "${heading}". Your own remarks go under the heading "note".`,
        cs: `Neznámý sloupec „${heading}“. Vlastní údaje patří pod záhlaví „poznámka“.`,
      },
    ];
  });
  for (const needed of [SIGNAL_KIND, HAZARD_TYPE, DISTANCE].filter((column) => !columns.includes(column))) {
    const [english, czech = english] = needed.headings;
    messages.push({ en: `The column "${english}" is missing.`, cs: `Chybí sloupec „${czech}“.` });
  }
  return messages.map((message) => ({ line, message }));
}

function valuesIn({ line, cells }: SheetRow, headings: string[], problems: SheetProblem[]): Values {
  const values: Values = new Map();
  cells.forEach((value, index) => {
    const heading = headings[index] ?? '';
    const column = columnHeaded(heading);
    const text = textOf(value);
    // The table of release speeds writes a dash for "none", but points are held in the position "-".
    if (text === '' || (/^[-–]$/.test(text) && column?.key[0] !== 'held')) return;
    if (column) values.set(column, { value, line });
    else if (heading === '') {
      const message = {
        en: `"${text}" stands in a column without a heading.`,
        cs: `„${text}“ je ve sloupci bez záhlaví.`,
      };
      problems.push({ line, message });
    }
  });
  return values;
}

/** A value of the list or of a signal may be given once, or repeated on every row. */
function merge(draft: Draft, values: Values, of: Column['of'], name: string, problems: SheetProblem[]): void {
  for (const [column, entry] of values) {
    if (column.of !== of) continue;
    const earlier = obtain(draft.values, column, () => entry);
    const [was, is] = [textOf(earlier.value), textOf(entry.value)];
    if (essenceOf(was) === essenceOf(is)) continue;
    const [heading] = column.headings;
    const message = {
      en: `Signal ${name}: ${heading} is "${is}" here, but "${was}" in row ${earlier.line}.`,
      cs: `Návěstidlo ${name}: ${heading} je zde „${is}“, ale na řádku ${earlier.line} „${was}“.`,
    };
    problems.push({ line: entry.line, message });
  }
}

function gather(header: SheetRow, rows: SheetRow[], problems: SheetProblem[]): Draft {
  const headings = header.cells.map(textOf);
  const list = draftAt(header.line);
  const signals = new Map<string, Draft>();
  let [station, name] = ['', ''];
  for (const row of rows) {
    if (row.cells.every((cell, index) => bare(textOf(cell)) === bare(headings[index] ?? ''))) continue;
    const values = valuesIn(row, headings, problems);
    if (values.size === 0) continue;
    // An empty or merged cell continues the station and the signal above it.
    station = textOf(values.get(STATION)?.value) || station;
    name = textOf(values.get(SIGNAL_NAME)?.value) || name;
    if (station) values.set(STATION, { value: station, line: row.line });
    const signal = obtain(signals, `${station}\n${name}`, () => draftAt(row.line));
    merge(list, values, 'list', name, problems);
    merge(signal, values, 'signal', name, problems);
    const hazard = draftAt(row.line);
    merge(hazard, values, 'hazard', name, problems);
    if (hazard.values.size > 0) signal.parts.push(hazard);
  }
  return { ...list, parts: [...signals.values()] };
}

function objectOf({ values }: Draft): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [{ key }, { value }] of values) {
    const [outer, inner] = key;
    object[outer] = inner ? { ...(object[outer] as object | undefined), [inner]: value } : value;
  }
  return object;
}

function locate(draft: Draft, path: Path): { line: number; key: string } {
  const part = typeof path[1] === 'number' ? draft.parts[path[1]] : undefined;
  if (part) return locate(part, path.slice(2));
  const key = path.join('.');
  const [column, entry] = [...draft.values].find(([candidate]) => candidate.key.join('.') === key) ?? [];
  return { line: entry?.line ?? draft.line, key: column?.headings[0] ?? key };
}

/** Reads a signal list from the rows of a spreadsheet, one hazard a row. */
export function readSheet(
  rows: SheetRow[],
  fallback?: RuleSetId,
): { ok: true; value: SignalList } | { ok: false; problems: SheetProblem[] } {
  const header = rows.find(isHeader);
  if (!header) {
    const message = {
      en: 'No row has the headings of a signal list: signal, kind, type, distance.',
      cs: 'Žádný řádek nemá záhlaví seznamu návěstidel: návěstidlo, druh, typ, vzdálenost.',
    };
    return { ok: false, problems: [{ line: 1, message }] };
  }
  const problems = checkHeader(header);
  if (problems.length > 0) return { ok: false, problems };
  const list = gather(header, rows.slice(rows.indexOf(header) + 1), problems);
  if (problems.length > 0) return { ok: false, problems };
  const signals = list.parts.map((signal) => ({ ...objectOf(signal), hazards: signal.parts.map(objectOf) }));
  const checked = readSignalList({ ...objectOf(list), signals }, fallback);
  if (checked.ok) return checked;
  return {
    ok: false,
    problems: checked.problems.map(({ path, message }) => {
      const { line, key } = locate(list, path);
      return { line, message: { en: `${key}: ${message.en}`, cs: `${key}: ${message.cs}` } };
    }),
  };
}
