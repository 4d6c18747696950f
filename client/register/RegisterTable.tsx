import './register.css';
import { Fragment, type ComponentProps } from 'react';
import { useTranslation } from 'react-i18next';
import type { Role } from '../../machines/exercise/view.ts';
import type { RegisterRow } from '../../machines/procedures/register/book.ts';
import { cellAt, cellKey, entriesIn, isAcross, type Cell } from './cells.ts';

interface Props {
  rows: RegisterRow[];
  columns: number[];
  /** A switchman's log has headings of its own. */
  role?: Role;
  /** Makes the table a grid whose cells can be chosen. */
  cellProps?: (cell: Cell) => ComponentProps<'td'>;
}

/** The printed form: a double row a train, arrival above and departure below (art. 437). */
export function RegisterTable({ rows, columns, role, cellProps }: Props) {
  const { t } = useTranslation();

  function cellOf(row: RegisterRow, cell: Cell) {
    const span = cell.column === undefined ? { colSpan: columns.length } : { rowSpan: cell.half ? 1 : 2 };
    return (
      <td
        key={cellKey(cell)}
        data-cell={cellKey(cell)}
        data-column={cell.column}
        data-half={cell.half}
        {...span}
        {...cellProps?.(cell)}
      >
        {entriesIn([row], cell).map(({ id, text, red, struck }) => (
          <Fragment key={id}>
            <span className={red ? 'red' : undefined}>{struck ? <s>{text}</s> : text}</span>{' '}
          </Fragment>
        ))}
      </td>
    );
  }

  function linesOf(row: RegisterRow) {
    if (isAcross(row)) return <tr>{cellOf(row, { row: row.id })}</tr>;
    const lower = columns.map((column) => cellAt(row.id, column, 'lower')).filter((cell) => cell.half);
    return (
      <>
        <tr>{columns.map((column) => cellOf(row, cellAt(row.id, column, 'upper')))}</tr>
        <tr>{lower.map((cell) => cellOf(row, cell))}</tr>
      </>
    );
  }

  return (
    <table
      className="register"
      role={cellProps && 'grid'}
      aria-label={t('register.title', { context: role })}
    >
      <thead>
        <tr>
          {columns.map((column) => (
            <th
              key={column}
              scope="col"
              data-column={column}
              title={t(`register.meaning.${column}`, '', { context: role })}
            >
              {t(`register.column.${column}`, '', { context: role })}
            </th>
          ))}
        </tr>
        <tr className="column-numbers">
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map((row) => (
        <tbody key={row.id} lang="cs">
          {linesOf(row)}
        </tbody>
      ))}
    </table>
  );
}
