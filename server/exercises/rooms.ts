import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Logger } from 'pino';
import { obtain } from '../../machines/common/collections.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import type { Library } from '../content/library.ts';
import { inSlices } from '../slices.ts';
import type { ExerciseRecord, Origin } from '../store/records.ts';
import { NewerFormat, type Store } from '../store/store.ts';
import type { Claim } from '../store/write-change.ts';
import { newCode } from './credentials.ts';
import { replay } from './engine.ts';
import { Queue } from './queue.ts';
import { refusal, refused } from './refused.ts';
import { Retired } from './retired.ts';
import { Room } from './room.ts';
import { Sitting } from './sitting.ts';
import type { WallClock } from './wall-clock.ts';

const TICK_MS = 250;
const TICKS_BETWEEN_CHECKS = 4;

export interface RoomsOptions {
  store: Store;
  library: Library;
  wall: WallClock;
  log: Logger;
  maxOpenExercises: number;
}

/** An exercise that has ended or cannot go on needs no room: its record is all there is. */
export interface Archived {
  record: ExerciseRecord;
  cannotResume?: Refusal;
}

/** Another server has its room. */
export const ELSEWHERE = 'elsewhere';
type Found = Room | Archived | typeof ELSEWHERE;

/** The exercises that this server owns: it opens them, moves their clocks, and lets them go. */
export class Rooms {
  readonly retired: Retired;
  readonly #options: RoomsOptions;
  readonly #open = new Map<string, Room>();
  /** Whoever asks for an exercise that is being opened waits for that one alone. */
  readonly #opening = new Map<string, Promise<Found>>();
  /** Exercises that failed to replay. Only for this process: another version may manage. */
  readonly #unplayable = new Set<string>();
  readonly #creations = new Queue();
  readonly #stopTicking: () => void;
  #replaying = 0;
  #ticks = 0;
  #closed = false;

  constructor(options: RoomsOptions) {
    this.#options = options;
    this.retired = new Retired(options.wall);
    this.#stopTicking = options.wall.repeat(TICK_MS, () => this.#tick());
  }

  /** How many are in memory and have not ended. */
  get count(): number {
    return [...this.#open.values()].filter((room) => !room.isClosed && !room.hasEnded).length;
  }

  async record(code: string): Promise<ExerciseRecord> {
    const record = await this.#options.store.find(code).catch((error: unknown) => {
      throw error instanceof NewerFormat ? refused('newer-format') : error;
    });
    if (!record) throw refused('unknown-exercise');
    return record;
  }

  /** Stores and opens a new exercise. It gets another code if its own is taken. */
  add(setUp: () => Sitting, origin?: Origin): Promise<ExerciseRecord> {
    const { store, log } = this.#options;
    return this.#creations.run(async () => {
      this.#checkCapacity();
      const sitting = setUp();
      const first = sitting.takeChange();
      for (; ; sitting.changeCode(newCode())) {
        const { record } = sitting;
        if (this.#open.has(record.code)) continue;
        const claim = await store
          .create(record, first, origin)
          .catch((error: unknown) => this.#cannotStore(error));
        if (!claim) continue;
        this.#addRoom(sitting, claim);
        log.info({ exercise: record.code, scenario: record.briefing.scenario.id }, 'exercise created');
        return record;
      }
    });
  }

  /** Its room here, if it has one. */
  here(code: string): Room | undefined {
    const room = this.#open.get(code);
    return room?.isClosed ? undefined : room;
  }

  /** The same, once an opening that is under way has ended. */
  async hereOrOpening(code: string): Promise<Room | undefined> {
    await this.#opening.get(code)?.catch(() => undefined);
    return this.here(code);
  }

  /** Opens it here unless it is over or another server has it. */
  async open(code: string): Promise<Found> {
    return (
      this.here(code) ??
      obtain(this.#opening, code, () => this.#claim(code).finally(() => this.#opening.delete(code)))
    );
  }

  /** Closes the rooms of exercises that have been taken over, restored or erased. Their clients connect again. */
  async closeLost(): Promise<void> {
    const rooms = [...this.#open.values()].filter((room) => !room.isClosed);
    const lost = await this.#options.store.lostAmong(rooms.map(({ claim }) => claim));
    await Promise.all(rooms.filter(({ claim }) => lost.includes(claim)).map((room) => room.close()));
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#stopTicking();
    await Promise.allSettled([...this.#opening.values(), this.#creations.run(() => undefined)]);
    await Promise.all([...this.#open.values()].map((room) => room.close()));
  }

  async #tick(): Promise<void> {
    const isCheck = ++this.#ticks % TICKS_BETWEEN_CHECKS === 0;
    const ticks = [];
    for (const room of [...this.#open.values()]) {
      // SQLite answers at once, so without this no command would be heard until every room had had its turn.
      await nextTurn();
      ticks.push(room.tick());
    }
    await Promise.all(ticks);
    for (const [code, room] of this.#open) if (room.isClosed) this.#open.delete(code);
    this.retired.dropExpired();
    if (isCheck && !this.#closed)
      await this.closeLost().catch((error: unknown) =>
        this.#options.log.warn({ err: error }, 'the owners could not be checked'),
      );
  }

  async #claim(code: string): Promise<Found> {
    const record = await this.record(code);
    if (record.progress.phase === 'ended') return { record };
    if (this.#unplayable.has(code)) return { record, cannotResume: refusal('replay-differs') };
    const claim = await this.#options.store.claim(code).catch((error: unknown) => this.#cannotStore(error));
    if (!claim) return ELSEWHERE;
    let sitting: Sitting | undefined;
    try {
      this.#checkCapacity();
      this.#replaying++;
      sitting = await this.#restore(code).finally(() => this.#replaying--);
      return sitting ? this.#addRoom(sitting, claim) : { record, cannotResume: refusal('replay-differs') };
    } finally {
      if (!sitting) await claim.release();
    }
  }

  async #restore(code: string): Promise<Sitting | undefined> {
    const { store, library, log } = this.#options;
    const record = await this.record(code);
    const history = await store.history(code);
    try {
      const engine = await inSlices(replay(record.setup, history, library, { until: record.progress.clock }));
      return new Sitting(engine, record);
    } catch (error) {
      log.warn({ exercise: code, err: error }, 'the exercise no longer replays as it was recorded');
      this.#unplayable.add(code);
      return undefined;
    }
  }

  #cannotStore(error: unknown): never {
    this.#options.log.error({ err: error }, 'an exercise could not be stored');
    throw refused('storage-failed');
  }

  #checkCapacity(): void {
    const { maxOpenExercises } = this.#options;
    if (this.#closed) throw refused('interrupted');
    if (this.count + this.#replaying >= maxOpenExercises)
      throw refused('too-many-exercises', { limit: String(maxOpenExercises) });
  }

  #addRoom(sitting: Sitting, claim: Claim): Room {
    const { store, wall, log } = this.#options;
    const { code } = claim;
    const room = new Room(sitting, {
      store,
      claim,
      wall,
      log: log.child({ exercise: code }),
      reload: () => this.#restore(code),
      retire: (engine) => this.retired.add(code, engine),
    });
    this.#open.set(code, room);
    return room;
  }
}
