import { Clock, Plus, Strikethrough } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Refusal, Role } from '../../machines/exercise/view.ts';
import type { RegisterRow } from '../../machines/procedures/register/book.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { Refused } from '../rules/Refused.tsx';
import { useFollowEnd } from '../ui/useFollowEnd.ts';
import { cellKey, entriesIn, holdsTime, neighbourOf, type Cell } from './cells.ts';
import { RegisterTable } from './RegisterTable.tsx';

type Target = Cell | 'openRow' | 'writeAcross';

function writing(target: Target, text: string): Command {
  if (typeof target === 'string') return { type: target, text };
  const { row, column, half } = target;
  return column === undefined
    ? { type: 'writeAcross', text }
    : { type: 'writeCell', row, column, half, text };
}

interface Props {
  rows: RegisterRow[];
  columns: number[];
  role?: Role;
  /** Goes above the first row. */
  earlier?: ReactNode;
  tool?: ReactNode;
}

/** A cell is chosen on the page and written from the line below it, by keyboard or by touch alike. */
export function RegisterEditor({ rows, columns, role, earlier, tool }: Props) {
  const { t } = useTranslation();
  const { act, connection, dueStep } = useSeat();
  const cuedCell = useCue('writeCell');
  const [target, setTarget] = useState<Target>('openRow');
  const [text, setText] = useState('');
  const [refusal, setRefusal] = useState<Refusal>();
  const paper = useFollowEnd();
  const field = useRef<HTMLInputElement>(null);
  const cell = typeof target === 'string' ? undefined : target;
  const lastEntry = cell && entriesIn(rows, cell).findLast((entry) => !entry.struck);
  const tabStop = cell ?? rows.at(-1)?.entries[0];

  const focusCell = (wanted: Cell) =>
    paper.current?.querySelector<HTMLElement>(`[data-cell="${cellKey(wanted)}"]`)?.focus();

  async function send(command: Command) {
    const outcome = await act(command, { inPlace: true });
    setRefusal(outcome.ok ? undefined : outcome.refusal);
    return outcome.ok;
  }

  async function write(event: SyntheticEvent) {
    event.preventDefault();
    if (!text.trim() || !(await send(writing(target, text)))) return;
    setText('');
    if (cell) focusCell(cell);
  }

  const writeNow = () => void send(writing(target, formatRailwayTime(connection.state().now)));
  const strike = () => lastEntry && void send({ type: 'strikeEntry', entry: lastEntry.id });

  function pressInCell(event: KeyboardEvent, here: Cell) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key.startsWith('Arrow')) focusCell(neighbourOf(here, key, rows, columns));
    else if (key.toLowerCase() === 't' && holdsTime(here)) writeNow();
    else if (key === 'Delete') strike();
    else if (key === 'Enter') field.current?.focus();
    // The character itself then lands in the field.
    else return void (key.length === 1 && field.current?.focus());
    event.preventDefault();
  }

  const cellProps = (here: Cell) => ({
    tabIndex: tabStop && cellKey(tabStop) === cellKey(here) ? 0 : -1,
    'aria-selected': cell !== undefined && cellKey(cell) === cellKey(here),
    'data-cue': (cuedCell && cellKey(cuedCell) === cellKey(here)) || undefined,
    onFocus: () => setTarget(here),
    onDoubleClick: () => field.current?.focus(),
    onKeyDown: (event: KeyboardEvent) => pressInCell(event, here),
  });

  const starter = (kind: Extract<Target, string>) => (
    <button
      type="button"
      className="button"
      aria-pressed={target === kind}
      data-cue={(dueStep?.command.type === kind && target !== kind) || undefined}
      onClick={() => {
        setTarget(kind);
        field.current?.focus();
      }}
    >
      <Plus /> {t(`register.${kind}`)}
    </button>
  );

  const prompt = cell?.column
    ? [
        cell.column,
        t(`register.column.${cell.column}`, '', { context: role }),
        cell.half && t(`register.${cell.half}`),
      ]
    : [t(target === 'openRow' ? 'register.openRowPrompt' : 'register.writeAcrossPrompt')];

  return (
    <>
      <div ref={paper} className="pane-body register-paper">
        <div>
          {earlier}
          <RegisterTable rows={rows} columns={columns} role={role} cellProps={cellProps} />
        </div>
      </div>
      <form className="pane-foot stack register-tools" onSubmit={(event) => void write(event)}>
        {refusal && <Refused refusal={refusal} onDismiss={() => setRefusal(undefined)} />}
        <div className="row wrap register-tools">
          {starter('openRow')}
          {starter('writeAcross')}
          <button type="button" className="button" disabled={!cell?.column} onClick={writeNow}>
            <Clock /> {t('register.now')}
          </button>
          <button type="button" className="button" disabled={!lastEntry} onClick={strike}>
            <Strikethrough /> {t('register.strike')}
          </button>
          <span className="grow" />
          {tool}
        </div>
        <div className="row">
          <input
            ref={field}
            className="input grow"
            lang="cs"
            autoComplete="off"
            aria-label={t('register.entry')}
            placeholder={prompt.filter(Boolean).join(' · ')}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={({ key }) => key === 'Escape' && cell && focusCell(cell)}
          />
          <button className="button primary">{t('register.write')}</button>
        </div>
        <p className="soft small">{t('register.keys')}</p>
      </form>
    </>
  );
}
