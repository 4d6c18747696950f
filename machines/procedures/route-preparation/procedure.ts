import type { SnapshotFrom } from 'xstate';
import { holdsAt, setsPoints } from '../../railway/equipment/box-area.ts';
import { farNode, stationOf } from '../../railway/layout/graph.ts';
import type { Box, Route, Station } from '../../railway/layout/model.ts';
import { callAt } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { Office, Procedure, Utterance } from '../procedure.ts';
import { trainIn } from '../speech.ts';
import type { KnownRouteOrder, TrackState } from '../station-knowledge.ts';
import { routePreparationChart, type Context } from './chart.ts';
import { isOntoVehicles, reportChecks } from './conditions.ts';
import { reportEntries } from './entries.ts';

type Snapshot = SnapshotFrom<typeof routePreparationChart>;
type Event = Parameters<Snapshot['can']>[0];

const STATES = {
  ordered: 'ordered',
  preparing: 'preparing',
  obstructed: 'obstructed',
  ready: 'ready',
  inUse: 'in-use',
} as const;

const keyOf = ({ train, route }: Pick<Context, 'train' | 'route'>) => `${train} ${route.kind}`;

function asKnown(snapshot: Snapshot): KnownRouteOrder {
  const state =
    (Object.keys(STATES) as (keyof typeof STATES)[]).find((name) => snapshot.matches({ open: name })) ??
    'ordered';
  return { ...snapshot.context, state: STATES[state] };
}

const summary = (train = '', track = '', way = '', trackState = '') =>
  [train, track, way, trackState].filter(Boolean).join(', ');

export function preparingRoutes(office: Office): Procedure {
  const { ledger, layout, timetable, railway } = office;
  const charts = new ChartSet(routePreparationChart, office);
  /** `${station} ${track}` of the tracks last reported occupied. */
  const obstructed = new Set<string>();

  const ordersAt = (station: string) => charts.active(station).map(({ context }) => context);
  const send = (order: Context, event: Event) => charts.send(order.route.station, keyOf(order), event);
  const sendWhere = (station: string, applies: (order: Context) => boolean, event: Event) => {
    for (const order of ordersAt(station).filter(applies)) send(order, event);
  };

  function hearOrder(station: Station, utterance: Utterance): void {
    const { post, fields } = utterance;
    const service = timetable.services.get(trainIn(utterance));
    const call = callAt(service, post);
    const kinds = fields.way === 'through' ? ['entry', 'exit'] : [fields.way];
    const routes = kinds.flatMap(
      (kind) =>
        station.routes.find(
          (route) =>
            route.kind === kind &&
            route.track.track === fields.track &&
            route.signal.facing === service?.direction,
        ) ?? [],
    );
    const standsOn = railway.traffic.trains.get(trainIn(utterance))?.head.edge;
    const elsewhere =
      standsOn?.station === post &&
      standsOn.track !== undefined &&
      (standsOn.track !== fields.track || fields.way !== 'exit');
    if (!service || !call || routes.length < kinds.length || elsewhere) {
      return ledger.reject({
        rule: 'false-statement',
        post,
        train: fields.train,
        actual: summary(fields.train, fields.track),
      });
    }
    for (const route of routes)
      open(station, route, service.number, routes.length > 1, fields.trackState as TrackState | undefined);
  }

  function open(
    station: Station,
    route: Route,
    train: string,
    through: boolean,
    trackState: TrackState | undefined,
  ): void {
    const earlier = ordersAt(station.id).find((order) => keyOf(order) === keyOf({ train, route }));
    if (earlier?.route === route && earlier.trackState === trackState) return;
    if (earlier) send(earlier, { type: 'RECALL' });
    const setter = station.boxes.find((box) => setsPoints(box, route));
    // An entry also needs the far half of its track; for a passing train, the far box covers that with the exit.
    const boxes = station.boxes
      .filter((box) => box === setter || (route.kind === 'entry' && !through))
      .map(({ id }) => id);
    const toRepeat = through && route.kind === 'exit' ? undefined : setter?.id;
    const input = {
      train,
      route,
      through,
      trackState,
      boxes,
      toRepeat,
      since: ledger.now,
      rules: layout.localRules,
    };
    charts.start(station.id, keyOf(input), input);
  }

  /** The box that speaks, if it gives its own number or none. */
  function speaker({ post, fields }: Utterance): Box | undefined {
    const box = layout.boxes.get(post);
    if (!box) ledger.reject({ rule: 'wrong-speaker', post, train: fields.train });
    else if ((fields.box ?? box.number) !== box.number)
      ledger.reject({ rule: 'false-statement', post, expected: box.number, actual: fields.box });
    return ledger.doubt ? undefined : box;
  }

  /** The order that a box's message repeats or reports on; one that matches none is rejected. */
  function subjectOf(
    box: Box,
    { post, fields }: Utterance,
    owed: 'unanswered' | 'awaiting',
  ): Context | undefined {
    const own = ordersAt(box.station).filter(({ boxes }) => boxes.includes(post));
    const wayOf = (order: Context) =>
      order.through && (owed === 'unanswered' || fields.way === 'through') ? 'through' : order.route.kind;
    const stateOf = (order: Context) =>
      order.route.kind === 'entry' || owed === 'unanswered' ? order.trackState : undefined;
    const told = (order: Context) =>
      summary(order.train, order.route.track.track, wayOf(order), stateOf(order)?.replace('extra-', ''));
    const actual = summary(fields.train, fields.track, fields.way, fields.trackState?.replace('extra-', ''));
    const meant = own.find((order) => told(order) === actual);
    const expected = own.find((order) => order[owed].includes(post));
    if (!meant)
      ledger.reject({
        rule: expected ? 'read-back-wrong' : 'false-statement',
        post,
        train: fields.train,
        expected: expected && told(expected),
        actual,
      });
    return meant;
  }

  function hearRepetition(utterance: Utterance): void {
    const box = speaker(utterance);
    const order = box && subjectOf(box, utterance, 'unanswered');
    if (order) send(order, { type: 'REPEAT', box: box.id });
  }

  function report(box: Box, order: Context, clear: boolean, occupied: boolean): void {
    const conditions = occupied ? [] : reportChecks(railway, box, order, clear, ledger.now);
    const entries = reportEntries(stationOf(layout, box.station), order, box.id, ledger.now, occupied);
    send(order, { type: 'REPORT', box: box.id, conditions, entries });
    const allClear =
      clear && order.awaiting.every((other) => other === box.id) && order.route.kind === 'entry';
    if (allClear && !isOntoVehicles(order))
      ledger.commit(() => obstructed.delete(`${box.station} ${order.route.track.track}`));
  }

  function hearReport(utterance: Utterance): void {
    const box = speaker(utterance);
    const order = box && subjectOf(box, utterance, 'awaiting');
    if (!order) return;
    const { result } = utterance.fields;
    const [set, clear] = [result !== 'clear', result !== 'set'];
    // Art. 474, 475, 536 b: who has points says "postaveno"; only an occupied track goes without "volno".
    if ((!set && setsPoints(box, order.route)) || (!clear && !isOntoVehicles(order))) {
      return ledger.reject({ rule: 'route-report-incomplete', post: box.id, train: order.train }, 'wording');
    }
    report(box, order, clear, false);
  }

  function hearOccupied(utterance: Utterance): void {
    const box = speaker(utterance);
    if (!box) return;
    const { track } = utterance.fields;
    const order = ordersAt(box.station).find(
      ({ route, awaiting }) => route.track.track === track && awaiting.includes(box.id),
    );
    if (order?.route.kind !== 'exit') ledger.commit(() => obstructed.add(`${box.station} ${track}`));
    if (order && isOntoVehicles(order) && !setsPoints(box, order.route)) report(box, order, false, true);
    else if (order) send(order, { type: 'REPORT_OCCUPIED', box: box.id });
  }

  const onStationCircuit = (hear: (utterance: Utterance) => void) => (utterance: Utterance) => {
    if (utterance.circuit.kind === 'station') hear(utterance);
    else ledger.reject({ rule: 'wrong-circuit', post: utterance.post, train: utterance.fields.train });
  };
  const hearers: Record<string, (utterance: Utterance) => void> = {
    'route-order': (utterance) => {
      const station = layout.stations.get(utterance.post);
      if (station) hearOrder(station, utterance);
      else hearRepetition(utterance);
    },
    'route-order-repeat': hearRepetition,
    'box-confirmation': (utterance) => {
      const box = layout.boxes.has(utterance.post) ? speaker(utterance) : undefined;
      const owed = box ? ordersAt(box.station).filter(({ unanswered }) => unanswered.includes(box.id)) : [];
      const order = owed.find(({ toRepeat }) => toRepeat !== box?.id) ?? owed[0];
      if (box && order) send(order, { type: 'CONFIRM', box: box.id });
    },
    'route-report': hearReport,
    'track-occupied-report': hearOccupied,
    'route-recall': ({ post, fields: { train } }) => {
      if (layout.stations.has(post))
        sendWhere(post, (order) => order.train === train && !order.trainClear, { type: 'RECALL' });
      else ledger.reject({ rule: 'wrong-speaker', post, train });
    },
  };
  const trainClear =
    (kind: Route['kind']) =>
    ({ train, place }: { train: string; place: string }) =>
      sendWhere(place, (order) => order.train === train && order.route.kind === kind, {
        type: 'TRAIN_CLEAR',
      });

  return {
    hearsLocally: Object.fromEntries(
      Object.entries(hearers).map(([kind, hear]) => [kind, onStationCircuit(hear)]),
    ),
    notices: {
      looked: ({ post: box, track, found }) =>
        sendWhere(
          layout.boxes.get(box)?.station ?? '',
          ({ route, boxes }) => route.track.track === track && boxes.includes(box),
          { type: 'LOOK', box, found },
        ),
      'points-worked': ({ post, element }) => {
        const box = layout.boxes.get(post);
        const holds = ({ route }: Context) =>
          box !== undefined && holdsAt(layout, route, box).some((hold) => hold.element === element);
        sendWhere(element.station, holds, { type: 'WORK_POINTS', box: post });
      },
      'signal-worked': ({ signal, cleared }) => {
        const orders = ordersAt(signal.place).filter(({ route }) => route.signal === signal);
        const next = orders.find((order) => !order.trainClear);
        if (!cleared) for (const order of orders) send(order, { type: 'RESTORE_SIGNAL' });
        else if (!next) ledger.breach({ rule: 'signal-before-route-reported', post: signal.place });
        else send(next, { type: 'CLEAR_SIGNAL' });
        // Art. 469: for a passing train the exit signal is cleared first.
        const exit =
          cleared &&
          next?.through &&
          next.route.kind === 'entry' &&
          farNode(next.route.track, signal.facing).signals[signal.facing];
        if (exit)
          ledger.judge({
            rule: 'entry-before-exit-signal',
            post: signal.place,
            train: next.train,
            met: railway.lineside.isClear(exit),
          });
      },
      'tail-seen': trainClear('entry'),
      'train-arrived': trainClear('entry'),
      'train-cleared-station': trainClear('exit'),
    },
    shows: (post) =>
      charts.show(
        layout.boxes.get(post)?.station ?? post,
        ({ context: { train, boxes, route } }) =>
          (post === route.station || boxes.includes(post)) && { train },
      ),
    informsStation(known) {
      const { id, tracks } = known.station;
      known.orders = charts.active(id).map(asKnown);
      known.obstructed = tracks.flatMap(({ track = '' }) =>
        obstructed.has(`${id} ${track}`) ? [track] : [],
      );
    },
  };
}
