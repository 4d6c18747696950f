import type { Logger } from 'pino';
import type { CreateExercise, Lobby, SeatGrant, TakeSeat } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import type { Library } from '../content/library.ts';
import { inSlices } from '../slices.ts';
import type { ExerciseRecord, Origin, Seat } from '../store/records.ts';
import { NewerFormat, type Store } from '../store/store.ts';
import { hashToken, insistOnInstructor, newToken, readCode, seatHeldBy } from './credentials.ts';
import { replay } from './engine.ts';
import { lobbyOf } from './lobby.ts';
import { newCopy, newExercise } from './new-exercise.ts';
import { Queue } from './queue.ts';
import { DONE, insistOn, refusal, refused } from './refused.ts';
import { authSchema, validate } from './requests.ts';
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

/** All the exercises of a server, and the rooms of those that are open. */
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

  async create(request: CreateExercise, origin?: Origin): Promise<SeatGrant> {
    const token = newToken();
    const { code, seats } = await this.add(
      () => newExercise(request, hashToken(token), this.#options.library),
      origin,
    );
    return { code, seat: seatHeldBy(hashToken(token), seats).seat, token };
  }

  /** Stores and opens a new exercise. `setUp` is called again if its code is taken. */
  add(setUp: () => Sitting, origin?: Origin): Promise<ExerciseRecord> {
    const { store, log } = this.#options;
    return this.#doorway.run(async () => {
      this.#checkCapacity();
      for (;;) {
        const sitting = setUp();
        const first = sitting.takeChange();
        const { record } = sitting;
        const codeWasFree = await store.create(record, first, origin).catch((error: unknown) => {
          log.error({ err: error }, 'a new exercise could not be stored');
          throw refused('storage-failed');
        });
        if (!codeWasFree) continue;
        this.#addRoom(sitting);
        log.info({ exercise: record.code, scenario: record.briefing.scenario.id }, 'exercise created');
        return record;
      }
    });
  }

  async lobby(code: string): Promise<Lobby> {
    const found = await this.#open(readCode(code));
    if (found instanceof Room) return found.lobby();
    return { ...lobbyOf(found.record), phase: 'ended', cannotResume: found.cannotResume };
  }

  async takeSeat(typedCode: string, request: TakeSeat): Promise<SeatGrant> {
    const { store, library } = this.#options;
    const room = await this.room(readCode(typedCode));
    const record = await room.look((sitting) => sitting.record);
    const token = newToken();
    let { code } = record;
    if (record.setup.copying === 'original' && !room.hasEnded) {
      const origin: Origin = { ...(await store.originOf(code)), parent: code, kind: 'copy' };
      ({ code } = await this.add(() => newCopy(record, request, hashToken(token), library), origin));
    } else insistOn(await room.takeSeat(request, hashToken(token)));
    return { code, seat: request.post, token };
  }

  /** A new token for a seat, which by default is that of whoever plays alone. */
  async regrant(code: string, wanted?: string): Promise<SeatGrant> {
    const room = await this.room(code);
    if (room.hasEnded) throw refused('exercise-ended');
    const seat = wanted ?? (await room.look(({ record }) => record.seats[0]?.seat));
    if (!seat) throw refused('not-seated');
    const token = newToken();
    await room.act((sitting) => {
      sitting.grant(seat, hashToken(token));
      return DONE;
    });
    return { code, seat, token };
  }

  /** Finds the room in which a token holds a seat. */
  async admit(auth: unknown): Promise<{ room: Room; tokenHash: string; watch?: string }> {
    const { code, token, watch } = validate(authSchema, auth);
    const { record, seat } = await this.seated(code, token);
    if (watch !== undefined) {
      insistOnInstructor(seat);
      if (!record.briefing.posts.some(({ id }) => id === watch)) throw refused('unknown-post');
    }
    return { room: await this.room(record.code), tokenHash: seat.tokenHash, watch };
  }

  async record(code: string): Promise<ExerciseRecord> {
    const record = await this.#options.store.find(code).catch((error: unknown) => {
      throw error instanceof NewerFormat ? refused('newer-format') : error;
    });
    if (!record) throw refused('unknown-exercise');
    return record;
  }

  async seated(typedCode: string, token: string): Promise<{ record: ExerciseRecord; seat: Seat }> {
    const record = await this.record(readCode(typedCode));
    return { record, seat: seatHeldBy(hashToken(token), record.seats) };
  }

  async room(code: string): Promise<Room> {
    const found = await this.#open(code);
    if (found instanceof Room) return found;
    throw refused('exercise-ended', found.cannotResume && { reason: found.cannotResume.code });
  }

  /** Without opening it. */
  roomIfOpen(code: string): Room | undefined {
    const room = this.#rooms.get(code);
    return room?.isClosed ? undefined : room;
  }

  /** Refuses an exercise that can go on. For one that has not ended but cannot, says why. */
  async insistOnOver(record: ExerciseRecord): Promise<Refusal | undefined> {
    const found = record.progress.phase === 'ended' ? { record } : await this.#open(record.code);
    if (found instanceof Room) throw refused('exercise-not-ended');
    return found.cannotResume;
  }

  /** Keeps these exercises closed while their records are changed. */
  withClosed(codes: string[], change: () => Promise<void>): Promise<void> {
    return this.#doorway.run(async () => {
      for (const code of codes) await this.#rooms.get(code)?.close();
      await change();
    });
  }

  async close(): Promise<void> {
    this.#stopTicking();
    await this.#doorway.run(() => Promise.all([...this.#rooms.values()].map((room) => room.close())));
  }

  async #tick(): Promise<void> {
    await Promise.all([...this.#rooms.values()].map((room) => room.tick()));
    for (const [code, room] of this.#rooms) if (room.isClosed) this.#rooms.delete(code);
  }

  #open(code: string): Promise<Room | Archived> {
    return this.#doorway.run(async () => {
      const room = this.#rooms.get(code);
      if (room && !room.isClosed) return room;
      const record = await this.record(code);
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
      return new Sitting(
        await inSlices(replay(record.setup, history, library, { until: record.progress.clock })),
        record,
        history,
      );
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
    const reload = async () => this.#restore(await this.record(code));
    const room = new Room(sitting, { store, wall, log: log.child({ exercise: code }), reload });
    this.#rooms.set(code, room);
    return room;
  }
}
