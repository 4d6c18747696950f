import { MINUTE, type Seconds } from '../../common/time.ts';
import { signalAtEndOf } from '../../procedures/dispatch/permits.ts';
import { entryChecks, noticesFor, type Entry } from '../../procedures/entry/conditions.ts';
import type { LineKnowledge } from '../../procedures/knowledge.ts';
import { trainsAwaited } from '../../procedures/offer/conditions.ts';
import { isOntoVehicles } from '../../procedures/route-preparation/conditions.ts';
import type { StationKnowledge, TrackState } from '../../procedures/station-knowledge.ts';
import { leaving, opposite, otherEnd, radioCircuit, signalAtEnd } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import { callAt, mustStopAt, type Service } from '../../railway/timetable.ts';
import { inspection, needsEmergency } from '../detours.ts';
import { canExclude, isLockedOut, needsExclusion } from '../exclusions.ts';
import { expectedArrival } from '../forecast.ts';
import { letsTrainPass } from '../../railway/events.ts';
import { issuing } from '../order-writing.ts';
import {
  callingOn,
  canPrepare,
  clearingTheWay,
  giveUp,
  prepare,
  routeFrom,
  worksByHand,
} from '../routing.ts';
import {
  inSight,
  isBeforePost,
  nameOf,
  setSignal,
  speak,
  type Behaviour,
  type Intent,
  type Situation,
} from '../situation.ts';
import { occupiedTrackFor, tracksFor, yardOf, type Yard } from '../tracks.ts';

/** A route is not locked for longer than this ahead of its train. */
const IN_GOOD_TIME: Seconds = 4 * MINUTE;

interface Arrival {
  situation: Situation;
  station: StationKnowledge;
  yard: Yard;
  known: LineKnowledge;
  service: Service;
}

function entryOver({ situation, yard, known, service }: Arrival, route: Route, occupied: boolean): Entry {
  const exit = signalAtEndOf(route);
  const call = callAt(service, route.station);
  const exitOpen =
    exit !== undefined && ['open', 'preparing'].includes(routeFrom(situation, exit)?.progress ?? '');
  const cleared = worksByHand(situation)
    ? exit && letsTrainPass(situation.panel.signals[exit.id]?.aspect)
    : exitOpen;
  return {
    route,
    service,
    occupied,
    passes: cleared === true && call !== undefined && !mustStopAt(call),
    stoppedAtSignal: inSight(situation, service.number)?.state === 'at-signal',
    alternatives: tracksFor(yard, { service, line: known.line }).filter((track) => track !== route.track),
  };
}

/** What has to be said before the signal may clear; `wait` if only time will help; undefined if nothing stands in the way. */
function preliminary(arrival: Arrival, entry: Entry): Intent | 'wait' | undefined {
  const { situation, station, service } = arrival;
  const { post, surname, timetable } = situation;
  const unmet = entryChecks(station, timetable, entry).filter(({ met }) => !met);
  const notice = noticesFor(station, entry).find((kind) =>
    unmet.some(({ rule }) => rule === `${kind}-not-told`),
  );
  const unwarned = unmet.find(({ rule }) => rule === 'passengers-not-warned')?.actual;
  if (unmet.some(({ rule }) => !rule.endsWith('-not-told') && rule !== 'passengers-not-warned'))
    return 'wait';
  if (unwarned) {
    return {
      code: 'warn-passengers',
      rule: 'passengers-not-warned',
      params: { train: unwarned, other: service.number },
      act: { type: 'warnPassengers', train: unwarned },
    };
  }
  if (notice && notice !== 'unscheduled-stop') {
    // Art. 531: he is told in writing, which he can take down only at a stand.
    const clause = { kind: notice, values: { station: post.id } };
    return entry.stoppedAtSignal
      ? issuing(situation, service.number, 'Pv', [clause], `${notice}-not-told`)
      : 'wait';
  }
  const act =
    notice &&
    speak(radioCircuit(post.id), 'driver-notice', {
      train: service.number,
      place: post.name,
      notice,
      surname,
    });
  return (
    act && { code: `tell-${notice}`, rule: `${notice}-not-told`, params: { train: service.number }, act }
  );
}

/** The routes that the train could take, the best first. Until it is in sight, only the booked track will do. */
function candidates(arrival: Arrival): { route: Route; trackState?: TrackState }[] {
  const { situation, station, yard, known, service } = arrival;
  const { post, timetable } = situation;
  const call = callAt(service, post.id);
  const claim = { service, line: known.line };
  const occupied = occupiedTrackFor(situation, yard, claim);
  const tracks = occupied ? [occupied] : tracksFor(yard, claim);
  const wanted = yard.promised.map(
    (other) => other.service !== service && callAt(other.service, post.id)?.track,
  );
  const mayChange = worksByHand(situation) || inSight(situation, service.number) !== undefined;
  const drawbacks = (route: Route) => [
    Number(route.deadEnd),
    Number(needsEmergency(situation, route)),
    // Art. 514: a passing train is kept from the front of a standing one, even at the cost of its speed.
    entryChecks(station, timetable, {
      ...entryOver(arrival, route, false),
      passes: call?.passes ?? false,
    }).filter(({ met, rule }) => !met && rule.includes('passengers')).length,
    Number(route.track !== call?.track),
    Number(wanted.includes(route.track)),
    route.holds.filter(({ flank, position }) => !flank && position === 'reverse').length,
  ];
  return yard.station.routes
    .filter(
      ({ kind, line, track }) =>
        kind === 'entry' &&
        line === known.line &&
        tracks.includes(track) &&
        (mayChange || track === call?.track),
    )
    .map((route) => ({ route, drawbacks: drawbacks(route) }))
    .sort((a, b) =>
      a.drawbacks.reduce((order, value, index) => order || value - (b.drawbacks[index] ?? 0), 0),
    )
    .map(({ route }) => ({
      route,
      trackState: occupied
        ? call?.occupied
          ? 'occupied'
          : 'extra-occupied'
        : route.deadEnd
          ? 'extra-dead-end'
          : undefined,
    }));
}

function paramsFor({ situation, known, service }: Arrival, { signal, track }: Route) {
  return {
    train: service.number,
    signal: signal.name,
    track: track.track ?? '',
    other: nameOf(situation, otherEnd(known.line, situation.post.id)),
  };
}

const withExclusion = (act: Intent['act']) => (act.type === 'setRoute' ? { ...act, exclusion: true } : act);

function prepareEntry(arrival: Arrival): Intent | undefined {
  const { situation, service } = arrival;
  const options = candidates(arrival);
  for (const { route, trackState } of options) {
    const occupied = isOntoVehicles({ trackState });
    // An exclusion is soon over, so it is no reason to change a train's track.
    if (isLockedOut(situation, route)) return undefined;
    if (!canPrepare(situation, route, occupied)) continue;
    // At a panel the signal clears with the route, so all else has to be done first.
    const emergency = !worksByHand(situation) && needsEmergency(situation, route);
    const excludes = !emergency && !occupied && needsExclusion(situation, service, route);
    if (excludes && !canExclude(situation, route)) return undefined;
    const first =
      worksByHand(situation) || emergency
        ? undefined
        : preliminary(arrival, entryOver(arrival, route, occupied));
    if (first === 'wait') continue;
    const code = worksByHand(situation)
      ? 'order-entry-route'
      : emergency
        ? 'set-emergency-route'
        : occupied
          ? 'set-entry-on-sight'
          : excludes
            ? 'set-entry-with-exclusion'
            : 'set-entry-route';
    const act = prepare(situation, route, service.number, trackState);
    const rule = worksByHand(situation) ? 'signal-before-route-reported' : 'train-route';
    return (
      first ?? {
        code,
        rule,
        params: paramsFor(arrival, route),
        act: excludes ? withExclusion(act) : act,
      }
    );
  }
  return options[0] && clearingTheWay(situation, options[0].route);
}

/** Art. 508, 563: a train that has overrun the signal is dispatched, and one at a dark signal is given order Pv. */
function pastSignalAtStop(
  { situation, service: { number: train } }: Arrival,
  { signal }: Route,
): Intent | 'wait' | undefined {
  const seen = inSight(situation, train);
  if (seen?.overran) {
    const act = { type: 'dispatch', train } as const;
    return seen.awaitsDispatch
      ? { code: 'restart', rule: 'dispatch-before-route', params: { train }, act }
      : 'wait';
  }
  if (!situation.panel.signals[signal.id]?.dark || worksByHand(situation)) return undefined;
  const clause = { kind: 'entry-permitted', values: { station: situation.post.id } } as const;
  return seen?.state === 'at-signal'
    ? issuing(situation, train, 'Pv', [clause], 'call-on-signal-first')
    : 'wait';
}

function clearEntry(arrival: Arrival, route: Route): Intent | undefined {
  const { situation, station, service } = arrival;
  const order = station.orders.find((candidate) => candidate.route === route);
  // A train booked to pass gets its entry last, so that its exit can be cleared first (art. 469).
  if (order && callAt(service, route.station)?.passes && !inSight(situation, service.number))
    return undefined;
  const occupied = order
    ? isOntoVehicles(order)
    : situation.panel.sections[route.track.section]?.occupied === true;
  const foundFree = station.inspections[route.signal.name] === 'clear';
  const first =
    inspection(situation, route) ??
    preliminary(arrival, entryOver(arrival, route, occupied && !foundFree)) ??
    pastSignalAtStop(arrival, route);
  if (first) return first === 'wait' ? undefined : first;
  const [code, rule] = order
    ? ['clear-entry-signal', 'signal-before-route-reported']
    : ['clear-signal', 'train-route'];
  const step = callingOn(situation, route.signal) ?? { code, rule, act: setSignal(route.signal, 'proceed') };
  return { ...step, params: paramsFor(arrival, route) };
}

/** Art. 559: of two trains that cannot come in together, the one that is harder to start again goes first. */
const byStartingEffort = (a: Arrival, b: Arrival) =>
  a.service.vehicle.acceleration - b.service.vehicle.acceleration;

/** Lets in the next train from each line, once it is known to be near. */
export const receiving: Behaviour = function* (situation) {
  const { now, post, trains, timetable, station } = situation;
  const arrivals: (Omit<Arrival, 'yard'> & { ready?: Route; dueAt?: Seconds })[] = [];
  for (const known of station ? situation.lines : []) {
    const { line } = known;
    const inward = opposite(leaving(line, post.id));
    const signal = signalAtEnd(line, post.id, inward);
    const set = signal && routeFrom(situation, signal);
    if (!signal || !station || set?.progress === 'spent' || known.runaway) continue;
    const seen = trains.find(
      (train) => isBeforePost(train) && train.line === line.id && train.direction === inward,
    );
    const [due] = trainsAwaited(known, post.id).filter((train) => !inSight(situation, train));
    const next = seen?.train ?? due;
    // Art. 808: a failed train is not let in before it has been fetched, and a PMD is let in by its own behaviour.
    const runs = station.shunting.flatMap(({ pmd }) => (pmd?.run.line === line ? pmd : []));
    const stranded = runs.some(
      ({ run, work }) => run.fetch !== undefined && run.fetch === next && work !== 'done',
    );
    if (stranded && set) yield giveUp(situation, set);
    if (stranded || (!next && runs.length > 0)) continue;
    const entering = set?.train !== undefined && inSight(situation, set.train) !== undefined;
    if (set && !entering && (set.train ? set.train !== next : !next && known.uses.length === 0))
      yield giveUp(situation, set);
    const arrivesAt = seen ? now : due === undefined ? undefined : expectedArrival(situation, known, due);
    const service = timetable.services.get(next ?? '');
    if (
      !service ||
      arrivesAt === undefined ||
      (set && (set.progress !== 'ready' || (set.train ?? next) !== next))
    )
      continue;
    arrivals.push({ situation, station, known, service, ready: set?.route, dueAt: arrivesAt - IN_GOOD_TIME });
  }
  if (arrivals.length === 0) return;
  const yard = yardOf(situation);
  for (const { ready, dueAt, ...arrival } of arrivals
    .map((entry) => ({ ...entry, yard }))
    .sort(byStartingEffort)) {
    const intent = ready ? clearEntry(arrival, ready) : prepareEntry(arrival);
    if (intent) yield { ...intent, dueAt };
  }
};

/** Art. 289, 306: the station in rear is told of a train that has stood long at the entry signal. */
export const reportingHeldTrains: Behaviour = function* ({ station, surname }) {
  for (const { train, circuit } of station?.heldTooLong ?? []) {
    yield {
      code: 'report-held-train',
      rule: 'held-train-not-reported',
      params: { train },
      act: speak(circuit, 'held-train-report', { train, surname }),
    };
  }
};
