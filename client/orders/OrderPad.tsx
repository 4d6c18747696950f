import { FilePen } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ordersFrom } from '../../machines/exercise/books.ts';
import type { WrittenOrder } from '../../machines/procedures/written-orders/forms.ts';
import { roleOf } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { CommandButton } from '../post/CommandButton.tsx';
import { CopyOrder } from './CopyOrder.tsx';
import { OrderList } from './OrderList.tsx';
import { WriteOrder } from './WriteOrder.tsx';

const CANCELLABLE: WrittenOrder['state'][] = ['handed', 'dictated', 'read-back', 'in-force'];

/** A dispatcher's or a driver's written orders, and what he does with them. */
export function OrderPad() {
  const { t } = useTranslation();
  const { briefing, events, view } = useSeat();
  const orders = useMemo(() => ordersFrom(events), [events]);
  const [writing, setWriting] = useState(false);
  const [copyingId, setCopyingId] = useState<string>();
  const toIssue = useCue('issueOrder');
  const toAccept = useCue('acceptOrder');
  const copying = orders.find(({ id, state }) => id === copyingId && state === 'dictated');
  const isDriver = roleOf(briefing) === 'driver';
  // Art. 943: a leader writes orders only for a work train.
  const writes = roleOf(briefing) === 'dispatcher' || briefing.shunting?.tasks.some(({ run }) => run?.closed);

  const dispatcherButtons = ({ id: order, state }: WrittenOrder) => (
    <>
      {state === 'read-back' &&
        [true, false].map((right) => (
          <CommandButton key={String(right)} command={{ type: 'confirmOrder', order, right }}>
            {t(right ? 'written.confirm' : 'written.correct')}
          </CommandButton>
        ))}
      {CANCELLABLE.includes(state) && (
        <CommandButton command={{ type: 'cancelOrder', order }}>{t('written.cancel')}</CommandButton>
      )}
    </>
  );
  const driverButtons = ({ id: order, state }: WrittenOrder) => (
    <>
      {state === 'handed' && (
        <CommandButton command={{ type: 'acceptOrder', order }}>{t('written.signFor')}</CommandButton>
      )}
      {state === 'dictated' && (
        <button
          className="button"
          data-cue={(toAccept?.order === order && !copying) || undefined}
          onClick={() => setCopyingId(order)}
        >
          {t('written.writeDown')}
        </button>
      )}
      {(state === 'handed' || state === 'dictated') && (
        <CommandButton command={{ type: 'refuseOrder', order }}>{t('written.refuse')}</CommandButton>
      )}
    </>
  );
  const nearest = view.trains.find(({ state }) => state === 'standing' || state === 'at-signal')?.train;
  return (
    <div className="pane-body" tabIndex={0}>
      {writes && (
        <div className="padded">
          <button
            className="button"
            data-cue={(toIssue && !writing) || undefined}
            onClick={() => setWriting(true)}
          >
            <FilePen /> {t('written.write')}
          </button>
        </div>
      )}
      <OrderList
        briefing={briefing}
        orders={orders}
        buttonsFor={isDriver ? driverButtons : writes ? dispatcherButtons : () => null}
      />
      {writing && (
        <WriteOrder train={toIssue?.order.train ?? nearest ?? ''} onClose={() => setWriting(false)} />
      )}
      {copying && <CopyOrder order={copying} onClose={() => setCopyingId(undefined)} />}
    </div>
  );
}
