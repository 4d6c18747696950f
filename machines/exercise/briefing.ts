import { required, unique } from '../common/collections.ts';
import { MINUTE } from '../common/time.ts';
import type { SpeechContext } from '../phrases/message.ts';
import { cabOf, trainDrivenBy } from '../procedures/drivers.ts';
import { columnsAt } from '../procedures/register/register.ts';
import { draw } from '../railway/drawing.ts';
import { holdsAt } from '../railway/equipment/box-area.ts';
import { sectionName } from '../railway/equipment/interlocking.ts';
import {
  circuitsAt,
  crossingsOf,
  farNode,
  isAgainstDirection,
  linesAt,
  otherEnd,
  placeOf,
  stationOf,
} from '../railway/layout/graph.ts';
import type { AnyRoute, Layout, Line, Place, Station } from '../railway/layout/model.ts';
import { lockingOf } from '../railway/locking-table.ts';
import type { Schematic } from '../railway/schematic.ts';
import type { Scope } from '../railway/scope.ts';
import type { Service } from '../railway/timetable.ts';
import type { Settings } from './commands.ts';
import { chapterOf } from './course.ts';
import type { ScenarioListing } from './protocol.ts';
import { etcsInfoFor } from './etcs/authority-view.ts';
import type { Scenario } from './scenario.ts';
import { targetsIn } from './script/targets.ts';
import { shuntingInfoFor } from './shunting/yard-plan.ts';
import {
  INSTRUCTOR,
  type Briefing,
  type LineInfo,
  type StationInfo,
  type PostInfo,
  type Role,
  type RouteInfo,
  type TimetableTrain,
} from './view.ts';

const ROLES: Partial<Record<Place['kind'], Role>> = {
  station: 'dispatcher',
  'block-post': 'block-keeper',
  crossing: 'crossing-keeper',
  box: 'switchman',
  leader: 'shunt-leader',
};

/** Line by line, as they are listed, so that a branch follows its main line. */
function inLineOrder(layout: Layout): Place[] {
  const withBoxes = (id: string) => {
    const station = stationOf(layout, id);
    return [station, ...station.boxes, ...(station.leader ? [placeOf(layout, station.leader)] : [])];
  };
  return unique(
    [...layout.lines.values()].flatMap(({ ends, posts, halts }) => [
      ...withBoxes(ends[0]),
      ...[...posts, ...halts].sort((a, b) => a.km - b.km),
      ...withBoxes(ends[1]),
    ]),
  );
}

function seatsOf({ layout, drivers }: Pick<Scenario, 'layout' | 'drivers'>): PostInfo[] {
  const posts = inLineOrder(layout).flatMap(({ id, kind, name, surname }) => {
    const role = ROLES[kind];
    return role && surname ? [{ id, role, name }] : [];
  });
  return [...posts, ...drivers.map((name): PostInfo => ({ id: cabOf(name), role: 'driver', name }))];
}

function namedPlaces(layout: Layout): Briefing['places'] {
  return inLineOrder(layout).flatMap(({ id, kind, km, name, genitive, locative, dative }) =>
    kind === 'crossing' || kind === 'box' || kind === 'leader'
      ? []
      : { id, kind, km, name, genitive, locative, ...(dative && { dative }) },
  );
}

export function speechContextOf(layout: Layout): SpeechContext {
  return {
    places: namedPlaces(layout),
    posts: inLineOrder(layout).flatMap(({ kind, name }) =>
      kind === 'halt' || kind === 'box' || kind === 'leader' ? [] : [name],
    ),
  };
}

export function listScenario({
  id,
  title,
  summary,
  start,
  timetable,
  trains,
  layout,
  drivers,
  suggested,
  order,
}: Scenario): ScenarioListing {
  const lastArrival = [...timetable.legsOn.values()]
    .flat()
    .reduce((last, { arrival }) => Math.max(last, arrival), start);
  return {
    id,
    chapter: chapterOf(order),
    title,
    summary,
    minutes: Math.round((lastArrival - start) / MINUTE),
    trains: trains.length,
    posts: seatsOf({ layout, drivers }),
    suggested,
  };
}

function describeRoute(layout: Layout, route: AnyRoute, all: AnyRoute[], seat: string): RouteInfo {
  const { id, kind, signal, edges, station, variant } = route;
  const last = required(edges.at(-1), 'a route of at least one edge');
  const box = layout.boxes.get(seat);
  const locking = lockingOf(
    box && route.kind !== 'shunt' ? { ...route, holds: holdsAt(layout, route, box) } : route,
    box ? [] : all,
  );
  const common = { id, kind, station, signal: signal.id, locking, ...(variant && { variant }) };
  if (route.kind === 'shunt') {
    return {
      ...common,
      destination: last.section,
      track: last.track ?? last.siding ?? sectionName(last.section),
      neighbour: '',
    };
  }
  const { track, line, deadEnd } = route;
  return {
    ...common,
    destination: (kind === 'exit' ? (farNode(last, signal.facing).edges[signal.facing][0] ?? last) : track)
      .section,
    track: track.track ?? '',
    neighbour: placeOf(layout, otherEnd(line, station)).name,
    ...(line.double && { lineTrack: line.double.number }),
    ...(deadEnd && { deadEnd }),
  };
}

function describeStation(
  { localRules }: Layout,
  { id, boxes, tracks, signalDispatch, levelAccess, simultaneousEntries }: Station,
): StationInfo {
  return {
    id,
    signalDispatch,
    levelAccess,
    simultaneousEntries,
    handWorked: boxes.length > 0,
    readinessCall: localRules.readinessCall,
    tracks: tracks.map(({ track = '', length, platform }) => ({
      number: track,
      length,
      platform: platform !== undefined,
    })),
  };
}

function describeLine(line: Line): LineInfo {
  const { id, circuit, ends, block, double, twoWay, headway, signalled } = line;
  return {
    crossings: crossingsOf(line).map((crossing) => ({ id: crossing.id, km: crossing.km })),
    blockSignals: signalled
      .slice(1)
      .flatMap(({ edges: [first] }) => (first && !first.from.place ? first.from.km : [])),
    id,
    circuit,
    ends,
    block,
    twoWay,
    headway,
    ...(double && { double: { number: double.number, right: double.right } }),
  };
}

function describeService({
  number,
  category,
  passenger,
  electric,
  vehicle,
  direction,
  calls,
  legs,
}: Service): TimetableTrain {
  return {
    train: number,
    category,
    passenger,
    ...(electric && { electric }),
    ...(vehicle.brakes && { etcs: true }),
    length: vehicle.length,
    direction,
    calls: calls.map(({ track, ...call }) => {
      const { line, banked, excursion, to } = legs.find(({ from }) => from.place === call.place) ?? {};
      const kind = excursion?.kind === 'returning' ? 'returning' : 'banker';
      return {
        ...call,
        ...(banked && { banked }),
        ...(excursion &&
          to && {
            excursion: { kind, km: excursion.km, as: excursion.service.number, towards: to.place } as const,
          }),
        track: track?.track,
        ...(line && isAgainstDirection(line, direction) && { lineTrack: line.double?.number }),
      };
    }),
  };
}

export function briefingFor(
  seat: string,
  scenario: Scenario,
  settings: Settings,
  schematic: Schematic,
  scope: Scope,
): Briefing {
  const { id, title, summary, start, end, layout, timetable } = scenario;
  const everything = seat === INSTRUCTOR;
  const box = layout.boxes.get(seat);
  const driven = timetable.services.get(trainDrivenBy(seat) ?? '');
  const circuits = everything
    ? [...layout.circuits.values()]
    : driven
      ? driven.calls.flatMap(({ place }) => circuitsAt(layout, place).filter(({ kind }) => kind === 'radio'))
      : unique(scope.posts.flatMap((post) => circuitsAt(layout, post)));
  const lines = everything
    ? [...layout.lines.values()]
    : (driven?.legs.map(({ line }) => line) ?? unique(scope.posts.flatMap((post) => linesAt(layout, post))));
  const shunting = shuntingInfoFor(scenario, seat);
  const own = (box ? [box.station] : scope.posts).flatMap((post) => layout.stations.get(post) ?? []);
  return {
    seat,
    scenario: { id, title, summary, start, end },
    settings,
    objectives: scenario.objectives,
    posts: seatsOf(scenario),
    places: namedPlaces(layout),
    // A shunting radio is at hand only where there is shunting to talk about.
    circuits: circuits
      .filter(
        ({ kind, posts }) =>
          kind !== 'shunting' || everything || shunting?.yards.some(({ station }) => station === posts[0]),
      )
      .map((circuit) => ({ id: circuit.id, kind: circuit.kind, posts: circuit.posts })),
    drawing: draw(layout, schematic, scope),
    routes: own.flatMap(({ routes, shuntRoutes }) => {
      const all = [...routes, ...shuntRoutes];
      return all.map((route) => describeRoute(layout, route, all, seat));
    }),
    stations: (everything ? [...layout.stations.values()] : own).map((station) =>
      describeStation(layout, station),
    ),
    lines: lines.map(describeLine),
    ...(box && { box: { number: box.number, kind: box.boxKind } }),
    timetable: [...timetable.services.values()].filter(({ legs }) => legs.length > 0).map(describeService),
    ...(shunting && { shunting }),
    ...(layout.etcs && {
      etcs: etcsInfoFor(
        layout,
        scope.signals.filter(({ kind }) => kind !== 'automatic'),
      ),
    }),
    ...(everything && { targets: targetsIn(scenario) }),
    registerColumns: everything || driven ? [] : columnsAt(placeOf(layout, seat)),
  };
}
