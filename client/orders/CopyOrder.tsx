import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { WrittenOrder } from '../../machines/procedures/written-orders/forms.ts';
import { placeName } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { DraftDialog } from './DraftDialog.tsx';
import { blankDraft } from './drafts.ts';
import { OrderText } from './OrderText.tsx';
import { Paper } from './Paper.tsx';

/** The driver's own sheet, which he fills in from dictation (art. 590). */
export function CopyOrder({ order, onClose }: { order: WrittenOrder; onClose: () => void }) {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const [draft, setDraft] = useState(
    order.copy ? { ...order, clauses: order.copy } : blankDraft('Pv', order.train),
  );
  const wanted = useCue('acceptOrder')?.order === order.id ? order : undefined;
  const submit = {
    label: t('written.readBack'),
    command: { type: 'acceptOrder', order: order.id, copy: draft.clauses },
  } as const;
  const aside = (
    <div className="callout">
      <b>{t('written.dictates', { place: placeName(briefing, order.post) })}</b>
      <OrderText briefing={briefing} draft={order} />
    </div>
  );
  return (
    <DraftDialog
      title={t('written.writeDown')}
      onChange={setDraft}
      {...{ draft, wanted, submit, aside, onClose }}
    >
      <Paper briefing={briefing} draft={draft} onChange={setDraft}>
        <span lang="cs">
          Podpis strojvedoucího: <span className="ink">{view.speaker?.surname}</span>
        </span>
      </Paper>
    </DraftDialog>
  );
}
