import { merged, unique } from '../common/collections.ts';
import { trainDrivenBy } from '../procedures/drivers.ts';
import type { LineKnowledge } from '../procedures/knowledge.ts';
import { labelTextOn } from '../procedures/warning-label/procedure.ts';
import type { RailwayEvent } from '../railway/events.ts';
import { hasBlockPosts } from '../railway/layout/graph.ts';
import type { Train } from '../railway/motion/train.ts';
import type { PanelState } from '../railway/panel-types.ts';
import { type Equipment, equipmentIn, seenTrain, trainsIn } from '../railway/panel.ts';
import type { Schematic } from '../railway/schematic.ts';
import { type Scope } from '../railway/scope.ts';
import type { Situation } from '../staff/situation.ts';
import { cabSteps, cabViewOf } from './cab-view.ts';
import { lineStatus, stepsFor } from './coach.ts';
import type { Mode, Settings } from './commands.ts';
import { type Authority, authorityOf } from './etcs/authority-view.ts';
import type { ExerciseEvent, RecordedEvent } from './events.ts';
import { yardViewFor } from './shunting/yard-view.ts';
import type { Simulation } from './simulation.ts';
import {
  INSTRUCTOR,
  PROJECTOR,
  type LineNotices,
  type LineStatus,
  type RouteOrder,
  type View,
} from './view.ts';

interface Source {
  settings: Settings;
  simulation: Simulation;
  schematic: Schematic;
}

const SIGHTS: RailwayEvent['type'][] = [
  'train-placed',
  'train-not-ready',
  'train-approaching',
  'tail-seen',
  'consent',
  'shunting',
  'tail-missing',
  'train-checked',
  'fault',
  'route-inspected',
  'works',
  'restriction',
  'runaway',
  'line-cleared',
  'permit-brought',
  'vehicles',
];

/** What a class must not read off the wall. */
const PRIVATE: ExerciseEvent['type'][] = ['finding', 'mistake', 'mistake-caught', 'intervened'];

/** A call, or a train coming into sight, at one of these posts. */
export function isWorthWaitingFor(event: RecordedEvent, posts: string[]): boolean {
  const noticeable =
    event.type === 'said' ||
    event.type === 'rang' ||
    event.type === 'order' ||
    event.type === 'closing-ordered' ||
    (event.type === 'railway' && SIGHTS.includes(event.event.type));
  return noticeable && posts.some((post) => event.audience === 'all' || event.audience.includes(post));
}

/** The event as `seat` may know it. An exam keeps findings, and the reading of what was said, for the debrief. */
export function eventFor(
  seat: string,
  { audience, ...event }: RecordedEvent,
  mode: Mode,
): ExerciseEvent | undefined {
  if (seat === INSTRUCTOR) return event;
  if (seat === PROJECTOR && PRIVATE.includes(event.type)) return undefined;
  if (seat !== PROJECTOR && audience !== 'all' && !audience.includes(seat)) return undefined;
  if (mode !== 'exam') return event;
  if (event.type === 'finding') return undefined;
  return event.type === 'said'
    ? { type: 'said', at: event.at, post: event.post, circuit: event.circuit, text: event.text }
    : event;
}

export const scopeFor = (seat: string, { perception }: Simulation): Scope =>
  seat === INSTRUCTOR ? perception.wholeScope : perception.scopeOfSeat(seat);

export function panelOf(
  scope: Scope,
  { simulation: { railway, clock }, schematic }: Omit<Source, 'settings'>,
  equipment: Equipment = equipmentIn(scope, railway),
): PanelState {
  const trains = trainsIn(scope, railway);
  const shares = ({ head: { edge } }: Train) =>
    edge.track !== undefined && trains.filter(({ head }) => head.edge === edge).length > 1;
  return merged(equipment, {
    trains: trains.map((train) => seenTrain(train, scope, schematic, clock.now, shares(train))),
  });
}

function authoritiesIn(scope: Scope, driven: string | undefined, simulation: Simulation): Authority[] {
  const own = simulation.railway.traffic.trains.get(driven ?? '');
  return (own ? [own] : trainsIn(scope, simulation.railway)).flatMap(
    (train) => authorityOf(train, simulation) ?? [],
  );
}

/** Each train once, as running from the moment that it really is. */
function trueLineStatus({ railway }: Simulation, situations: Situation[]): LineStatus[] {
  const lines = new Map<string, LineStatus>();
  for (const entry of situations.flatMap((situation) =>
    situation.lines.flatMap((known) => lineStatus(situation, known)),
  )) {
    const isOut = railway.traffic.trains.get(entry.train)?.leaving === entry.from;
    lines.set(`${entry.circuit} ${entry.train}`, isOut ? { ...entry, state: 'running' } : entry);
  }
  return [...lines.values()];
}

function noticesOf(post: string, known: LineKnowledge): LineNotices[] {
  const { line, working, telephone, permit, closures, restrictions, failedCrossings, closedPosts, runaway } =
    known;
  const shortened = hasBlockPosts(line) && !hasBlockPosts(working);
  const notices: LineNotices = {
    line: line.id,
    restrictions,
    failedCrossings,
    working: working.onSight
      ? 'on-sight'
      : telephone?.introduced
        ? 'telephone'
        : shortened
          ? 'station-section'
          : undefined,
    permit: permit?.held === true,
    closures: closures.map(({ closure, state, km }) => ({ closure, state, km })),
    closedPosts: closedPosts.map((closed) => closed.post),
    labelText: labelTextOn(known),
    pmd: known.pmd && [known.pmd.from, known.pmd.until],
    pastLimit: known.barred === 'past-limit' || undefined,
    banker: known.uses.some(
      ({ kind, booked, destination }) => kind === 'banker' && booked && destination === post,
    ),
    runaway: runaway?.to === post && runaway.state === 'rolling',
  };
  return known.unusual || notices.banker ? [notices] : [];
}

/** Each line track once, as the first of these posts knows it. */
const noticesIn = (situations: Situation[]): LineNotices[] =>
  situations
    .flatMap(({ post, lines }) => lines.flatMap((known) => noticesOf(post.id, known)))
    .filter(({ line }, index, all) => all.findIndex((other) => other.line === line) === index);

const routeOrdersIn = (situations: Situation[]): RouteOrder[] =>
  situations
    .flatMap(({ station }) => station?.orders ?? [])
    .map(({ train, route, state, awaiting }) => ({
      train,
      track: route.track.track ?? '',
      way: route.kind,
      state,
      awaiting,
    }));

export function viewFor(
  seat: string,
  status: Pick<View, 'phase' | 'endReason' | 'clockWaits'>,
  source: Source,
): View {
  const { settings, simulation } = source;
  const { railway, roster, procedures, clock } = simulation;
  const { layout } = railway;
  const scope = scopeFor(seat, simulation);
  const driven = trainDrivenBy(seat);
  const posts = seat === INSTRUCTOR ? [...layout.stations.keys()] : driven ? [] : scope.posts;
  const situations = posts.map((post) => simulation.situationOf(post));
  const worksOnePost = seat !== INSTRUCTOR && situations.length === 1;
  const common = merged(status, {
    now: clock.now,
    panel: panelOf(scope, source, worksOnePost ? situations[0]?.panel : undefined),
    ...(layout.etcs && { authorities: authoritiesIn(scope, driven, simulation) }),
    notices: noticesIn(situations),
    deadCircuits: unique(situations.flatMap(({ deadCircuits }) => deadCircuits)),
  });
  if (seat === INSTRUCTOR) {
    const surnames = Object.fromEntries(roster.posts.map((post) => [post, roster.holderOf(post).surname]));
    return {
      ...common,
      surnames,
      troubles: simulation.stage.troubles,
      trains: [],
      lines: trueLineStatus(simulation, situations),
      routeOrders: routeOrdersIn(situations),
      charts: [],
      steps: [],
    };
  }

  const { surname, gender } = simulation.holderOf(seat);
  const helped = settings.mode === 'exam' ? [] : situations;
  const coached = settings.mode === 'guided' && status.phase === 'running';
  const lines = helped.flatMap((situation) =>
    situation.lines.flatMap((known) => lineStatus(situation, known)),
  );
  return merged(common, {
    speaker: { surname, gender },
    surnames: scope.posts.map((post) => procedures.handover.surnamesKnownTo(post)).reduce(merged),
    trains: situations.flatMap(({ post, trains }) =>
      trains.map(({ train, track, state, whole, readyAt, awaitsDispatch, readiness, underCheck }) => {
        return {
          train,
          track,
          state,
          whole,
          awaitsDispatch,
          readiness,
          ...(underCheck && { underCheck }),
          ready: readyAt === undefined,
          place: post.id,
        };
      }),
    ),
    lines: lines.filter(
      (entry, index) =>
        lines.findIndex(({ train, circuit }) => train === entry.train && circuit === entry.circuit) === index,
    ),
    routeOrders: routeOrdersIn(helped),
    charts: helped
      .flatMap(({ post }) => procedures.chartsOf(post.id))
      .map(({ other, ...chart }) => ({ ...chart, other: layout.places.get(other ?? '')?.name })),
    yard: yardViewFor(seat, simulation, settings.mode !== 'exam'),
    ...(driven && { cab: cabViewOf(driven, simulation) }),
    steps: !coached
      ? []
      : driven
        ? cabSteps(driven, simulation)
        : stepsFor(situations, (intent) => simulation.commandOf(seat, intent)),
  });
}
