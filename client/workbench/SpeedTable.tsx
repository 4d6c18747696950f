import { Download, Printer } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { printablePage } from '../../machines/etcs/table/page.ts';
import { cellText, columnCount, type Table, tableOf } from '../../machines/etcs/table/table.ts';
import { useLanguage } from '../app/language.ts';
import { download, type DownloadFormat, openPage } from './designs.ts';
import { type Failure, Faults } from './Faults.tsx';
import type { Bench } from './useBench.ts';

const FORMATS: DownloadFormat[] = ['csv', 'xlsx', 'json', 'list'];

function Grid({ table }: { table: Table }) {
  return (
    <table className="data-table speed-table">
      <thead>
        <tr>
          {table.groups.map(({ title, columns: { length } }) => (
            <th key={title} colSpan={length || 1} rowSpan={length > 0 ? 1 : 2}>
              {title}
            </th>
          ))}
        </tr>
        <tr>
          {table.groups.flatMap(({ title, columns }) =>
            columns.map((one) => <th key={title + one}>{one}</th>),
          )}
        </tr>
      </thead>
      {table.sections.map(({ heading, rows }) => (
        <tbody key={heading}>
          {heading && (
            <tr>
              <th scope="rowgroup" colSpan={columnCount(table)}>
                {heading}
              </th>
            </tr>
          )}
          {rows.map(([name, ...cells], index) => (
            <tr key={index}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cellText(cell, table.language)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

export function SpeedTable({ bench: { own, list } }: { bench: Bench }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const table = useMemo(() => tableOf(list, language), [list, language]);
  const [failure, setFailure] = useState<Failure>();
  const nameOf = (format: DownloadFormat) => (format === 'list' ? t('etcs.list') : format.toUpperCase());

  async function save(format: DownloadFormat) {
    const faults = await download(own, list, format, language).catch(() => ({}));
    setFailure(faults && { file: nameOf(format), ...faults });
  }

  return (
    <section className="card stack">
      <div className="row wrap">
        <h2 className="bench-table-title">{table.title}</h2>
        <button className="button" onClick={() => openPage(printablePage(table))}>
          <Printer /> {t('etcs.print')}
        </button>
        {FORMATS.map((format) => (
          <button
            key={format}
            className="button"
            aria-label={t('etcs.download', { format: nameOf(format) })}
            onClick={() => void save(format)}
          >
            <Download /> {nameOf(format)}
          </button>
        ))}
      </div>
      <Faults failure={failure} />
      <p className="soft">{table.subtitle}</p>
      <div className="scrolls-across" tabIndex={0} role="group" aria-label={table.title}>
        <Grid table={table} />
      </div>
      {[table.notes, [table.legend.join('; ')], table.remarks].flat().map((text) => (
        <p key={text} className="soft small">
          {text}
        </p>
      ))}
    </section>
  );
}
