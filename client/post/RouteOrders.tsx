import { useTranslation } from 'react-i18next';
import type { RouteOrder } from '../../machines/exercise/view.ts';
import { placeName, trainName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { PostList } from './PostList.tsx';
import { pointsNeeded } from './route-needs.ts';

const TONE: Record<RouteOrder['state'], string> = {
  ordered: 'plain',
  preparing: 'plain',
  obstructed: 'bad',
  ready: 'good',
  'in-use': 'good',
};

/** The routes that have been ordered in a hand-worked station: what each still waits for, or needs of this box. */
export function RouteOrders() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  function detail(order: RouteOrder) {
    if (briefing.box) {
      const points = pointsNeeded(briefing, order).join(' ');
      return points ? t('orders.needs', { points }) : t('orders.needsNone');
    }
    const boxes = order.awaiting.map((box) => placeName(briefing, box)).join(', ');
    return boxes && t('orders.awaiting', { boxes });
  }
  return (
    <PostList title={t('orders.title')} none={t('orders.none')}>
      {view.routeOrders.map((order) => (
        <li key={`${order.train} ${order.way} ${order.track}`} className="row">
          <span>
            <b>{trainName(briefing, order.train)}</b> {t(`orders.way.${order.way}`, { track: order.track })}
          </span>
          <span className="badge" data-tone={TONE[order.state]}>
            {t(`orders.state.${order.state}`)}
          </span>
          <span className="soft post-detail">{detail(order)}</span>
        </li>
      ))}
    </PostList>
  );
}
