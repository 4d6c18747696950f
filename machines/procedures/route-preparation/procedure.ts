import type { SnapshotFrom } from 'xstate';
import { holdsAt } from '../../railway/equipment/box-area.ts';
import type { Route } from '../../railway/layout/model.ts';
import type { HappeningOf, Office, Procedure, Utterance } from '../procedure.ts';
import type { KnownRouteOrder } from '../station-knowledge.ts';
import { answering } from './answering.ts';
import type { routePreparationChart } from './chart.ts';
import { hasClearedPoints } from './conditions.ts';
import { OrderBook } from './order-book.ts';
import { ordering } from './ordering.ts';

const STATES = {
  ordered: 'ordered',
  preparing: 'preparing',
  obstructed: 'obstructed',
  ready: 'ready',
  inUse: 'in-use',
} as const;

function asKnown(snapshot: SnapshotFrom<typeof routePreparationChart>): KnownRouteOrder {
  const state =
    (Object.keys(STATES) as (keyof typeof STATES)[]).find((name) => snapshot.matches({ open: name })) ??
    'ordered';
  return { ...snapshot.context, state: STATES[state] };
}

export function preparingRoutes(office: Office): Procedure {
  const { ledger, layout, railway } = office;
  const book = ledger.keep(new OrderBook(office));
  const { hearOrder, hearRecall } = ordering(office, book);
  const { hearRepetition, hearConfirmation, hearReport, hearOccupied } = answering(office, book);
  const stationOfBox = (post: string) => layout.boxes.get(post)?.station ?? post;

  const onStationCircuit = (hear: (utterance: Utterance) => void) => (utterance: Utterance) => {
    const { post, fields } = utterance;
    // A hand-worked station has one line track at each end, and one way to each track.
    const foreign = fields.fromLineTrack ?? fields.toLineTrack ?? fields.viaTrack;
    if (foreign)
      ledger.reject({ rule: 'false-statement', post, train: fields.train, actual: utterance.text });
    else if (utterance.circuit.kind === 'station') hear(utterance);
    else ledger.reject({ rule: 'wrong-circuit', post: utterance.post, train: utterance.fields.train });
  };
  const trainClear =
    (kind: Route['kind']) =>
    ({ train, place }: { train: string; place: string }) =>
      book.sendWhere(place, (order) => order.train === train && order.route.kind === kind, {
        type: 'TRAIN_CLEAR',
      });

  function workPoints({ post, element }: HappeningOf<'points-worked'>): void {
    const box = layout.boxes.get(post);
    if (!box) return;
    book.sendWhere(box.station, (order) => hasClearedPoints(railway, order, ledger.now), {
      type: 'TRAIN_CLEAR',
    });
    book.sendWhere(
      box.station,
      ({ route }) => holdsAt(layout, route, box).some((hold) => hold.element === element),
      {
        type: 'WORK_POINTS',
        box: post,
      },
    );
  }

  function workSignal({ signal, cleared }: HappeningOf<'signal-worked'>): void {
    if (!cleared)
      return book.sendWhere(signal.place, ({ route }) => route.signal === signal, { type: 'RESTORE_SIGNAL' });
    const open = book
      .at(signal.place)
      .filter(({ route, trainClear }) => route.signal === signal && !trainClear);
    const next = open.find(({ awaiting }) => awaiting.length === 0) ?? open[0];
    if (next) book.send(next, { type: 'CLEAR_SIGNAL' });
    else ledger.breach({ rule: 'signal-before-route-reported', post: signal.place });
  }

  /** A signal that was cleared for another train, or never put back behind it, permits this one too. */
  function passSignal({ train, place: post, signal }: HappeningOf<'head-passed-signal'>): void {
    const orders = book.at(post).filter(({ route }) => route.signal.id === signal);
    // Clearing it before any report has been judged already.
    const others = orders.filter((order) => order.train !== train && order.signalClear);
    if (!others.some(({ trainClear, awaiting }) => trainClear || awaiting.length === 0)) return;
    const met = orders.some((order) => order.train === train && order.awaiting.length === 0);
    ledger.judge({ rule: 'signal-before-route-reported', post, train, met });
  }

  return {
    hearsLocally: {
      'route-order': onStationCircuit((utterance) => {
        const station = layout.stations.get(utterance.post);
        if (station) hearOrder(station, utterance);
        else hearRepetition(utterance);
      }),
      'route-order-repeat': onStationCircuit(hearRepetition),
      'box-confirmation': onStationCircuit(hearConfirmation),
      'route-report': onStationCircuit(hearReport),
      'track-occupied-report': onStationCircuit(hearOccupied),
      'route-recall': onStationCircuit(hearRecall),
    },
    notices: {
      looked: ({ post: box, track, found }) =>
        book.sendWhere(
          stationOfBox(box),
          ({ route, boxes }) => route.track.track === track && boxes.includes(box),
          {
            type: 'LOOK',
            box,
            found,
          },
        ),
      // What stands in a route's way is told in the switchman's own words.
      'free-talk': ({ post: box, attempt }) => {
        for (const order of attempt ? [] : book.at(stationOfBox(box))) {
          if (!order.awaiting.includes(box) || order.unanswered.includes(box)) continue;
          book.send(order, { type: 'EXPLAIN', box });
          ledger.doubt = undefined;
        }
      },
      'points-worked': workPoints,
      'signal-worked': workSignal,
      'head-passed-signal': passSignal,
      'tail-seen': trainClear('entry'),
      'train-arrived': trainClear('entry'),
      'train-cleared-station': trainClear('exit'),
    },
    shows: (post) =>
      book.charts.show(
        stationOfBox(post),
        ({ context: { train, boxes, route } }) =>
          (post === route.station || boxes.includes(post)) && { train },
      ),
    informsStation(known) {
      const { id, tracks } = known.station;
      known.orders = book.charts.active(id).map(asKnown);
      known.obstructed = tracks.flatMap(({ track = '' }) =>
        book.obstructed.has(`${id} ${track}`) ? [track] : [],
      );
    },
  };
}
