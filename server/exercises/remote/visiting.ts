import { randomUUID } from 'node:crypto';
import type { Connection } from '../audience.ts';
import { Queue } from '../queue.ts';
import { Refused } from '../refused.ts';
import {
  HEARTBEAT_MS,
  PATIENCE_MS,
  type Peers,
  ROOM_CALLS,
  type RoomCall,
  type RoomHandle,
} from './peers.ts';

/** This server's clients whose exercises are on other servers. */
export class Visiting {
  readonly #peers: Peers;
  readonly #seats = new Map<string, { connection: Connection; heardAt: number }>();
  readonly #watch: NodeJS.Timeout;

  constructor(peers: Peers) {
    this.#peers = peers;
    this.#watch = setInterval(() => this.#dropUnheard(), HEARTBEAT_MS / 2).unref();
    peers.serve('deliver', ({ to, seats, messages }) => {
      if (to !== peers.id) return Promise.resolve(undefined);
      for (const seat of seats) Object.assign(this.#seats.get(seat) ?? {}, { heardAt: performance.now() });
      for (const [seat, event, payload] of messages)
        this.#seats.get(seat)?.connection[event](payload as never);
      return Promise.resolve(seats.filter((seat) => !this.#seats.has(seat)));
    });
  }

  /** Stands in for the room, for one client. Messages between servers can overtake each other, so it asks one thing at a time. */
  roomOf(code: string): RoomHandle {
    const peers = this.#peers;
    const seat = randomUUID();
    const turns = new Queue();
    const forward =
      (call: RoomCall) =>
      async (...args: unknown[]) => {
        const { value, refusal } = await turns.run(() => peers.ask('call', { code, call, args }));
        if (refusal) throw new Refused(refusal);
        return value;
      };
    return {
      ...(Object.fromEntries(ROOM_CALLS.map((call) => [call, forward(call)])) as Pick<RoomHandle, RoomCall>),
      connect: async (tokenHash, connection) => {
        this.#seats.set(seat, { connection, heardAt: performance.now() });
        await turns.run(() => peers.ask('connect', { code, seat, tokenHash, watch: connection.watch }));
      },
      disconnect: async () => {
        this.#seats.delete(seat);
        await turns.run(() => peers.ask('disconnect', { seat })).catch(() => undefined);
      },
    };
  }

  close(): void {
    clearInterval(this.#watch);
  }

  /** The client connects again, and whichever server it reaches claims the exercise if its owner is gone. */
  #dropUnheard(): void {
    for (const [seat, { connection, heardAt }] of this.#seats) {
      if (performance.now() - heardAt < PATIENCE_MS) continue;
      this.#seats.delete(seat);
      connection.drop();
    }
  }
}
