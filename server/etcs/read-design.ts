import type { SheetRow } from '../../machines/common/sheet.ts';
import { type LayoutTerms, signalListOf } from '../../machines/etcs/layout/release-speeds.ts';
import { checkSectionBoundaries } from '../../machines/etcs/layout/section-boundaries.ts';
import { isHeader, readSheet } from '../../machines/etcs/list/read-sheet.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import type { RuleSetId } from '../../machines/etcs/list/schema.ts';
import type { BundledDesign, Design } from '../../machines/etcs/report.ts';
import type { Layout } from '../../machines/railway/layout/model.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { bundledFiles, readBundled } from '../content/bundled.ts';
import { decodeText } from '../content/read-text.ts';
import { SourceFile } from '../content/source-file.ts';
import { readCsv, separatorOf } from '../sheets/read-csv.ts';
import { acceptSheet } from '../sheets/read-table.ts';
import { isWorkbook, readWorkbook } from '../sheets/read-workbook.ts';

/** For a layout without ETCS of its own; it is the newest. */
const RULES_FOR_LAYOUT = 'mp1';

export interface ReadOptions extends Pick<LayoutTerms, 'infrastructure' | 'longestTrain'> {
  /** For a file that names none. */
  rules?: RuleSetId;
  exclusions?: boolean;
}

function designOfLayout(layout: Layout, options: ReadOptions): Design {
  const {
    rules = layout.etcs?.rules ?? RULES_FOR_LAYOUT,
    infrastructure = layout.etcs?.infrastructure,
    longestTrain = layout.etcs?.longestTrain,
    exclusions,
  } = options;
  return {
    list: signalListOf(layout, { rules, infrastructure, longestTrain }, exclusions),
    boundaries: checkSectionBoundaries(layout),
  };
}

function designOfSheet(rows: SheetRow[], file: string, { rules }: ReadOptions): Design {
  return { list: acceptSheet(readSheet(rows, rules), file) };
}

function layoutIn(source: SourceFile): Layout {
  source.expectKind('layout');
  return source.accept(readLayout(source.data));
}

/** Reads a signal list or a layout. Its content tells the format, because names and pipes do not always. */
export async function readDesign(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions = {},
): Promise<Design> {
  if (isWorkbook(bytes)) return designOfSheet(await readWorkbook(bytes, file, { isHeader }), file, options);
  const text = decodeText(bytes, file);
  const isDocument = /^\s*(\{|["']?(signals|stations)["']?\s*:)/m.test(text);
  const separator = isDocument
    ? undefined
    : (separatorOf(text, isHeader) ?? (/\.[ct]sv$/i.test(file) ? ';' : undefined));
  if (separator) return designOfSheet(readCsv(text, separator, file), file, options);
  const source = new SourceFile(text, file);
  if (source.field('kind') === 'layout') return designOfLayout(layoutIn(source), options);
  if (source.field('signals') === undefined && source.field('kind') !== undefined)
    source.expectKind('signal-list', 'layout');
  return { list: source.accept(readSignalList(source.data, options.rules)) };
}

export const bundledDesignFiles = () =>
  new Map([...bundledFiles('signal-lists'), ...bundledFiles('layouts')]);

const SAMPLE_TITLE = { en: 'Sample station', cs: 'Vzorová stanice' };

export async function loadBundledDesigns(): Promise<BundledDesign[]> {
  const lists = await Promise.all(
    [...bundledFiles('signal-lists')].map(async ([id, file]) => {
      const source = await SourceFile.read(file);
      return { id, title: SAMPLE_TITLE, list: source.accept(readSignalList(source.data)) };
    }),
  );
  const layouts = (await readBundled('layouts')).map(layoutIn);
  return [
    ...lists,
    ...layouts.map((layout) => ({ id: layout.id, title: layout.title, ...designOfLayout(layout, {}) })),
  ];
}
