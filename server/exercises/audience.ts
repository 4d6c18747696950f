import type { Lobby, ServerEvents, Update } from '../../machines/exercise/protocol.ts';
import type { View } from '../../machines/exercise/view.ts';
import type { Seat } from '../store/records.ts';
import { lobbyOf } from './lobby.ts';
import type { Sitting } from './sitting.ts';

/** One client, over whatever transport. */
export interface Connection extends Pick<ServerEvents, 'snapshot' | 'update' | 'lobby' | 'unseated'> {
  /** Ends the connection in a way that makes the client connect again. */
  drop: () => void;
}

/** What a connection has been shown, so that it is sent only what is new. */
interface Shown {
  seat: Seat;
  events: number;
  view: string;
  clock: string;
  lobby: string;
}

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
    const view = engine.viewFor(seat.seat);
    const lobby = this.lobby(sitting, seat);
    const briefing = engine.briefingFor(seat.seat);
    const events = engine.eventsFor(seat.seat, 0);
    this.#connections.set(connection, {
      seat,
      events: engine.events.length,
      view: viewKey(view),
      clock: clockKey(sitting),
      lobby: JSON.stringify(lobby),
    });
    connection.snapshot({ briefing, view, events, clock, lobby, controlsClock: sitting.controlsClock(seat) });
  }

  welcomeAgain(sitting: Sitting): void {
    this.#dismissUnseated(sitting);
    for (const [connection, { seat }] of this.#connections) this.welcome(connection, seat, sitting);
  }

  remove(connection: Connection): void {
    this.#connections.delete(connection);
  }

  publish(sitting: Sitting): void {
    this.#dismissUnseated(sitting);
    const lobby = this.lobby(sitting);
    const lobbyKey = JSON.stringify(lobby);
    for (const [connection, shown] of this.#connections) {
      const update = nextUpdate(shown, sitting);
      if (update) connection.update(update);
      if (shown.lobby !== lobbyKey) connection.lobby(lobby);
      shown.lobby = lobbyKey;
    }
  }

  dropAll(): void {
    for (const connection of this.#connections.keys()) connection.drop();
    this.#connections.clear();
  }

  #dismissUnseated({ record }: Sitting): void {
    for (const [connection, { seat }] of this.#connections) {
      if (record.seats.some(({ tokenHash }) => tokenHash === seat.tokenHash)) continue;
      this.#connections.delete(connection);
      connection.unseated();
    }
  }
}

/** Nothing when nothing is new for this seat: even an empty update would tell it that another has acted. */
function nextUpdate(shown: Shown, sitting: Sitting): Update | undefined {
  const { engine, clock } = sitting;
  const view = engine.viewFor(shown.seat.seat);
  const events = engine.eventsFor(shown.seat.seat, shown.events);
  const current = { events: engine.events.length, view: viewKey(view), clock: clockKey(sitting) };
  const viewChanged = current.view !== shown.view;
  const isNews = viewChanged || events.length > 0 || current.clock !== shown.clock;
  Object.assign(shown, current);
  return isNews ? { now: engine.now, ...(viewChanged && { view }), events, clock } : undefined;
}
