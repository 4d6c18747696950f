import type { Branch, Lobby, ServerEvents, Update } from '../../machines/exercise/protocol.ts';
import { PROJECTOR, type View } from '../../machines/exercise/view.ts';
import type { Seat } from '../store/records.ts';
import { lobbyOf } from './lobby.ts';
import type { Sitting } from './sitting.ts';

/** One client, over whatever transport. */
export interface Connection extends Pick<
  ServerEvents,
  'snapshot' | 'update' | 'lobby' | 'unseated' | 'branched'
> {
  /** The post whose view the instructor asked for. */
  watch?: string;
  /** Ends the connection in a way that makes the client connect again. */
  drop: () => void;
}

/** What a connection has been shown, so that it is sent only what is new. */
interface Shown {
  seat: Seat;
  /** Grows when a train is added, which changes every briefing. */
  trains: number;
  events: number;
  view: string;
  clock: string;
  lobby: string;
  /** The whole second of the exercise at which its view was last worked out; nothing if that was put off. */
  second?: number;
}

export type Cause = 'anything' | 'time' | { commandBy: string };

const viewKey = (view: View) => JSON.stringify({ ...view, now: 0 });
const clockKey = ({ engine, clock }: Sitting) => JSON.stringify([engine.now, clock]);

/** The connections of one exercise. Each gets its own seat's view and events, and nothing else. */
export class Audience {
  readonly #connections = new Map<Connection, Shown>();

  get isEmpty(): boolean {
    return this.#connections.size === 0;
  }

  lobby(sitting: Sitting, ...arriving: Seat[]): Lobby {
    const present = [...this.#connections.values()].map(({ seat }) => seat);
    return lobbyOf(
      sitting.record,
      [...present, ...arriving].map(({ seat }) => seat),
    );
  }

  /** Sends the connection everything, replacing whatever it held. */
  welcome(connection: Connection, seat: Seat, sitting: Sitting): void {
    const { engine, clock } = sitting;
    const shown = connection.watch ?? seat.seat;
    const view = engine.viewFor(shown);
    const lobby = this.lobby(sitting, seat);
    const briefing = engine.briefingFor(shown);
    const events = engine.eventsFor(shown, 0);
    const watching = shown !== seat.seat || shown === PROJECTOR;
    this.#connections.set(connection, {
      seat,
      trains: engine.scenario.trains.length,
      events: engine.events.length,
      view: viewKey(view),
      clock: clockKey(sitting),
      lobby: JSON.stringify(lobby),
      second: Math.floor(engine.now),
    });
    const controlsClock = !watching && sitting.controlsClock(seat);
    connection.snapshot({
      briefing,
      view,
      events,
      clock,
      lobby,
      controlsClock,
      ...(watching && { watching }),
    });
  }

  welcomeAgain(sitting: Sitting): void {
    this.#followSeats(sitting, true);
  }

  remove(connection: Connection): void {
    this.#connections.delete(connection);
  }

  /** Whether anybody's view was put off, or is of an earlier second. */
  lagsBehind({ engine }: Sitting): boolean {
    return [...this.#connections.values()].some(({ second }) => second !== Math.floor(engine.now));
  }

  /**
   * Views are most of a server's work. A seat that has witnessed nothing gets a new one once a second of the
   * exercise or, while that is paused, at the next tick after another seat's command.
   */
  publish(sitting: Sitting, cause: Cause = 'anything'): void {
    this.#followSeats(sitting);
    const lobby = this.lobby(sitting);
    const lobbyKey = JSON.stringify(lobby);
    const second = Math.floor(sitting.engine.now);
    const clock = clockKey(sitting);
    for (const [connection, shown] of this.#connections) {
      const seat = connection.watch ?? shown.seat.seat;
      const events = sitting.engine.eventsFor(seat, shown.events);
      shown.events = sitting.engine.events.length;
      const isDue =
        cause === 'time' ? shown.second !== second : cause === 'anything' || cause.commandBy === seat;
      if (isDue || events.length > 0) {
        shown.second = second;
        const update = nextUpdate(shown, seat, events, sitting, clock);
        if (update) connection.update(update);
      } else if (cause !== 'time' && sitting.clock.paused) shown.second = undefined;
      if (shown.lobby !== lobbyKey) connection.lobby(lobby);
      shown.lobby = lobbyKey;
    }
  }

  leadTo(branch: Branch): void {
    for (const connection of this.#connections.keys()) connection.branched(branch);
  }

  dropAll(): void {
    for (const connection of this.#connections.keys()) connection.drop();
    this.#connections.clear();
  }

  /** Dismisses whoever has lost his seat, and starts afresh whoever has been moved or has a new briefing. */
  #followSeats(sitting: Sitting, everybody = false): void {
    for (const [connection, shown] of this.#connections) {
      const seat = sitting.record.seats.find(({ tokenHash }) => tokenHash === shown.seat.tokenHash);
      if (!seat) {
        this.#connections.delete(connection);
        connection.unseated();
      } else if (
        everybody ||
        seat.seat !== shown.seat.seat ||
        shown.trains !== sitting.engine.scenario.trains.length
      ) {
        this.welcome(connection, seat, sitting);
      }
    }
  }
}

/** Nothing when nothing is new for this seat: even an empty update would tell it that another has acted. */
function nextUpdate(
  shown: Shown,
  seat: string,
  events: Update['events'],
  { engine, clock }: Sitting,
  clockNow: string,
): Update | undefined {
  const view = engine.viewFor(seat);
  const current = { view: viewKey(view), clock: clockNow };
  const viewChanged = current.view !== shown.view;
  const isNews = viewChanged || events.length > 0 || current.clock !== shown.clock;
  Object.assign(shown, current);
  return isNews ? { now: engine.now, ...(viewChanged && { view }), events, clock } : undefined;
}
