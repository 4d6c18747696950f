import { MINUTE } from '../common/time.ts';
import type { SpeechContext } from '../phrases/message.ts';
import { columnsAt } from '../procedures/register/register.ts';
import type { Schematic } from '../railway/drawing.ts';
import { farNode, otherEnd, placeOf } from '../railway/layout/graph.ts';
import type { Layout, Place, Route } from '../railway/layout/model.ts';
import type { Service } from '../railway/timetable.ts';
import type { Settings } from './commands.ts';
import { circuitsAt } from './perception.ts';
import type { ScenarioListing } from './protocol.ts';
import type { Scenario } from './scenario.ts';
import {
  INSTRUCTOR,
  type Briefing,
  type PostInfo,
  type Role,
  type RouteInfo,
  type TimetableTrain,
} from './view.ts';

const ROLES: Partial<Record<Place['kind'], Role>> = {
  station: 'dispatcher',
  'block-post': 'block-keeper',
  crossing: 'crossing-keeper',
};

const byKm = (layout: Layout) => [...layout.places.values()].sort((a, b) => a.km - b.km);

function postsOf(layout: Layout): PostInfo[] {
  return byKm(layout).flatMap(({ id, kind, name }) => {
    const role = ROLES[kind];
    return role ? [{ id, role, name }] : [];
  });
}

function namedPlaces(layout: Layout): Briefing['places'] {
  return byKm(layout)
    .filter(({ kind }) => kind !== 'crossing')
    .map(({ id, name, genitive, locative, dative }) => ({
      id,
      name,
      genitive,
      locative,
      ...(dative && { dative }),
    }));
}

export function speechContextOf(layout: Layout): SpeechContext {
  return { places: namedPlaces(layout), posts: postsOf(layout).map(({ name }) => name) };
}

export function listScenario({
  id,
  title,
  summary,
  start,
  timetable,
  trains,
  layout,
  suggested,
}: Scenario): ScenarioListing {
  const lastArrival = [...timetable.legsOn.values()]
    .flat()
    .reduce((last, { arrival }) => Math.max(last, arrival), start);
  return {
    id,
    title,
    summary,
    minutes: Math.round((lastArrival - start) / MINUTE),
    trains: trains.length,
    posts: postsOf(layout),
    suggested,
  };
}

function describeRoute(layout: Layout, { id, kind, signal, track, line, edges, station }: Route): RouteInfo {
  const beyond = edges
    .flatMap((edge) => farNode(edge, signal.facing).edges[signal.facing])
    .find((edge) => edge.line);
  return {
    id,
    kind,
    signal: signal.id,
    destination: (kind === 'exit' && beyond ? beyond : track).section,
    track: track.track ?? '',
    neighbour: placeOf(layout, otherEnd(line, station)).name,
  };
}

function describeService({
  number,
  category,
  passenger,
  vehicle,
  direction,
  calls,
}: Service): TimetableTrain {
  return {
    train: number,
    category,
    passenger,
    length: vehicle.length,
    direction,
    calls: calls.map(({ track, ...call }) => ({ ...call, track: track?.track })),
  };
}

export function briefingFor(
  seat: string,
  scenario: Scenario,
  settings: Settings,
  schematic: Schematic,
): Briefing {
  const { id, title, summary, start, end, layout, timetable } = scenario;
  const post = seat === INSTRUCTOR ? undefined : placeOf(layout, seat);
  const circuits = post ? circuitsAt(layout, post.id) : [...layout.circuits.values()];
  return {
    seat,
    scenario: { id, title, summary, start, end },
    settings,
    posts: postsOf(layout),
    places: namedPlaces(layout),
    circuits: circuits.map((circuit) => ({ id: circuit.id, kind: circuit.kind, posts: circuit.posts })),
    drawing: schematic.draw(post?.id),
    routes: (layout.stations.get(seat)?.routes ?? []).map((route) => describeRoute(layout, route)),
    timetable: [...timetable.services.values()].filter(({ legs }) => legs.length > 0).map(describeService),
    registerColumns: post ? columnsAt(post) : [],
  };
}
