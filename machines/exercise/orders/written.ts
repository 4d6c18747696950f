import { refuse, type Refused } from '../../common/refusal.ts';
import { trainDrivenBy } from '../../procedures/drivers.ts';
import type { WrittenOrder } from '../../procedures/written-orders/forms.ts';
import type { OrderEvent } from '../../procedures/written-orders/procedure.ts';
import { farNode } from '../../railway/layout/graph.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { legFrom } from '../../railway/timetable.ts';
import type { Handlers, Order, Workplace } from './order.ts';

/** Art. 566, 604: somebody can walk to a train in the station, or at its entry signal. */
function isWithinWalk(post: string, number: string, { railway }: Workplace): boolean {
  const train = railway.traffic.trains.get(number);
  const signal = train && farNode(train.head.edge, train.direction).signals[train.direction];
  const atEntry = signal?.kind === 'entry' && signal.place === post && !train?.restingAt;
  return !railway.layout.stations.get(post)?.workedFrom && (train?.head.edge.station === post || atEntry);
}

/** A PMD stands in the station, yet to leave. On a closed track its orders are its leader's to write (art. 943). */
function isPmdAt(post: string, { procedures, railway, yardwork }: Workplace): boolean {
  const own = yardwork.jobOf(post);
  const jobs = railway.layout.stations.has(post)
    ? procedures.stationKnowledge(post).shunting
    : own?.pmd?.run.closed
      ? [own]
      : [];
  return jobs.some(({ pmd, cut }) => pmd && pmd.departedAt === undefined && !cut?.move);
}

function answering(
  id: string,
  isOwn: (order: WrittenOrder) => boolean,
  states: WrittenOrder['state'][],
  event: (order: WrittenOrder) => OrderEvent,
  { procedures: { orders } }: Workplace,
): Order | Refused {
  const order = orders.get(id);
  if (!order || !isOwn(order)) return refuse('not-your-equipment');
  return states.includes(order.state)
    ? { judge: () => orders.send(id, event(order)) }
    : refuse('order-not-open');
}

const writtenBy = (post: string) => (order: WrittenOrder) => order.post === post;
const meantFor = (seat: string) => (order: WrittenOrder) => order.train === trainDrivenBy(seat);

export const writtenOrders: Handlers<
  'issueOrder' | 'confirmOrder' | 'cancelOrder' | 'acceptOrder' | 'refuseOrder'
> = {
  issueOrder({ order: draft }, post, at) {
    const { railway, procedures, timetable } = at;
    const order = { ...draft, train: draft.train.replace(/\s/g, '').toUpperCase() };
    if (order.train === PMD && isPmdAt(post, at))
      return { judge: () => procedures.orders.issue(post, at.surnameAt(post), order) };
    if (!railway.layout.stations.has(post)) return refuse('not-your-equipment');
    const params = { train: order.train };
    const train = railway.traffic.trains.get(order.train);
    const dictated = order.form === 'Pv';
    if (!train || train.vehicles || !railway.isWithinRadioOf(order.train, post))
      return refuse('train-not-standing', params);
    if (train.moving) return refuse('train-moving', params);
    // The trains at a station that he works from afar are that station's.
    const elsewhere = train.head.edge.station ?? farNode(train.head.edge, train.direction).place?.id;
    if (railway.layout.stations.get(elsewhere ?? '')?.workedFrom === post)
      return refuse('train-not-standing', params);
    if (!dictated && !isWithinWalk(post, order.train, at)) return refuse('too-far-to-deliver', params);
    if (at.drivers.hasFinished(train)) return refuse('train-terminated', params);
    const line = legFrom(timetable.services.get(order.train), post)?.line;
    const holdsPermit = line && procedures.knowledgeOf(post, line).permit?.held;
    if (!holdsPermit && order.clauses.some(({ kind }) => kind === 'permit')) return refuse('no-permit');
    return { judge: () => procedures.orders.issue(post, at.surnameAt(post), order) };
  },
  confirmOrder: ({ order, right }, post, at) =>
    answering(order, writtenBy(post), ['read-back'], () => ({ type: right ? 'CONFIRM' : 'CORRECT' }), at),
  cancelOrder({ order: id }, post, at) {
    const order = at.procedures.orders.get(id);
    // Art. 599: one that has been signed for is cancelled in the driver's presence, or by another order.
    const present =
      order &&
      (order.train === PMD
        ? isPmdAt(post, at)
        : isWithinWalk(post, order.train, at) &&
          at.railway.traffic.trains.get(order.train)?.moving === false);
    if (order?.post === post && order.state === 'in-force' && !present)
      return refuse('cancel-by-order', { train: order.train });
    return answering(
      id,
      writtenBy(post),
      ['handed', 'dictated', 'read-back', 'in-force'],
      () => ({ type: 'CANCEL' }),
      at,
    );
  },
  acceptOrder: ({ order, copy = [] }, seat, at) =>
    answering(
      order,
      meantFor(seat),
      ['handed', 'dictated'],
      ({ state }) => (state === 'handed' ? { type: 'ACCEPT' } : { type: 'READ_BACK', copy }),
      at,
    ),
  refuseOrder: ({ order }, seat, at) =>
    answering(order, meantFor(seat), ['handed', 'dictated'], () => ({ type: 'REFUSE' }), at),
};
