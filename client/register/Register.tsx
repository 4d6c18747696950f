import { Maximize2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { registerFrom } from '../../machines/exercise/debrief.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { useFollowEnd } from '../ui/useFollowEnd.ts';
import { usualColumns } from './cells.ts';
import { RegisterEditor } from './RegisterEditor.tsx';
import { RegisterTable } from './RegisterTable.tsx';

export function Register() {
  const { t } = useTranslation();
  const [large, setLarge] = useState(false);
  return (
    <>
      <Book
        tool={<IconButton icon={Maximize2} label={t('register.enlarge')} onClick={() => setLarge(true)} />}
      />
      {large && (
        <Dialog wide title={t('register.title')} onClose={() => setLarge(false)}>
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
  const rows = useMemo(() => registerFrom(events, briefing.seat), [events, briefing.seat]);
  const cuedColumn = useCue('writeCell')?.column;
  const columns = whole ? briefing.registerColumns : usualColumns(briefing.registerColumns, rows, cuedColumn);
  const paper = useFollowEnd();
  if (briefing.settings.register === 'manual')
    return <RegisterEditor rows={rows} columns={columns} tool={tool} />;
  return (
    <>
      <div ref={paper} className="pane-body register-paper" tabIndex={0}>
        <RegisterTable rows={rows} columns={columns} />
      </div>
      <div className="pane-foot row">
        <p className="grow soft small">{t('register.automaticNote')}</p>
        {tool}
      </div>
    </>
  );
}
