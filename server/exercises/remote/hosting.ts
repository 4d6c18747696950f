import type { Logger } from 'pino';
import { obtain } from '../../../machines/common/collections.ts';
import type { Connection } from '../audience.ts';
import { Queue } from '../queue.ts';
import { refusalFor } from '../refused.ts';
import type { Room } from '../room.ts';
import type { Rooms } from '../rooms.ts';
import { HEARTBEAT_MS, type Peers, type SeatEvent, type Topics } from './peers.ts';

/** The connections that one other server holds to rooms here, and what has yet to be sent to them. */
interface Guests {
  seats: Map<string, { room: Room; connection: Connection }>;
  messages: Topics['deliver'][0]['messages'];
  /** Each delivery waits for the answer to the last, which keeps them in order. */
  deliveries: Queue;
}

/** Opens this server's rooms to the clients of other servers. */
export class Hosting {
  readonly #peers: Peers;
  readonly #guests = new Map<string, Guests>();
  readonly #heartbeat: NodeJS.Timeout;

  constructor(peers: Peers, rooms: Rooms, log: Logger) {
    this.#peers = peers;
    this.#heartbeat = setInterval(() => void this.#deliverAll(true), HEARTBEAT_MS).unref();

    peers.serve('call', async ({ code, call, args }, from) => {
      const room = await rooms.hereOrOpening(code);
      if (!room?.claim.isHeld()) return undefined;
      const answer = await (room[call] as (...args: unknown[]) => Promise<unknown>).apply(room, args).then(
        (value): Topics['call'][1] => ({ value }),
        (error: unknown): Topics['call'][1] => ({ refusal: refusalFor(error, log) }),
      );
      // A client has a command's effect by the time it has the answer.
      await this.#deliver(from);
      // A room that has just been lost leaves the answer to its new owner.
      return answer.refusal?.code === 'interrupted' ? undefined : answer;
    });
    peers.serve('connect', async ({ code, seat, tokenHash, watch }, from) => {
      const room = await rooms.hereOrOpening(code);
      if (!room?.claim.isHeld()) return undefined;
      const guests = obtain(this.#guests, from, (): Guests => ({
        seats: new Map(),
        messages: [],
        deliveries: new Queue(),
      }));
      const send = (event: SeatEvent) => (payload?: unknown) => {
        // As it is now: a view shares objects with the railway, which goes on changing them.
        if (guests.messages.push([seat, event, structuredClone(payload)]) === 1)
          setImmediate(() => void this.#deliver(from));
      };
      const connection: Connection = {
        watch,
        snapshot: send('snapshot'),
        update: send('update'),
        lobby: send('lobby'),
        branched: send('branched'),
        unseated: send('unseated'),
        drop: send('drop'),
      };
      guests.seats.set(seat, { room, connection });
      await room.connect(tokenHash, connection).catch(connection.drop);
      return true;
    });
    peers.serve('disconnect', ({ seat }, from) => {
      const guests = this.#guests.get(from);
      return Promise.resolve(guests && this.#dismiss(guests, seat));
    });
  }

  /** Call it after the rooms have closed, so that their clients are told at once. */
  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    await this.#deliverAll(false);
  }

  #deliverAll(evenIfEmpty: boolean): Promise<unknown> {
    return Promise.all([...this.#guests.keys()].map((server) => this.#deliver(server, evenIfEmpty)));
  }

  async #deliver(to: string, evenIfEmpty = false): Promise<void> {
    const guests = this.#guests.get(to);
    await guests?.deliveries.run(async () => {
      const [seats, messages] = [[...guests.seats.keys()], guests.messages.splice(0)];
      if (seats.length === 0 || (messages.length === 0 && !evenIfEmpty)) return;
      // What was not answered may not have arrived, so those clients have to start afresh.
      const gone = await this.#peers.ask('deliver', { to, seats, messages }).catch(() => seats);
      for (const seat of gone) this.#dismiss(guests, seat);
    });
    if (guests?.seats.size === 0 && this.#guests.get(to) === guests) this.#guests.delete(to);
  }

  #dismiss(guests: Guests, seat: string): true | undefined {
    const found = guests.seats.get(seat);
    if (!found) return undefined;
    guests.seats.delete(seat);
    guests.messages = guests.messages.filter(([addressee]) => addressee !== seat);
    void found.room.disconnect(found.connection);
    return true;
  }
}
