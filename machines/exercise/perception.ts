import { required } from '../common/collections.ts';
import type { Seconds } from '../common/time.ts';
import type { LineKnowledge } from '../procedures/knowledge.ts';
import type { Procedures } from '../procedures/procedures.ts';
import { forwardEnd, lineOf, linesAt, placeOf } from '../railway/layout/graph.ts';
import type { Circuit, Layout, Place } from '../railway/layout/model.ts';
import type { Train } from '../railway/motion/train.ts';
import { equipmentIn, scopesOf, trainsIn, type Scope } from '../railway/panel.ts';
import type { Railway } from '../railway/railway.ts';
import type { Timetable } from '../railway/timetable.ts';
import type { Drivers } from '../staff/drivers.ts';
import type { Situation, TrainInSight } from '../staff/situation.ts';

interface World {
  railway: Railway;
  timetable: Timetable;
  procedures: Procedures;
  drivers: Drivers;
}

export function circuitsAt(layout: Layout, post: string): Circuit[] {
  return linesAt(layout, post)
    .flatMap((line) => [...new Set([line.circuit, ...line.blockSections.map(({ circuit }) => circuit)])])
    .map((id) => required(layout.circuits.get(id), `circuit ${id}`))
    .filter(({ posts }) => posts.includes(post));
}

/** The one place that decides what a post gets to know of the true state. */
export class Perception {
  private readonly scopes: Map<string, Scope>;
  private readonly circuits = new Map<string, Circuit[]>();
  private readonly world: World;

  constructor(world: World) {
    const { layout } = world.railway;
    this.world = world;
    this.scopes = scopesOf(layout);
    for (const post of this.scopes.keys()) this.circuits.set(post, circuitsAt(layout, post));
  }

  scopeOf(post: string): Scope {
    return required(this.scopes.get(post), `post ${post}`);
  }

  linesOf(post: string): LineKnowledge[] {
    const { railway, procedures } = this.world;
    return linesAt(railway.layout, post).map((line) => procedures.knowledgeOf(post, line));
  }

  situationOf(id: string, surname: string, now: Seconds): Situation {
    const { railway, timetable, procedures } = this.world;
    const { layout } = railway;
    const post = placeOf(layout, id);
    const scope = this.scopeOf(id);
    return {
      now,
      post,
      surname,
      layout,
      timetable,
      panel: equipmentIn(scope, railway),
      trains: trainsIn(scope, railway).map((train) => this.sight(train, post)),
      lines: this.linesOf(id),
      calls: (this.circuits.get(id) ?? []).flatMap((circuit) => procedures.conversation.callsOn(circuit)),
      entries: procedures.register.tasksOf(id),
    };
  }

  private sight(train: Train, post: Place): TrainInSight {
    const { drivers } = this.world;
    const state = post.kind === 'station' ? this.stateInStation(train, post) : stateAtLinePost(train, post);
    return {
      train: train.number,
      direction: train.direction,
      line: train.head.edge.line,
      track: state === 'leaving' ? train.head.edge.track : this.trackOf(train, post),
      state,
      whole: train.tailSeenBy === post.id,
      readyAt: state === 'standing' ? drivers.readyAt(train) : undefined,
      awaitsDispatch: drivers.awaitsDispatch(train) && (train.overran?.place ?? train.restingAt) === post.id,
    };
  }

  private stateInStation(train: Train, station: Place): TrainInSight['state'] {
    const { edge } = train.head;
    if (train.restingAt === station.id)
      return this.world.drivers.hasFinished(train) ? 'terminated' : 'standing';
    if (edge.line) {
      const inbound =
        forwardEnd(lineOf(this.world.railway.layout, edge.line), train.direction) === station.id;
      return inbound ? stateBeforeSignal(train) : 'leaving';
    }
    return train.leaving === station.id ? 'leaving' : 'entering';
  }

  /** The track that it is on, or that the route ahead of it leads to. */
  private trackOf(train: Train, station: Place): string | undefined {
    const { interlocking } = this.world.railway;
    const { edge } = train.head;
    if (station.kind !== 'station' || edge.track) return edge.track;
    const line = edge.line && lineOf(this.world.railway.layout, edge.line);
    const entry = this.scopeOf(station.id).signals.find(
      ({ kind, facing, node }) =>
        line &&
        kind === 'entry' &&
        facing === train.direction &&
        node.edges[facing === 1 ? -1 : 1][0]?.line === line.id,
    );
    const locked = entry ? interlocking.routeFrom(entry) : interlocking.routeOver(edge.section);
    const ours = entry ? locked?.state === 'set' || locked?.state === 'setting' : locked?.state === 'used';
    return ours ? locked?.route.track.track : undefined;
  }
}

const stateBeforeSignal = (train: Train) => (train.moving || train.restingAt ? 'approaching' : 'at-signal');

function stateAtLinePost(train: Train, post: Place): TrainInSight['state'] {
  const { from, to } = train.head.edge;
  return ((from.km + to.km) / 2 - post.km) * train.direction > 0 ? 'leaving' : stateBeforeSignal(train);
}
