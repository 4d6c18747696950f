import './orders.css';
import { Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { WrittenOrder } from '../../machines/procedures/written-orders/forms.ts';
import { placeName, roleOf } from '../connection/names.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { IssuedPaper } from './IssuedPaper.tsx';
import { OrderText } from './OrderText.tsx';

const TONES: Partial<Record<WrittenOrder['state'], string>> = {
  'in-force': 'good',
  refused: 'bad',
  'read-back': 'warn',
};

interface Props {
  briefing: Briefing;
  orders: WrittenOrder[];
  /** What the seat can do with an order. */
  buttonsFor?: (order: WrittenOrder) => ReactNode;
}

/** The pad of orders, the latest on top. Each opens as its sheet, which can be printed. */
export function OrderList({ briefing, orders, buttonsFor }: Props) {
  const { t } = useTranslation();
  const [openId, setOpenId] = useState<string>();
  const open = orders.find(({ id }) => id === openId);
  const isDriver = roleOf(briefing) === 'driver';
  const nameOf = ({ form, number, train, post }: WrittenOrder) =>
    t('written.name', { form, number, train, place: placeName(briefing, post) });
  if (orders.length === 0) return <p className="padded soft">{t('written.none')}</p>;
  return (
    <>
      <ul className="order-list">
        {orders.toReversed().map((order) => (
          <li key={order.id} className="stack" data-form={order.form}>
            <div className="row wrap">
              <b className="grow">{nameOf(order)}</b>
              <span className="badge" data-tone={TONES[order.state] ?? 'plain'}>
                {t(`written.state.${order.state}`)}
              </span>
            </div>
            <OrderText
              briefing={briefing}
              draft={
                isDriver && order.copy && order.state !== 'dictated'
                  ? { ...order, clauses: order.copy }
                  : order
              }
            />
            {order.defects?.map((defect) => (
              <p key={defect} className="small soft">
                {t(`written.defect.${defect}`)}
              </p>
            ))}
            {!isDriver && order.state === 'read-back' && order.copy && (
              <div className="callout">
                <b>{t('written.readsBack')}</b>
                <OrderText briefing={briefing} draft={{ ...order, clauses: order.copy }} />
              </div>
            )}
            <div className="row wrap">
              {buttonsFor?.(order)}
              <button
                className="button"
                aria-label={`${t('written.show')}: ${nameOf(order)}`}
                onClick={() => setOpenId(order.id)}
              >
                {t('written.show')}
              </button>
            </div>
          </li>
        ))}
      </ul>
      {open && (
        <Dialog wide title={nameOf(open)} onClose={() => setOpenId(undefined)}>
          <div className="pane-body printable" tabIndex={0}>
            <IssuedPaper briefing={briefing} order={open} asCopied={isDriver} />
          </div>
          <div className="row">
            <button className="button" onClick={() => window.print()}>
              <Printer /> {t('written.print')}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
