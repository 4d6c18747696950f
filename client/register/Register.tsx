import { Maximize2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { registerFrom } from '../../machines/exercise/books.ts';
import { roleOf } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { useFollowEnd } from '../ui/useFollowEnd.ts';
import { useTail } from '../ui/useTail.tsx';
import { BOX_COLUMNS, usualColumns } from './cells.ts';
import { RegisterTable } from './RegisterTable.tsx';

const RegisterEditor = deferred(async () => (await import('./RegisterEditor.tsx')).RegisterEditor);

const PAGE_ROWS = 30;

export function Register() {
  const { t } = useTranslation();
  const [large, setLarge] = useState(false);
  const role = roleOf(useSeat().briefing);
  return (
    <>
      <Book
        tool={<IconButton icon={Maximize2} label={t('register.enlarge')} onClick={() => setLarge(true)} />}
      />
      {large && (
        <Dialog wide title={t('register.title', { context: role })} onClose={() => setLarge(false)}>
          <div className="pane grow">
            <Book whole />
          </div>
        </Dialog>
      )}
    </>
  );
}

function Book({ whole, tool }: { whole?: boolean; tool?: ReactNode }) {
  const { t } = useTranslation();
  const { briefing, events } = useSeat();
  const written = useMemo(() => registerFrom(events, briefing.seat), [events, briefing.seat]);
  const cue = useCue('writeCell');
  const fromCued = written.length - written.findIndex(({ id }) => id === cue?.row);
  const { tail, more } = useTail(written, Math.max(PAGE_ROWS, fromCued > written.length ? 0 : fromCued));
  const rows = tail.map(([, row]) => row);
  const handWorked = briefing.stations.some((station) => station.handWorked);
  const wanted = [...(handWorked ? BOX_COLUMNS : []), ...(cue ? [cue.column] : [])];
  const columns = whole ? briefing.registerColumns : usualColumns(briefing.registerColumns, rows, wanted);
  const role = roleOf(briefing);
  const paper = useFollowEnd();
  if (briefing.settings.register === 'manual')
    return <RegisterEditor rows={rows} columns={columns} role={role} earlier={more} tool={tool} />;
  return (
    <>
      <div ref={paper} className="pane-body register-paper" tabIndex={0}>
        <div>
          {more}
          <RegisterTable rows={rows} columns={columns} role={role} />
        </div>
      </div>
      <div className="pane-foot row">
        <p className="grow soft small">{t('register.automaticNote')}</p>
        {tool}
      </div>
    </>
  );
}
