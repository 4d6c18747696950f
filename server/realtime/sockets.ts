import type { Logger } from 'pino';
import { Server, type Socket } from 'socket.io';
import type { ClientEvents, ServerEvents } from '../../machines/exercise/protocol.ts';
import type { AdviceOutcome, Outcome } from '../../machines/exercise/view.ts';
import type { Connection } from '../exercises/audience.ts';
import type { Hall } from '../exercises/hall.ts';
import { refusal, refusalFor, Unanswered } from '../exercises/refused.ts';
import { adviceRequest, readSeatRequest, validate } from '../exercises/requests.ts';
import type { WordRefusal } from '../http/api-error.ts';
import { isFromOwnPage } from '../http/origin.ts';
import { LIMITS } from '../limits.ts';
import type { Metrics } from '../metrics.ts';

/** Between servers; the bodies are JSON. */
interface PeerEvents {
  question: (serial: string, from: string, topic: string, body: string) => void;
  answer: (serial: string, body: string) => void;
}

type Admission = Awaited<ReturnType<Hall['admit']>>;
type SeatSocket = Socket<ClientEvents, ServerEvents, PeerEvents, Admission>;
export type SocketServer = Server<ClientEvents, ServerEvents, PeerEvents, Admission>;

const isAnswer = (value: unknown): value is (outcome: Outcome | AdviceOutcome) => void =>
  typeof value === 'function';

/** Closing waits a turn, so that the request that caused it is still answered. */
function connectionOver(socket: SeatSocket): Connection {
  return {
    watch: socket.data.watch,
    branched: (branch) => socket.emit('branched', branch),
    snapshot: (snapshot) => socket.emit('snapshot', snapshot),
    update: (update) => socket.emit('update', update),
    lobby: (lobby) => socket.emit('lobby', lobby),
    unseated() {
      socket.emit('unseated');
      setImmediate(() => socket.disconnect());
    },
    drop: () => setImmediate(() => socket.conn.close()),
  };
}

function serveSeat(socket: SeatSocket, log: Logger, metrics: Metrics): void {
  const { room, tokenHash } = socket.data;
  const connection = connectionOver(socket);

  async function outcomeOf(event: unknown, data: unknown): Promise<Outcome | AdviceOutcome | undefined> {
    const done = metrics.timeRequest();
    try {
      if (event === 'advice') return await room.advise(tokenHash, validate(adviceRequest, data).command);
      return await room.request(tokenHash, readSeatRequest(event, data));
    } catch (error) {
      if (!(error instanceof Unanswered)) return { ok: false, refusal: refusalFor(error, log) };
      // It may have been carried out, so it must not be refused. The client sends it again once it is back.
      connection.drop();
      return undefined;
    } finally {
      done();
    }
  }

  // The types of ClientEvents bind only our own client, so nothing here relies on them.
  socket.onAny((event: unknown, ...args: unknown[]) => {
    const answer = args.at(-1);
    if (isAnswer(answer)) void outcomeOf(event, args[0]).then((outcome) => outcome && answer(outcome));
    else socket.emit('refused', refusal('answer-required'));
  });
  socket.on('disconnect', () => void room.disconnect(connection));
  // If the seat or the room has gone since the handshake, the next handshake says so.
  room.connect(tokenHash, connection).catch(connection.drop);
}

export const createSockets = (): SocketServer =>
  new Server({
    serveClient: false,
    allowRequest: (request, decide) => decide(null, isFromOwnPage(request)),
    maxHttpBufferSize: LIMITS.socketMessageBytes,
  });

export function serveSeats(
  io: SocketServer,
  hall: Hall,
  word: WordRefusal,
  log: Logger,
  metrics: Metrics,
): void {
  io.use((socket, next) => {
    hall.admit(socket.handshake.auth).then(
      (admission) => {
        socket.data = admission;
        next();
      },
      (error: unknown) => {
        const data = word(refusalFor(error, log), socket.handshake.headers['accept-language']);
        next(Object.assign(new Error(data.error.message), { data }));
      },
    );
  });
  io.on('connection', (socket) => serveSeat(socket, log, metrics));
}
