import { io, type Socket } from 'socket.io-client';
import type { Seconds } from '../../machines/common/time.ts';
import type { Command } from '../../machines/exercise/commands.ts';
import type {
  ApiError,
  Branch,
  ClientEvents,
  Control,
  ServerEvents,
  Snapshot,
  SocketAuth,
  Update,
} from '../../machines/exercise/protocol.ts';
import type { AdviceOutcome, Outcome, Refusal } from '../../machines/exercise/view.ts';

const RECONNECT_MS = 2000;

export interface SeatState {
  link: 'connecting' | 'online' | 'offline' | 'unseated' | 'refused';
  refusal?: Refusal;
  /** Keeps its identity while only the time passes, so that the desk is not redrawn every tick. */
  snapshot?: Snapshot;
  now: Seconds;
  /** The instructor has rewound, and the exercise goes on there. */
  branch?: Branch;
}

/** `crypto.randomUUID` exists only over https, and a classroom server has none. */
const newRequestId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

function updated(snapshot: Snapshot, { view, events, clock }: Update): Snapshot {
  const sameClock = clock.paused === snapshot.clock.paused && clock.speed === snapshot.clock.speed;
  if (!view && events.length === 0 && sameClock) return snapshot;
  return {
    ...snapshot,
    clock,
    view: view ?? snapshot.view,
    events: events.length > 0 ? [...snapshot.events, ...events] : snapshot.events,
  };
}

/** One seat's socket, as a store for `useSyncExternalStore`. */
export class SeatConnection {
  #state: SeatState = { link: 'connecting', now: 0 };
  #reconnection?: number;
  readonly #socket: Socket<ServerEvents, ClientEvents>;
  readonly #listeners = new Set<() => void>();
  /** Each sends its request again under the same id, which the server applies only once. */
  readonly #unanswered = new Map<string, () => void>();

  constructor({ code, token, watch }: SocketAuth) {
    const socket: Socket<ServerEvents, ClientEvents> = io({
      auth: { code, token, watch },
      autoConnect: false,
      forceNew: true,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      reconnectionDelayMax: RECONNECT_MS,
    });
    this.#socket = socket;
    socket.on('snapshot', (snapshot) => {
      this.#change({ link: 'online', snapshot, now: snapshot.view.now });
      for (const send of this.#unanswered.values()) send();
    });
    socket.on('update', (update) => {
      const { snapshot } = this.#state;
      if (snapshot) this.#change({ snapshot: updated(snapshot, update), now: update.now });
    });
    socket.on('lobby', (lobby) => {
      const { snapshot } = this.#state;
      if (snapshot) this.#change({ snapshot: { ...snapshot, lobby } });
    });
    socket.on('branched', (branch) => this.#change({ branch }));
    socket.on('unseated', () => this.#change({ link: 'unseated' }));
    socket.on('disconnect', (reason) => {
      if (this.#state.link === 'unseated' || reason === 'io client disconnect') return;
      this.#change({ link: 'offline' });
      // socket.io retries by itself unless it was the server that hung up.
      if (!socket.active) this.#reconnection = window.setTimeout(() => socket.connect(), RECONNECT_MS);
    });
    socket.on('connect_error', (error: Error & { data?: Partial<ApiError> }) => {
      // Its exercise is passing from one server to another.
      const passing = error.data?.error?.code === 'interrupted';
      if (passing) this.#reconnection = window.setTimeout(() => socket.connect(), RECONNECT_MS);
      if (socket.active || passing) this.#change({ link: 'offline' });
      else this.#change({ link: 'refused', refusal: error.data?.error ?? { code: 'unreachable' } });
    });
  }

  open(): void {
    this.#socket.connect();
  }

  close(): void {
    window.clearTimeout(this.#reconnection);
    this.#socket.disconnect();
  }

  readonly state = (): SeatState => this.#state;

  readonly subscribe = (listener: () => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  command(command: Command): Promise<Outcome> {
    return this.#request((id, answer) => this.#socket.emit('command', { id, command }, answer));
  }

  control(control: Control): Promise<Outcome> {
    return this.#request((id, answer) => this.#socket.emit('control', { id, control }, answer));
  }

  advice(command: Command): Promise<AdviceOutcome> {
    const offline = { ok: false, refusal: { code: 'offline' } } as const;
    if (this.#state.link !== 'online') return Promise.resolve(offline);
    return this.#socket.emitWithAck('advice', { command }).catch(() => offline);
  }

  #request(emit: (id: string, answer: (outcome: Outcome) => void) => void): Promise<Outcome> {
    if (this.#state.snapshot?.watching)
      return Promise.resolve({ ok: false, refusal: { code: 'only-watching' } });
    // An order held back until the connection returns could meet a quite different railway.
    if (this.#state.link !== 'online') return Promise.resolve({ ok: false, refusal: { code: 'offline' } });
    return new Promise((resolve) => {
      const id = newRequestId();
      const send = () =>
        emit(id, (outcome) => {
          this.#unanswered.delete(id);
          resolve(outcome);
        });
      this.#unanswered.set(id, send);
      send();
    });
  }

  #change(change: Partial<SeatState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }
}
