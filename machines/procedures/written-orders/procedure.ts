import type { EventFromLogic } from 'xstate';
import { obtain } from '../../common/collections.ts';
import { farNode } from '../../railway/layout/graph.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { blockPostChecks } from '../call-on/block-post.ts';
import { ChartSet } from '../charting/chart-set.ts';
import { permittedBy } from '../dispatch/permits.ts';
import { cabOf } from '../drivers.ts';
import type { HappeningOf, Office, Procedure } from '../procedure.ts';
import { COLUMN } from '../register/book.ts';
import { writtenOrderChart } from './chart.ts';
import { textOf, writingChecks } from './conditions.ts';
import { defectsOf } from './defects.ts';
import { clausesHeld, type Draft, type WrittenOrder } from './forms.ts';
import { isOutOfDate, meets, ordersNeeded } from './needs.ts';
import { lastStationOf, signalsPassedBy } from './reach.ts';
import { numberIn, sameClauses } from './text.ts';

export type OrderEvent = EventFromLogic<typeof writtenOrderChart>;

export interface OrderBook extends Procedure {
  issue(post: string, surname: string, draft: Draft): void;
  send(id: string, event: OrderEvent): void;
  get(id: string): WrittenOrder | undefined;
  /** The orders that a train holds or is being given. */
  of(train: string): WrittenOrder[];
}

const OVER: WrittenOrder['state'][] = ['refused', 'cancelled', 'expired'];
const NOTICES = ['occupied-track', 'dead-end-track', 'unscheduled-stop'] as const;

/** `changed` is told of each order as it comes into a new state. */
export function writingOrders(office: Office, changed: (order: WrittenOrder) => void): OrderBook {
  const { ledger, layout, timetable, railway, paperwork } = office;
  const charts = new ChartSet(writtenOrderChart, office);
  const counters = ledger.keep(new Map<string, number>());
  const live = ledger.keep(new Map<string, Set<string>>());
  const postOf = (id: string) => id.slice(0, id.indexOf('/'));

  function get(id: string): WrittenOrder | undefined {
    const snapshot = charts.get(postOf(id), id);
    if (!snapshot) return undefined;
    const { order, copy, defects } = snapshot.context;
    const state = snapshot.value as WrittenOrder['state'];
    return { ...order, state, ...(copy && { copy }), ...(state === 'refused' && { defects }) };
  }
  const of = (train: string) => [...(live.get(train) ?? [])].flatMap((id) => get(id) ?? []);
  const inForce = (train: string) => of(train).filter(({ state }) => state === 'in-force');

  function publish(order: WrittenOrder): void {
    ledger.commit(() => {
      const ids = obtain(live, order.train, () => new Set<string>());
      if (OVER.includes(order.state)) ids.delete(order.id);
      else ids.add(order.id);
      if (ids.size === 0) live.delete(order.train);
      changed(order);
    });
  }

  /** The signal that the train stands before, if the order takes it past. */
  function signalAnswered(order: Draft & { post: string; copy?: WrittenOrder['copy'] }) {
    const [service, train] = [timetable.services.get(order.train), railway.traffic.trains.get(order.train)];
    const ahead = train && farNode(train.head.edge, train.direction).signals[train.direction];
    const passed = (order.copy ?? order.clauses).flatMap((clause) =>
      service ? signalsPassedBy(layout, order.post, service, clause) : [],
    );
    return passed.find((signal) => signal === ahead);
  }

  function issue(post: string, surname: string, draft: Draft): void {
    const { form, train } = draft;
    const service = timetable.services.get(train);
    if (!service) return;
    const number = (counters.get(`${post}/${form}`) ?? 0) + 1;
    const id = `${post}/${form}/${number}`;
    const defects = defectsOf(layout, draft, service.direction);
    const sound = defects.length === 0;
    if (sound) office.tell({ type: 'order-written', post, draft });
    const conditions = [
      { rule: 'order-defective', post, train, met: sound },
      ...(sound ? writingChecks(office, post, draft, service) : []),
    ];
    charts.start(post, id, {
      order: { ...draft, id, number, post, surname },
      driver: cabOf(train),
      conditions,
      defects,
    });
    const signal = sound && signalAnswered({ ...draft, post });
    if (signal && signal.kind === 'automatic')
      for (const check of blockPostChecks(office, signal, 'order')) ledger.judge(check);
    else if (signal) {
      office.tell({ type: 'call-on-asked', signal, how: 'order' });
      const met = signal.kind !== 'entry' || railway.routeFrom(signal) !== undefined;
      ledger.judge({ rule: 'order-before-route', post, train, met });
    }
    ledger.commit(() => counters.set(`${post}/${form}`, number));
    const order = get(id);
    if (order) publish(order);
  }

  function takeEffect(order: WrittenOrder): void {
    for (const { kind, values } of clausesHeld(order)) {
      const cancelled = `${values.station}/${values.form}/${numberIn(values.number)}`;
      if (kind === 'cancellation' && get(cancelled)?.train === order.train)
        send(cancelled, { type: 'CANCEL' });
    }
    const signal = signalAnswered(order);
    const route = signal?.kind === 'entry' && railway.routeFrom(signal);
    for (const happening of route ? permittedBy(route, railway, timetable) : []) office.tell(happening);
  }

  function send(id: string, event: OrderEvent): void {
    const before = get(id);
    charts.send(postOf(id), id, event);
    const order = get(id);
    if (!order || order.state === before?.state) return;
    if (order.state === 'in-force') takeEffect(order);
    const signal = before?.state === 'in-force' && order.state === 'cancelled' && signalAnswered(order);
    if (signal) office.tell({ type: 'signal-worked', signal, cleared: false });
    office.tell({ type: 'order-changed', order });
    publish(order);
  }

  /** Such an order has had its finding when it was written or read back. */
  const hasWrongValues = ({ id, post, clauses, copy = clauses }: WrittenOrder) =>
    !sameClauses(clauses, copy) ||
    charts.get(post, id)?.context.conditions.some(({ rule, met }) => rule === 'order-wrong-values' && !met);

  function judgeDeparture({ leg }: HappeningOf<'let-go'>): void {
    const [post, train] = [leg.from.place, leg.service.number];
    const needs = ordersNeeded(office.knowledgeOf(post, leg.line), leg);
    const orders = inForce(train);
    const held = orders.flatMap(clausesHeld);
    const attempts = orders
      .filter(hasWrongValues)
      .flatMap(clausesHeld)
      .filter((clause) => !needs.some((need) => meets(clause, need)));
    const own = orders.filter((order) => order.post === post);
    const stale = own.find((order) => clausesHeld(order).some((clause) => isOutOfDate(clause, needs)));
    ledger.judge({
      rule: 'order-out-of-date',
      post,
      train,
      met: !stale,
      actual: stale && `${stale.form} ${stale.number}`,
    });
    for (const need of needs) {
      const met =
        held.some((clause) => meets(clause, need)) || attempts.some(({ kind }) => kind === need.kind);
      ledger.judge({
        rule: 'order-missing',
        post,
        train,
        met,
        expected: `${need.form}: ${textOf(layout, need.form, need)}`,
      });
    }
  }

  function expire({ train, place }: { train: string; place: string }): void {
    const service = timetable.services.get(train);
    for (const order of service ? of(train) : []) {
      if (service && lastStationOf(layout, order, service) === place) send(order.id, { type: 'EXPIRE' });
    }
  }

  /** Art. 565: "R" stands for an order Pv dictated by radio. */
  function notePassing({ train, place: post, signal: id, byOrder }: HappeningOf<'head-passed-signal'>): void {
    const [signal, service] = [layout.signals.get(id), timetable.services.get(train)];
    if (!byOrder || !service || (signal?.kind !== 'entry' && signal?.kind !== 'exit')) return;
    const order = inForce(train).find((each) =>
      clausesHeld(each).some((clause) =>
        signalsPassedBy(layout, each.post, service, clause).includes(signal),
      ),
    );
    const words = [
      signal.kind === 'entry' ? 'Vjezd' : 'Odjezd',
      order?.form === 'Pv' ? 'R' : (order?.form ?? 'V'),
    ];
    paperwork.record({
      post,
      train,
      column: COLUMN.notes,
      text: `${words.join(' ')}, návěstidlo ${signal.name}`,
      words,
    });
  }

  return {
    issue,
    send,
    get,
    of,
    notices: {
      'let-go': judgeDeparture,
      'head-passed-signal': notePassing,
      'train-arrived': expire,
      'train-passed': expire,
      'job-ended': ({ job }) => job.run && of(PMD).forEach(({ id }) => send(id, { type: 'EXPIRE' })),
      'train-removed': ({ train }) => of(train).forEach(({ id }) => send(id, { type: 'EXPIRE' })),
    },
    shows: (post) => charts.show(post, ({ context }) => ({ train: context.order.train })),
    informsStation(known) {
      // Art. 606: a station that has told a train of another's troubles reports that it has.
      known.written = [...live.keys()].flatMap(of);
      for (const order of known.written) {
        for (const { kind, values } of order.state === 'in-force' ? clausesHeld(order) : []) {
          const notice = NOTICES.find((each) => each === kind);
          if (notice && values.station === known.station.id) known.told.push({ train: order.train, notice });
        }
      }
    },
  };
}
