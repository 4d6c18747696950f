import { formatRailwayTime, MINUTE, type Seconds } from '../../common/time.ts';
import { TURN } from '../../procedures/announcement/chart.ts';
import { earliestStart } from '../../procedures/crossing/chart.ts';
import { headwayEnds } from '../../procedures/dispatch/conditions.ts';
import { exitChecks } from '../../procedures/entry/conditions.ts';
import type { KnownAnnouncement, LineKnowledge } from '../../procedures/knowledge.ts';
import { needsKey } from '../../procedures/line-use/bankers.ts';
import { isRungOn } from '../../procedures/pre-announcement/procedure.ts';
import { awaitsTelephone } from '../../procedures/telephone-working/procedure.ts';
import { crossingsOf, otherEnd, sectionAt, stationOf } from '../../railway/layout/graph.ts';
import type { Route } from '../../railway/layout/model.ts';
import { mustStopAt, needsPaddle } from '../../railway/timetable.ts';
import { inspection, isUsable, needsEmergency } from '../detours.ts';
import { lineHasRoom, mayStartAt, type Forecast } from '../forecast.ts';
import { needsOf, nextOrder } from '../order-writing.ts';
import {
  callingOn,
  canPrepare,
  clearingTheWay,
  lineIsOpen,
  prepare,
  worksByHand,
  type routeFrom,
} from '../routing.ts';
import { inSight, nameOf, setSignal, trackFor, type Intent, type Situation } from '../situation.ts';

/** The crew is called to readiness this long before the train is due out. */
const READINESS: Seconds = 15;

/** A train that may go as far as the next station is concerned, and is still to leave. */
export interface Departure {
  situation: Situation;
  known: LineKnowledge;
  train: string;
  /** Absent where one dispatcher works both stations. */
  announcement?: KnownAnnouncement;
  forecast?: Forecast;
  /** The exit route that is locked or ordered onto the line. */
  exit: ReturnType<typeof routeFrom>;
}

export const exitsOnto = ({ layout, post }: Situation, { line }: LineKnowledge) =>
  stationOf(layout, post.id).routes.filter((route) => route.kind === 'exit' && route.line === line);

/** The first moment at which the train may be let go. */
function startTime({ situation, known, train, announcement }: Departure, { leg, time }: Forecast): Seconds {
  const seen = inSight(situation, train);
  const passing = seen?.state !== 'standing' && (announcement?.movement ?? 'pass') === 'pass';
  const announced = !announcement
    ? passing
      ? 0
      : time
    : !passing
      ? announcement.time
      : crossingsOf(known.line).length > 0
        ? earliestStart(announcement)
        : 0;
  return Math.max(
    mayStartAt(
      situation,
      leg,
      Math.max(announced, headwayEnds(known), known.permit?.nextStart ?? 0),
      passing,
    ),
    seen?.readyAt ?? 0,
  );
}

/** Art. 497, 498: the call to readiness, and then the paddle. */
function paddle(
  { situation, train }: Departure,
  params: Record<string, string>,
  goAt: Seconds,
): Intent | undefined {
  const { awaitsDispatch, readiness } = inSight(situation, train) ?? {};
  if (!awaitsDispatch || readiness === 'called') return undefined;
  if (readiness === 'not-called') {
    return {
      code: 'call-to-readiness',
      rule: 'dispatch-before-crew-consent',
      params,
      act: { type: 'callToReadiness', train },
      dueAt: goAt - READINESS,
    };
  }
  const time = formatRailwayTime(goAt);
  return {
    code: 'dispatch',
    rule: 'dispatch-before-route',
    params: { ...params, time },
    act: { type: 'dispatch', train },
    dueAt: goAt,
  };
}

/** What has to be done with the train standing and its signal still at stop: the inspection, the banker's key, and written orders (art. 547). */
function beforeLeaving(
  { situation, known, train, exit }: Departure,
  { leg }: Forecast,
  route: Route,
  stands: boolean,
): Intent | 'wait' | undefined {
  const { line } = known;
  const { signal } = route;
  const walk = exit && inspection(situation, route);
  if (walk) return walk;
  const block = situation.panel.blocks[line.id];
  const lacksKey = needsKey(known, leg) && !block?.keyOut;
  const failed = exit?.progress === 'ready' && situation.station?.failedSignals.includes(signal.name);
  if (!stands)
    return lacksKey || needsOf(situation, known, leg).length > 0 || situation.panel.signals[signal.id]?.dark
      ? 'wait'
      : undefined;
  // Art. 291, 308: without the key it waits for telephone working.
  if (awaitsTelephone(known, leg)) return 'wait';
  if (lacksKey) {
    const act = { type: 'lineKey', line: line.id, out: true } as const;
    return block?.direction === signal.facing
      ? { code: 'hand-over-key', rule: 'banker-without-key', params: { train }, act }
      : 'wait';
  }
  return nextOrder(situation, known, leg, failed && !worksByHand(situation) ? signal : undefined);
}

/** Prepares the route, rings, clears the signal and gives the paddle, each as soon as it is allowed. */
export function nextMove(departure: Departure): Intent | undefined {
  const { situation, known, train, announcement, forecast, exit } = departure;
  const { post, layout, station } = situation;
  const { line } = known;
  const track = trackFor(situation, train);
  const routes = exitsOnto(situation, known).filter((candidate) => candidate.track.track === track);
  const possible = routes.filter((candidate) => canPrepare(situation, candidate));
  const route =
    exit?.route ??
    possible.find((candidate) => !needsEmergency(situation, candidate)) ??
    possible[0] ??
    routes[0];
  if (!forecast || !route || !station || known.hold || exit?.progress === 'preparing') return undefined;
  const { service, from } = forecast.leg;
  const inDoubt = situation.lines.some(({ lostTails }) =>
    lostTails.some((each) => each.train === train && each.state === 'unknown'),
  );
  if (inDoubt || !isUsable(situation, known, service.direction)) return undefined;
  const stands = inSight(situation, train)?.state === 'standing';
  const stopsFirst = !stands && (mustStopAt(from) || from.stop === 'duty');
  const byPaddle = needsPaddle(service, stationOf(layout, post.id)) && (stands || mustStopAt(from));
  const params = {
    train,
    track: track ?? '',
    signal: route.signal.name,
    other: nameOf(situation, otherEnd(line, post.id)),
  };
  const goAt = startTime(departure, forecast);
  const talkOver = announcement && announcement.awaiting.length > 0 ? announcement.since + 2 * TURN : 0;
  const mayGo =
    exitChecks(station, route, train).every(({ met }) => met) && lineHasRoom(situation, known, forecast.leg);

  if (!exit && needsEmergency(situation, route) && canPrepare(situation, route) && !worksByHand(situation)) {
    const act = prepare(situation, route, train);
    return {
      code: 'set-emergency-route',
      rule: 'call-on-without-fault',
      params,
      act,
      dueAt: goAt - 3 * MINUTE,
    };
  }
  const first = beforeLeaving(departure, forecast, route, stands);
  if (first) return first === 'wait' ? undefined : first;
  if (exit?.progress === 'open') {
    const byOrder = situation.panel.signals[route.signal.id]?.aspect === 'stop';
    return mayGo
      ? ((byOrder ? preAnnouncement(departure, goAt - MINUTE) : undefined) ?? paddle(departure, params, goAt))
      : undefined;
  }
  if (!exit && !canPrepare(situation, route)) return clearingTheWay(situation, route);
  if (!exit && worksByHand(situation)) {
    return {
      code: 'order-exit-route',
      rule: 'signal-before-route-reported',
      params,
      act: prepare(situation, route, train),
    };
  }
  if (!lineIsOpen(situation, route) || (!byPaddle && (stopsFirst || !mayGo))) return undefined;
  const dueAt = Math.max(talkOver, byPaddle ? goAt - 3 * MINUTE : goAt);
  return (
    preAnnouncement(departure, dueAt) ?? { ...clearing(departure, route, byPaddle, stands), params, dueAt }
  );
}

function preAnnouncement(
  { situation, known: { line, working, preAnnouncements }, train, forecast }: Departure,
  dueAt: Seconds,
): Intent | undefined {
  const { post } = situation;
  const rung = preAnnouncements.some(({ rear, state }) => rear === post.id && state !== 'none');
  if (!isRungOn(line, working) || rung || forecast?.leg.turnBack) return undefined;
  const section = sectionAt(line, post.id);
  const params = { train, other: nameOf(situation, otherEnd(section, post.id)) };
  return {
    code: 'pre-announce',
    rule: 'no-pre-announcement',
    params,
    act: { type: 'ring', circuit: section.circuit, pattern: 'long' },
    dueAt,
  };
}

function clearing(
  { situation, train, exit }: Departure,
  route: Route,
  byPaddle: boolean,
  stands: boolean,
): Omit<Intent, 'params'> {
  const rule = byPaddle ? 'train-route' : 'dispatch-before-announced-time';
  if (exit)
    return (
      callingOn(situation, route.signal) ?? {
        code: worksByHand(situation) ? 'clear-exit-signal' : 'clear-signal',
        rule,
        act: setSignal(route.signal, 'proceed'),
      }
    );
  return {
    code: byPaddle ? 'set-exit-route' : stands ? 'dispatch-by-signal' : 'let-pass',
    rule,
    act: prepare(situation, route, train),
  };
}
