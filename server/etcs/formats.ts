import { Document, isSeq, visit } from 'yaml';
import type { Language } from '../../machines/common/text.ts';
import type { SignalList } from '../../machines/etcs/list/schema.ts';
import { type Design, reportOf } from '../../machines/etcs/report.ts';
import { printablePage } from '../../machines/etcs/table/page.ts';
import { tableOf } from '../../machines/etcs/table/table.ts';
import { tableCsv, tableXlsx } from './table-files.ts';

/** One hazard a line. */
function listYaml({ signals, ...terms }: SignalList): string {
  const document = new Document(
    { kind: 'signal-list', version: 1, ...terms, signals },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Map(_, node, path) {
      node.flow = path.filter(isSeq).length > 1;
    },
  });
  return document.toString({ lineWidth: 0 });
}

export type FileFormat = 'json' | 'csv' | 'xlsx' | 'html' | 'list';

type Writer = (design: Design, language: Language) => string | Promise<Buffer>;

/** The forms that the command line and the workbench both offer. */
const WRITERS: Record<FileFormat, Writer> = {
  json: (design, language) => `${JSON.stringify(reportOf(design, language), null, 2)}\n`,
  csv: ({ list }, language) => tableCsv(tableOf(list, language)),
  xlsx: ({ list }, language) => tableXlsx(tableOf(list, language)),
  html: ({ list }, language) => printablePage(tableOf(list, language)),
  list: ({ list }) => listYaml(list),
};

export const writeDesign = async (design: Design, format: FileFormat, language: Language) =>
  WRITERS[format](design, language);
