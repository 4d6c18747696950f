import { obtain, required } from '../common/collections.ts';
import type { Seconds } from '../common/time.ts';
import { trainDrivenBy } from '../procedures/drivers.ts';
import type { LineKnowledge } from '../procedures/knowledge.ts';
import type { Procedures } from '../procedures/procedures.ts';
import type { StationKnowledge } from '../procedures/station-knowledge.ts';
import { trainHolding } from '../procedures/working/line-notices.ts';
import { isLive } from '../railway/equipment/telephones.ts';
import {
  circuitsAt,
  forwardEnd,
  lineOf,
  linesAt,
  opposite,
  placeOf,
  postsOf,
  seatOf,
} from '../railway/layout/graph.ts';
import type { Place } from '../railway/layout/model.ts';
import type { Train } from '../railway/motion/train.ts';
import { equipmentIn, trainsIn } from '../railway/panel.ts';
import type { Railway } from '../railway/railway.ts';
import { joinScopes, scopesOf, wholeScope, type Scope } from '../railway/scope.ts';
import { Cut, extentOf } from '../railway/shunting/cut.ts';
import { vehiclesAhead } from '../railway/shunting/reach.ts';
import { isLaid } from '../railway/shunting/ways.ts';
import type { Timetable } from '../railway/timetable.ts';
import type { Drivers } from '../staff/drivers.ts';
import { tracksOf } from '../staff/shunting/planning.ts';
import type { Situation, TrainInSight, YardSight } from '../staff/situation.ts';
import type { Cabs } from './cabs.ts';
import type { Errands } from './errands.ts';
import type { Obstructions } from './script/obstructions.ts';
import { moveFor } from './shunting/instruction.ts';
import type { Yardwork } from './shunting/yardwork.ts';

/** In metres. */
const PMD_NEAR = 300;

interface World {
  railway: Railway;
  timetable: Timetable;
  procedures: Procedures;
  drivers: Drivers;
  cabs: Cabs;
  errands: Errands;
  obstructions: Obstructions;
  yardwork: Yardwork;
}

/** The one place that decides what a post gets to know of the true state. */
export class Perception {
  private readonly scopes: Map<string, Scope>;
  private readonly seatScopes = new Map<string, Scope>();
  private readonly world: World;
  private whole?: Scope;

  constructor(world: World) {
    this.world = world;
    this.scopes = scopesOf(world.railway.layout);
  }

  get wholeScope(): Scope {
    return (this.whole ??= wholeScope(this.world.railway.layout));
  }

  /** What is seen from a seat, at all the posts that it works. */
  scopeOfSeat(seat: string): Scope {
    // A driver has no panel.
    if (trainDrivenBy(seat)) return { ...joinScopes([]), posts: [seat] };
    return obtain(this.seatScopes, seat, () =>
      joinScopes(postsOf(this.world.railway.layout, seat).map((post) => this.scopeOf(post))),
    );
  }

  linesOf(post: string): LineKnowledge[] {
    const { railway, procedures } = this.world;
    return linesAt(railway.layout, post).map((line) => procedures.knowledgeOf(post, line));
  }

  situationOf(id: string, surname: string, now: Seconds): Situation {
    const { railway, timetable, procedures, obstructions } = this.world;
    const { layout } = railway;
    const post = placeOf(layout, id);
    const scope = this.scopeOf(id);
    const station = this.stationKnownTo(post);
    return {
      now,
      post,
      surname,
      layout,
      timetable,
      station,
      panel: equipmentIn(scope, railway),
      trains: trainsIn(scope, railway)
        .filter(({ vehicles }) => !vehicles)
        .sort((a, b) => b.kmAt(now) * b.direction - a.kmAt(now) * a.direction)
        .map((train) => this.sight(train, post, station)),
      shunting: obstructions.shuntingAt(id),
      yard: post.kind === 'leader' ? this.yardSeenBy(id) : undefined,
      pmdInSight: post.kind === 'crossing' && this.seesPmd(post, scope, now),
      deadCircuits: railway.faults.any
        ? circuitsAt(layout, id).flatMap((circuit) => (isLive(circuit, id, railway.faults) ? [] : circuit.id))
        : [],
      trainHolding: (line) => trainHolding(procedures.office, line),
      lines: this.linesOf(id),
      calls: circuitsAt(layout, id).flatMap((circuit) => procedures.conversation.callsOn(circuit)),
      unannouncedOn: procedures.handover.unannouncedOn(id),
      entries: procedures.register.tasksOf(id),
      at: (other) =>
        seatOf(layout, other) === seatOf(layout, id) ? this.situationOf(other, surname, now) : undefined,
    };
  }

  private scopeOf(post: string): Scope {
    return required(this.scopes.get(post), `post ${post}`);
  }

  private stationKnownTo({ id, kind }: Place): StationKnowledge | undefined {
    const { procedures, railway } = this.world;
    const station =
      kind === 'station' ? id : (railway.layout.boxes.get(id) ?? this.world.yardwork.jobOf(id))?.station;
    return station === undefined ? undefined : procedures.stationKnowledge(station);
  }

  private yardSeenBy(leader: string): YardSight | undefined {
    const { railway, procedures, yardwork } = this.world;
    const known = yardwork.jobOf(leader);
    if (!known) return undefined;
    const { job, station, cut } = known;
    return {
      known,
      tracks: tracksOf(railway.layout, station).filter((track) =>
        [...railway.occupancy.on(track)].every((other) => other instanceof Cut),
      ),
      closedCrossings: railway.shunting.closedCrossings,
      line: job.run && procedures.knowledgeOf(job.station, job.run.line),
      isLaid: (way) => isLaid(way, railway),
      gapAhead: (direction) =>
        (cut && vehiclesAhead(cut, direction, job.run?.line.edges ?? [], railway)?.gap) ?? Infinity,
      sweepOf: (instruction) => cut && moveFor(instruction, known, cut, procedures.office).reach.sweeps,
    };
  }

  /** It is coming towards the crossing, or stands so near that it could be on it before the barriers were down. */
  private seesPmd({ km }: Place, { edges }: Scope, now: Seconds): boolean {
    return edges.some((edge) =>
      [...this.world.railway.occupancy.on(edge)].some((cut) => {
        if (!(cut instanceof Cut)) return false;
        const [low, high] = extentOf(cut, now);
        const toTail = (km * 1000 - (cut.direction === 1 ? low : high)) * cut.direction;
        return cut.move ? toTail > 0 : low - PMD_NEAR < km * 1000 && km * 1000 < high + PMD_NEAR;
      }),
    );
  }

  private sight(train: Train, post: Place, known: StationKnowledge | undefined): TrainInSight {
    const { drivers, cabs, errands, railway } = this.world;
    const { edge } = train.head;
    // Unless its route was locked, it is treated as still waiting at the signal.
    const slid =
      train.inattentive && train.overran && railway.interlocking.routeFrom(train.overran)?.state !== 'used'
        ? train.overran
        : undefined;
    const trippedOn = train.tripped?.signal.node.edges[opposite(train.direction)][0];
    const station = known?.station;
    const state = slid
      ? 'at-signal'
      : station
        ? this.stateInStation(train, station.id)
        : stateAtLinePost(train, post);
    // Without detection, a dispatcher takes a train to be on its way to the track that he ordered.
    const routed =
      known &&
      [...known.orders, ...known.arriving].find(
        (entry) => entry.train === train.number && entry.route.kind === 'entry',
      );
    const watched =
      state === 'approaching' && edge.line
        ? lineOf(this.world.railway.layout, edge.line).edges.filter(({ watchers }) =>
            watchers.includes(post.id),
          )
        : [];
    const approach = watched.reduce(
      (time, { length, speed }) => time + length / Math.min(speed, train.vehicle.speed),
      0,
    );
    return {
      train: train.number,
      direction: train.direction,
      line: slid ? slid.node.edges[opposite(slid.facing)][0]?.line : edge.line,
      overran: slid && edge.section,
      underCheck: errands.isChecking(train.number),
      track: (trippedOn ?? edge).track ?? (state === 'leaving' ? undefined : routed?.route.track.track),
      state,
      whole: train.tailSignal && train.tailSeenBy === (station ?? post).id,
      readyAt: state === 'standing' ? drivers.readyAt(train) : undefined,
      awaitsDispatch:
        drivers.awaitsDispatch(train) &&
        (train.overran?.place ?? train.restingAt) === post.id &&
        !cabs.isOccupiedWith(train.number),
      readiness: state === 'standing' && post.kind === 'station' ? drivers.exchangeOf(train) : undefined,
      atSignalBy: state === 'approaching' ? train.sightedAt + approach : undefined,
    };
  }

  private stateInStation(train: Train, station: string): TrainInSight['state'] {
    const { edge } = train.head;
    if (train.restingAt === station) return this.world.drivers.hasFinished(train) ? 'terminated' : 'standing';
    if (!edge.line) return train.leaving === station || edge.station !== station ? 'leaving' : 'entering';
    const inbound = forwardEnd(lineOf(this.world.railway.layout, edge.line), train.direction) === station;
    return inbound ? stateBeforeSignal(train) : 'leaving';
  }
}

const stateBeforeSignal = (train: Train) => (train.moving || train.restingAt ? 'approaching' : 'at-signal');

function stateAtLinePost(train: Train, post: Place): TrainInSight['state'] {
  const { from, to } = train.head.edge;
  return ((from.km + to.km) / 2 - post.km) * train.direction > 0 ? 'leaving' : stateBeforeSignal(train);
}
