import type { Logger } from 'pino';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import type { DebriefAnswer, Lobby, SeatGrant } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import type { Library } from '../content/library.ts';
import type { ExerciseRecord } from '../store/records.ts';
import { NewerFormat, type Store } from '../store/store.ts';
import { hashToken, newToken, readCode, seatHeldBy } from './credentials.ts';
import { replay } from './engine.ts';
import { lobbyOf } from './lobby.ts';
import { newExercise } from './new-exercise.ts';
import { Queue } from './queue.ts';
import { insistOn, refusal, refused } from './refused.ts';
import { authSchema, createExerciseSchema, takeSeatSchema, validate } from './requests.ts';
import { Room } from './room.ts';
import { Sitting } from './sitting.ts';
import type { WallClock } from './wall-clock.ts';

const TICK_MS = 250;

export interface HallOptions {
  store: Store;
  library: Library;
  wall: WallClock;
  log: Logger;
  maxOpenExercises: number;
}

/** An exercise that has ended or cannot go on needs no room: its record is all there is. */
interface Archived {
  record: ExerciseRecord;
  cannotResume?: Refusal;
}

/** All the exercises of a server. HTTP and sockets only translate to and from these methods. */
export class Hall {
  readonly #options: HallOptions;
  readonly #rooms = new Map<string, Room>();
  /** Exercises that failed to replay. Only for this process: another version may manage. */
  readonly #unplayable = new Set<string>();
  readonly #stopTicking: () => void;
  /** Rooms open one at a time, so that no exercise gets two and the limit holds. */
  readonly #doorway = new Queue();

  constructor(options: HallOptions) {
    this.#options = options;
    this.#stopTicking = options.wall.repeat(TICK_MS, () => this.#tick());
  }

  async create(body: unknown): Promise<SeatGrant> {
    const request = validate(createExerciseSchema, body);
    const { store, library, log } = this.#options;
    return this.#doorway.run(async () => {
      this.#checkCapacity();
      for (;;) {
        const { sitting, grant } = newExercise(request, library);
        const first = sitting.takeChange();
        const codeWasFree = await store.create(sitting.record, first).catch((error: unknown) => {
          log.error({ err: error }, 'a new exercise could not be stored');
          throw refused('storage-failed');
        });
        if (!codeWasFree) continue;
        this.#addRoom(sitting);
        log.info({ exercise: grant.code, scenario: request.scenario }, 'exercise created');
        return grant;
      }
    });
  }

  async lobby(code: string): Promise<Lobby> {
    const found = await this.#open(readCode(code));
    if (found instanceof Room) return found.lobby();
    return { ...lobbyOf(found.record), phase: 'ended', cannotResume: found.cannotResume };
  }

  async takeSeat(typedCode: string, body: unknown): Promise<SeatGrant> {
    const code = readCode(typedCode);
    const request = validate(takeSeatSchema, body);
    const token = newToken();
    insistOn(await (await this.#room(code)).takeSeat(request, hashToken(token)));
    return { code, seat: request.post, token };
  }

  /** Finds the room in which a token holds a seat. */
  async admit(auth: unknown): Promise<{ room: Room; tokenHash: string }> {
    const { code, token } = validate(authSchema, auth);
    const record = await this.#recordFor(code, token);
    return { room: await this.#room(record.code), tokenHash: hashToken(token) };
  }

  async debrief(code: string, token: string): Promise<DebriefAnswer> {
    const record = await this.#recordFor(code, token);
    const found = record.progress.phase === 'ended' ? { record } : await this.#open(record.code);
    if (found instanceof Room) throw refused('exercise-not-ended');
    const { events } = await this.#options.store.history(record.code);
    return { ...buildDebrief(record.briefing, events), cannotResume: found.cannotResume };
  }

  async close(): Promise<void> {
    this.#stopTicking();
    await this.#doorway.run(() => Promise.all([...this.#rooms.values()].map((room) => room.close())));
  }

  async #tick(): Promise<void> {
    await Promise.all([...this.#rooms.values()].map((room) => room.tick()));
    for (const [code, room] of this.#rooms) if (room.isClosed) this.#rooms.delete(code);
  }

  async #record(code: string): Promise<ExerciseRecord> {
    const record = await this.#options.store.find(code).catch((error: unknown) => {
      throw error instanceof NewerFormat ? refused('newer-format') : error;
    });
    if (!record) throw refused('unknown-exercise');
    return record;
  }

  async #recordFor(code: string, token: string): Promise<ExerciseRecord> {
    const record = await this.#record(readCode(code));
    seatHeldBy(hashToken(token), record.seats);
    return record;
  }

  async #room(code: string): Promise<Room> {
    const found = await this.#open(code);
    if (found instanceof Room) return found;
    throw refused('exercise-ended', found.cannotResume && { reason: found.cannotResume.code });
  }

  #open(code: string): Promise<Room | Archived> {
    return this.#doorway.run(async () => {
      const room = this.#rooms.get(code);
      if (room && !room.isClosed) return room;
      const record = await this.#record(code);
      if (record.progress.phase === 'ended') return { record };
      if (!this.#unplayable.has(code)) {
        this.#checkCapacity();
        const sitting = await this.#restore(record);
        if (sitting) return this.#addRoom(sitting);
      }
      return { record, cannotResume: refusal('replay-differs') };
    });
  }

  async #restore(record: ExerciseRecord): Promise<Sitting | undefined> {
    const { store, library, log } = this.#options;
    const history = await store.history(record.code);
    try {
      return new Sitting(replay(record, history, library), record, history);
    } catch (error) {
      log.warn({ exercise: record.code, err: error }, 'the exercise no longer replays as it was recorded');
      this.#unplayable.add(record.code);
      return undefined;
    }
  }

  #checkCapacity(): void {
    const { maxOpenExercises } = this.#options;
    const open = [...this.#rooms.values()].filter((room) => !room.isClosed && !room.hasEnded);
    if (open.length >= maxOpenExercises)
      throw refused('too-many-exercises', { limit: String(maxOpenExercises) });
  }

  #addRoom(sitting: Sitting): Room {
    const { store, wall, log } = this.#options;
    const { code } = sitting.record;
    const reload = async () => this.#restore(await this.#record(code));
    const room = new Room(sitting, { store, wall, log: log.child({ exercise: code }), reload });
    this.#rooms.set(code, room);
    return room;
  }
}
