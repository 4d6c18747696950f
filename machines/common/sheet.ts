import { fold, type Text } from './text.ts';

export type Cell = string | number | boolean;

export interface SheetRow {
  line: number;
  cells: Cell[];
}

export interface SheetProblem {
  line: number;
  message: Text;
}

export type FromSheet<Value> = { ok: true; value: Value } | { ok: false; problems: SheetProblem[] };

export const textOf = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/\s+/g, ' ')
    .trim();

/** For comparing names and headings: without case, diacritics, punctuation or a unit in brackets. */
export const plain = (cell: Cell | undefined): string =>
  fold(textOf(cell)).replace(/[([].*[)\]]|[^a-z0-9]/g, '');

/** A table whose columns are known by their headings, in any order. */
export class Columns<Name extends string> {
  private readonly headings: Record<Name, string[]>;

  constructor(headings: Record<Name, string[]>) {
    this.headings = headings;
  }

  in({ cells }: SheetRow): (Name | undefined)[] {
    const names = Object.keys(this.headings) as Name[];
    return cells.map((cell) =>
      names.find((name) => this.headings[name].some((heading) => plain(heading) === plain(cell))),
    );
  }

  /** The rows under `header` that are neither empty nor the header again. */
  records(rows: SheetRow[], header: SheetRow): ({ line: number } & Partial<Record<Name, string>>)[] {
    const names = this.in(header);
    return rows.slice(rows.indexOf(header) + 1).flatMap((row) => {
      const filled = names.flatMap((name, index) =>
        name && textOf(row.cells[index]) ? [[name, textOf(row.cells[index])]] : [],
      );
      const isHeader = String(this.in(row)) === String(names);
      return filled.length === 0 || isHeader
        ? []
        : [{ ...(Object.fromEntries(filled) as Partial<Record<Name, string>>), line: row.line }];
    });
  }

  /** A column that stands twice, of which one would be lost. */
  doubled(header: SheetRow): SheetProblem[] {
    const names = this.in(header);
    return names.flatMap((name, index) => {
      const heading = textOf(header.cells[index]);
      const message = {
        cs: `Sloupec „${heading}“ je tu dvakrát.`,
        en: `The column "${heading}" is here twice.`,
      };
      return name && names.indexOf(name) < index ? [{ line: header.line, message }] : [];
    });
  }
}
