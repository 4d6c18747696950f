import { required } from '../../common/collections.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import type { Seconds } from '../../common/time.ts';
import { setsPoints } from '../../railway/equipment/box-area.ts';
import { opposite, stationOf } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Metres } from '../../railway/units.ts';
import type { StationKnowledge } from '../../procedures/station-knowledge.ts';
import type { ScriptedEvent } from './schema.ts';

const TRY_AGAIN: Seconds = 20;
/** From being told to stop until the engine is out of the throat. */
const CLEARING_AWAY: Seconds = 45;
const ENGINE_LENGTH: Metres = 30;
const CLEAR_OF_SIGNAL: Metres = 15;

interface Surroundings {
  clock: Scheduler;
  railway: Railway;
  stationKnowledge: (station: string) => StationKnowledge;
}

/** Wagons left on a track and shunting in a throat, as a scenario orders them. They wait until no train is in their way. */
export class Obstructions {
  private readonly shunting = new Map<string, { engine: Train; stopping: boolean }>();
  private count = 0;
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  /** `standing` is told once they are there, with the way to take them away. */
  leaveWagons(
    order: Extract<ScriptedEvent, { type: 'wagons' }>,
    standing: (takeAway: () => void) => void,
  ): void {
    const { clock, railway, stationKnowledge } = this.around;
    const { station, length, end } = order;
    const track = required(
      stationOf(railway.layout, station).tracks.find((edge) => edge.track === order.track),
      `track ${order.track}`,
    );
    const wanted =
      stationKnowledge(station).orders.some(({ route }) => route.track === track) ||
      railway.interlocking.routeOver(track.section);
    if (wanted || railway.occupancy.isOccupied(track.section))
      return void clock.after(TRY_AGAIN, () => this.leaveWagons(order, standing));
    const wagons = this.stand(
      'wagons',
      length,
      track,
      end === 'high' ? track.length - CLEAR_OF_SIGNAL : length + CLEAR_OF_SIGNAL,
    );
    standing(() => railway.traffic.remove(wagons));
  }

  beginShunting(order: Extract<ScriptedEvent, { type: 'shunting' }>): void {
    const { clock, railway, stationKnowledge } = this.around;
    const box = required(railway.layout.boxes.get(order.box), `box ${order.box}`);
    const { station, orders } = stationKnowledge(box.station);
    const edges =
      station.routes.find(({ kind, signal }) => kind === 'entry' && signal.facing === opposite(box.side))
        ?.edges ?? [];
    const [outermost] = edges;
    if (!outermost) return;
    const busy =
      this.shunting.has(box.id) ||
      orders.some(({ route }) => setsPoints(box, route)) ||
      railway.occupancy.isOccupied(outermost.section);
    if (busy) return void clock.after(TRY_AGAIN, () => this.beginShunting(order));
    const engine = this.stand(
      'shunting',
      Math.min(ENGINE_LENGTH, outermost.length / 2),
      outermost,
      outermost.length * 0.75,
    );
    this.shunting.set(box.id, { engine, stopping: false });
    railway.emit({ type: 'shunting', place: box.id, state: 'begun' });
    clock.after(order.minutes, () => this.endShunting(box.id, engine));
  }

  shuntingAt(box: string): 'going' | 'stopping' | undefined {
    const shunting = this.shunting.get(box);
    return shunting && (shunting.stopping ? 'stopping' : 'going');
  }

  stopShunting(box: string): void {
    const shunting = required(this.shunting.get(box), `shunting at ${box}`);
    shunting.stopping = true;
    this.around.railway.emit({ type: 'shunting', place: box, state: 'stopping' });
    this.around.clock.after(CLEARING_AWAY, () => this.endShunting(box, shunting.engine));
  }

  private endShunting(box: string, engine: Train): void {
    if (this.shunting.get(box)?.engine !== engine) return;
    this.shunting.delete(box);
    this.around.railway.traffic.remove(engine);
    this.around.railway.emit({ type: 'shunting', place: box, state: 'stopped' });
  }

  /** `head` is the higher end, in metres along the edge. */
  stand(kind: 'wagons' | 'shunting', length: Metres, edge: Edge, head: Metres): Train {
    const vehicles = new Train(
      `${kind}-${++this.count}`,
      { length, speed: 0, acceleration: 0, braking: 1 },
      1,
    );
    vehicles.vehicles = kind;
    this.around.railway.traffic.place(vehicles, edge, head, edge.station ?? edge.line ?? '');
    return vehicles;
  }
}
