import type { EventFromLogic } from 'xstate';
import { farNode, isHandWorked, lineOf } from '../../railway/layout/graph.ts';
import type { Edge, Route } from '../../railway/layout/model.ts';
import { callAt, mustStopAt } from '../../railway/timetable.ts';
import { ChartSet } from '../charting/chart-set.ts';
import { openRoute, signalAtEndOf } from '../dispatch/permits.ts';
import { trainsAwaited } from '../offer/conditions.ts';
import type { Office, Procedure, Utterance } from '../procedure.ts';
import { isOntoVehicles } from '../route-preparation/conditions.ts';
import { isBetweenStations, namesPlace, trainIn } from '../speech.ts';
import { entryChart } from './chart.ts';
import { entryChecks, servesTrain } from './conditions.ts';

type Event = EventFromLogic<typeof entryChart>;

export function receiving(office: Office): Procedure {
  const { ledger, layout, timetable, railway } = office;
  const charts = new ChartSet(entryChart, office);

  const send = (station: string, train: string, event: Event) => {
    if (!charts.get(station, train))
      charts.start(station, train, { station, train, rules: layout.localRules });
    charts.send(station, train, event);
  };
  const inStation =
    (event: Event) =>
    ({ train, place }: { train: string; place: string }) =>
      charts.send(place, train, event);

  function permit(laid: Route, train: string, exitOpen: boolean): void {
    const service = timetable.services.get(train);
    const call = callAt(service, laid.station);
    if (!service || !call || charts.get(laid.station, train)?.matches('letIn')) return;
    const known = office.stationKnowledge(laid.station);
    const isTaken = (track: Edge) =>
      railway.showsOccupied(track.section) || known.obstructed.includes(track.track ?? '');
    // Without detection a dispatcher knows the route, and any vehicles in it, only as he has ordered it.
    const order = known.orders.find((other) => other.train === train && other.route.kind === 'entry');
    const route = order?.route ?? laid;
    const foundFree = known.inspections[route.signal.name] === 'clear';
    const occupied = isHandWorked(layout, route.station)
      ? isOntoVehicles(order ?? {})
      : isTaken(route.track) && !foundFree;
    const passes = exitOpen && !mustStopAt(call);
    const alternatives = known.station.tracks.filter(
      (track) =>
        track !== route.track &&
        !isTaken(track) &&
        !railway.interlocking.routeOver(track.section) &&
        servesTrain(known.station, service, track, route.line),
    );
    const stoppedAtSignal = charts.get(route.station, train)?.matches({ outside: 'held' }) ?? false;
    const conditions = entryChecks(known, timetable, {
      route,
      service,
      passes,
      occupied,
      stoppedAtSignal,
      alternatives,
    });
    send(route.station, train, { type: 'PERMIT', route, passes, conditions });
  }

  function stand({ train, place, track }: { train: string; place: string; track?: string }): void {
    const call = callAt(timetable.services.get(train), place);
    if (!track || !call) return;
    send(place, train, {
      type: 'STAND',
      track,
      passengers: call.stop === 'passengers',
      terminates: call.departure === undefined,
    });
  }

  function hearNotice(utterance: Utterance): void {
    const { post, circuit, fields } = utterance;
    const train = trainIn(utterance);
    if (circuit.kind !== 'radio') return ledger.reject({ rule: 'wrong-circuit', post, train });
    if (!callAt(timetable.services.get(train), post))
      return ledger.reject({ rule: 'false-statement', post, train, actual: train });
    // A train that is not yet on the way here is out of the radio's reach, and nobody answers.
    const heard = namesPlace(office, utterance, post) && railway.isWithinRadioOf(train, post);
    // Art. 548 lets a word do for a stop; an occupied or dead-end track needs a written order (art. 529, 531).
    if (heard && fields.notice === 'unscheduled-stop')
      send(post, train, { type: 'TELL', notice: 'unscheduled-stop' });
  }

  return {
    hears: {
      'held-train-report': (speech) => {
        if (isBetweenStations(office, speech))
          charts.send(speech.post, trainIn(speech), { type: 'REPORT_HOLD' });
      },
    },
    hearsLocally: { 'driver-notice': hearNotice },
    notices: {
      'entry-cleared': ({ route, train, exitOpen }) => {
        const next = train ?? trainsAwaited(office.knowledgeOf(route.station, route.line), route.station)[0];
        if (next) permit(route, next, exitOpen);
      },
      'signal-worked': ({ signal, cleared }) => {
        for (const { context } of cleared ? [] : charts.active(signal.place)) {
          if (context.route?.signal === signal)
            charts.send(signal.place, context.train, { type: 'WITHDRAW' });
        }
      },
      'head-passed-signal': ({ train, place, signal: id, aspect }) => {
        const signal = layout.signals.get(id);
        const route = signal?.kind === 'entry' && railway.routeFrom(signal);
        if (!route) return;
        // The signal may have been cleared before anyone knew which train would take it.
        if (aspect !== 'stop') permit(route, train, openRoute(signalAtEndOf(route), railway) !== undefined);
        charts.send(place, train, { type: 'ENTER' });
      },
      'train-stopped-at-signal': ({ train, place, signal: id }) => {
        const edge = railway.traffic.trains.get(train)?.head.edge;
        if (layout.signals.get(id)?.kind !== 'entry' || !edge?.line) return;
        const { circuit, block, signalled } = lineOf(layout, edge.line);
        const blockSignalsBehind =
          (block === 'automatic' || block === 'automatic-post') && signalled.length > 1;
        send(place, train, { type: 'STOP_AT_SIGNAL', circuit, blockSignalsBehind });
      },
      'let-go': ({ leg, how }) => {
        if (how === 'pass') charts.send(leg.from.place, leg.service.number, { type: 'LET_PASS' });
      },
      // Art. 519 is about a train that has come in; one that starts here has only the warning of art. 520.
      'train-placed': (placed) => {
        stand(placed);
        charts.send(placed.place, placed.train, { type: 'BOARDED' });
      },
      // The report of art. 289 and 306 has no wording.
      'free-talk': ({ post, circuit, attempt }) => {
        for (const chart of attempt ? [] : charts.active(post)) {
          if (chart.context.circuit !== circuit.id || !chart.matches({ outside: 'held' })) continue;
          charts.send(post, chart.context.train, { type: 'REPORT_HOLD' });
          ledger.doubt = undefined;
        }
      },
      'train-arrived': stand,
      'train-ready': inStation({ type: 'BOARDED' }),
      'train-passed': inStation({ type: 'LEAVE' }),
      'train-departed': inStation({ type: 'LEAVE' }),
      'passengers-warned': ({ post, train }) => charts.send(post, train, { type: 'WARN' }),
    },
    shows: (post) =>
      charts.show(post, (chart) => {
        const { train } = chart.context;
        // The chart may be about a train that the dispatcher has not heard of, until it is in sight.
        const known =
          railway.traffic.trains.get(train)?.head.edge.watchers.includes(post) === true ||
          chart.context.told.length > 0;
        return known && { train };
      }),
    informsStation(known) {
      for (const track of known.station.tracks) {
        for (const { number: train, direction, restingAt, vehicles } of railway.occupancy.on(track)) {
          const route =
            restingAt && !vehicles && openRoute(farNode(track, direction).signals[direction], railway);
          if (route) known.exitsSet.push({ train, route });
        }
      }
      for (const chart of charts.active(known.station.id)) {
        const { train, route, passes, track = '', told, warned, circuit = '' } = chart.context;
        known.told.push(...told.map((notice) => ({ train, notice })));
        if (route && chart.matches('letIn')) known.arriving.push({ train, route, passes });
        if (chart.matches({ outside: { held: 'reportDue' } })) known.heldTooLong.push({ train, circuit });
        if (!chart.matches('atPlatform') && !chart.matches('alighting')) continue;
        known.atPlatform.push({ train, track, warned, boarding: !chart.matches({ atPlatform: 'aboard' }) });
      }
    },
  };
}
