import type { EventFromLogic } from 'xstate';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office } from '../procedure.ts';
import { routePreparationChart, type Context, type OrderInput } from './chart.ts';
import { recallEntries } from './entries.ts';

type Event = EventFromLogic<typeof routePreparationChart>;

const keyOf = ({ train, route }: Pick<Context, 'train' | 'route'>) => `${train} ${route.kind}`;

/** The route orders that are open in each hand-worked station. */
export class OrderBook {
  readonly charts: ChartSet<typeof routePreparationChart>;
  /** `${station} ${track}` of the tracks last reported occupied. */
  readonly obstructed = new Set<string>();

  constructor(office: Office) {
    this.charts = new ChartSet(routePreparationChart, office);
  }

  /** The oldest first. */
  at(station: string): Context[] {
    return this.charts.active(station).map(({ context }) => context);
  }

  hasHad(station: string, train: string): boolean {
    return ['entry', 'exit'].some((kind) => this.charts.get(station, `${train} ${kind}`));
  }

  open(order: OrderInput): void {
    this.charts.start(order.route.station, keyOf(order), order);
    this.queue(order.route.station);
  }

  send(order: Context, event: Event): void {
    this.charts.send(order.route.station, keyOf(order), event);
    this.queue(order.route.station);
  }

  sendWhere(station: string, applies: (order: Context) => boolean, event: Event): void {
    for (const order of this.at(station).filter(applies)) this.send(order, event);
  }

  /** A train's entry and exit are recalled by one act, which gets one note and at most one finding. */
  recall(orders: Context[]): void {
    const [first, ...rest] = orders.toSorted((a, b) => Number(b.signalClear) - Number(a.signalClear));
    if (first) this.send(first, { type: 'RECALL', ...recallEntries(orders) });
    for (const order of rest) this.send(order, { type: 'RECALL_TOO' });
  }

  /** Art. 469, 481: a route may be ordered early, and then waits for the one that has its points. */
  private queue(station: string): void {
    const orders = this.at(station);
    orders.forEach((order, place) => {
      const heldUp = orders.some(
        (other, index) =>
          other !== order &&
          other.setter === order.setter &&
          (index < place || !other.awaiting.includes(other.setter)),
      );
      if (heldUp !== order.heldUp) this.charts.send(station, keyOf(order), { type: 'QUEUE', heldUp });
    });
  }
}
