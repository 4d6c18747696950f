import { randomUUID } from 'node:crypto';
import { io, type Socket } from 'socket.io-client';
import { onTestFinished } from 'vitest';
import type { Command } from '../../../machines/exercise/commands.ts';
import type {
  ApiError,
  Control,
  CreateExercise,
  Lobby,
  SeatGrant,
  Snapshot,
  Update,
} from '../../../machines/exercise/protocol.ts';
import type { Outcome } from '../../../machines/exercise/view.ts';

export const refusedWith = (code: string, params?: Record<string, string>) => ({
  ok: false,
  refusal: { code, ...(params && { params }) },
});

/** A seat's socket, holding what a browser would hold. */
export class SeatClient {
  /** Every message as it came. */
  readonly received: [string, unknown][] = [];
  readonly socket: Socket;
  state!: Snapshot;

  constructor(socket: Socket) {
    this.socket = socket;
    socket.onAny((event: string, payload: unknown) => this.received.push([event, structuredClone(payload)]));
    socket.on('snapshot', (snapshot: Snapshot) => (this.state = snapshot));
    socket.on('lobby', (lobby: Lobby) => (this.state = { ...this.state, lobby }));
    socket.on('update', ({ now, view = this.state.view, events, clock }: Update) => {
      this.state = {
        ...this.state,
        view: { ...view, now },
        events: [...this.state.events, ...events],
        clock,
      };
    });
  }

  command(command: Command, id: string = randomUUID()): Promise<Outcome> {
    return this.socket.emitWithAck('command', { id, command });
  }

  control(control: Control, id: string = randomUUID()): Promise<Outcome> {
    return this.socket.emitWithAck('control', { id, control });
  }

  /** Writes a line in the register: a command that any state of the railway allows. */
  note(text: string, id?: string): Promise<Outcome> {
    return this.command({ type: 'writeAcross', text }, id);
  }

  /** The lines written by `note`. */
  get notes(): string[] {
    return this.state.events.flatMap((event) =>
      event.type === 'written' && event.entry.text.startsWith('note') ? [event.entry.text] : [],
    );
  }

  /** The answer to a harmless request comes after everything that was sent before it. */
  async caughtUp(): Promise<Snapshot> {
    await this.control({ type: 'vacate', post: 'nobody' }, 'caught-up');
    return this.state;
  }
}

/** Talks to a server as a browser does. */
export class Client {
  readonly url: string;

  constructor(url: string) {
    this.url = url;
  }

  async get(path: string, headers: Record<string, string> = {}) {
    const response = await fetch(this.url + path, { headers });
    return { status: response.status, body: await response.json() };
  }

  async post(path: string, body: unknown) {
    const response = await fetch(this.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }

  async #granted(path: string, request: unknown): Promise<SeatGrant> {
    const { status, body } = await this.post(path, request);
    if (status !== 201) throw new Error(JSON.stringify(body));
    return body;
  }

  create(request: Partial<CreateExercise> = {}): Promise<SeatGrant> {
    const settings = { mode: 'practice', register: 'manual', patientClock: false };
    return this.#granted('/api/exercises', { scenario: 'first-shift', seed: 1, settings, ...request });
  }

  takeSeat(code: string, post: string, surname: string): Promise<SeatGrant> {
    return this.#granted(`/api/exercises/${code}/seats`, { post, surname });
  }

  async lobby(code: string): Promise<Lobby> {
    return (await this.get(`/api/exercises/${code}`)).body;
  }

  debrief({ code, token }: SeatGrant) {
    return this.get(`/api/exercises/${code}/debrief`, { authorization: `Bearer ${token}` });
  }

  /** Rejects with the refusal when the server does not let it in. */
  connect(auth: object, extraHeaders?: Record<string, string>): Promise<SeatClient> {
    const socket = io(this.url, {
      auth,
      extraHeaders,
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      timeout: 120_000,
    });
    onTestFinished(() => void socket.close());
    const client = new SeatClient(socket);
    return new Promise((resolve, reject) => {
      socket.once('snapshot', () => resolve(client));
      socket.once('disconnect', (reason) => reject(new Error(reason)));
      socket.once('connect_error', (error: Error & { data?: ApiError }) =>
        reject(error.data?.error ?? error),
      );
    });
  }

  /** A running exercise with an instructor, and people at the two ends of the line. */
  async classroom(request: Partial<CreateExercise> = {}) {
    const created = await this.create(request);
    const { code } = created;
    const stations = (await this.lobby(code)).seats.filter(({ role }) => role === 'dispatcher');
    const grants = {
      instructor: created,
      novak: await this.takeSeat(code, stations[0].id, 'Novák'),
      svobodova: await this.takeSeat(code, stations[stations.length - 1].id, 'Svobodová'),
    };
    const instructor = await this.connect(grants.instructor);
    const novak = await this.connect(grants.novak);
    const svobodova = await this.connect(grants.svobodova);
    await instructor.control({ type: 'start' });
    return { code, grants, instructor, novak, svobodova };
  }
}
