import type { Logger } from 'pino';
import type { Command } from '../../machines/exercise/commands.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { BoardRow, Branch, Control, Lobby, TakeSeat } from '../../machines/exercise/protocol.ts';
import { type AdviceOutcome, type Outcome } from '../../machines/exercise/view.ts';
import { LIMITS } from '../limits.ts';
import type { RequestKey, Seat } from '../store/records.ts';
import type { Store } from '../store/store.ts';
import { StaleOwner, type Claim } from '../store/write-change.ts';
import { Audience, type Cause, type Connection } from './audience.ts';
import { boardRowOf } from './board-row.ts';
import { seatHeldBy } from './credentials.ts';
import { Queue } from './queue.ts';
import { DONE, insistOn, refused } from './refused.ts';
import type { SeatRequest } from './requests.ts';
import type { Sitting } from './sitting.ts';
import { Throttle } from './throttle.ts';
import type { WallClock } from './wall-clock.ts';

export const PAUSE_UNATTENDED_MS = 30_000;
export const UNLOAD_UNATTENDED_MS = 10 * 60_000;
const UNLOAD_ENDED_MS = 2000;
/** After a longer stall, such as a laptop's sleep, the lost time is not made up. */
const LONGEST_STEP_MS = 1000;

export interface RoomSurroundings {
  store: Store;
  claim: Claim;
  wall: WallClock;
  log: Logger;
  /** Reads this exercise from the store again; nothing if it no longer replays. */
  reload: () => Promise<Sitting | undefined>;
  /** Is given the engine of an ended exercise that everybody has left. */
  retire: (engine: Exercise) => void;
}

/**
 * An open exercise. Everything goes through one queue and one path: authenticate, apply, store,
 * and only then broadcast and answer.
 */
export class Room {
  readonly #around: RoomSurroundings;
  readonly #audience = new Audience();
  readonly #queue = new Queue();
  readonly #throttle = new Throttle();
  #sitting: Sitting;
  #closed = false;
  #ticking = false;
  #tickedAt: number;
  #attendedAt: number;

  constructor(sitting: Sitting, surroundings: RoomSurroundings) {
    this.#sitting = sitting;
    this.#around = surroundings;
    this.#tickedAt = this.#attendedAt = surroundings.wall.nowMs();
  }

  /** A closed room is never used again; its exercise is opened anew from the store. */
  get isClosed(): boolean {
    return this.#closed;
  }

  get claim(): Claim {
    return this.#around.claim;
  }

  get hasEnded(): boolean {
    return this.#sitting.record.progress.phase === 'ended';
  }

  lobby(): Promise<Lobby> {
    return this.#enqueue(() => this.#audience.lobby(this.#sitting));
  }

  connect(tokenHash: string, connection: Connection): Promise<void> {
    return this.#enqueue(async () => {
      const seat = seatHeldBy(tokenHash, this.#sitting.record.seats);
      this.#attendedAt = this.#around.wall.nowMs();
      await this.#guarded('internal-error', () => this.#audience.welcome(connection, seat, this.#sitting));
      await this.#publish();
    });
  }

  async disconnect(connection: Connection): Promise<void> {
    await this.#inBackground(() => {
      this.#audience.remove(connection);
      return this.#publish();
    });
  }

  takeSeat({ post, ...person }: TakeSeat, tokenHash: string): Promise<Outcome> {
    return this.#enqueue(() => {
      if (this.#sitting.record.setup.solo) throw refused('solo-exercise');
      if (this.hasEnded) throw refused('exercise-ended');
      return this.#commit((sitting) => sitting.seatPerson(post, person, tokenHash));
    });
  }

  boardRow(): Promise<BoardRow> {
    return this.#enqueue(() => {
      const { record, engine, clock } = this.#sitting;
      return boardRowOf(record, engine.events, this.#audience.lobby(this.#sitting), clock.paused);
    });
  }

  /** This and `control` are for somebody whom the server has authorised already. */
  grant(seat: string, tokenHash: string): Promise<Outcome> {
    return this.#enqueue(() => {
      if (this.hasEnded) throw refused('exercise-ended');
      return this.#commit((sitting) => {
        sitting.grant(seat, tokenHash);
        return DONE;
      });
    });
  }

  control(by: Seat, control: Control): Promise<Outcome> {
    return this.#enqueue(() => this.#commit((sitting) => sitting.control(by, control)));
  }

  leadTo(branch: Branch): Promise<void> {
    return this.#inBackground(() => this.#audience.leadTo(branch));
  }

  /** Ends the exercise and gives its engine up for a branch, where everybody is then led. The room closes. */
  branchOff(by: Seat, branchFrom: (engine: Exercise) => Promise<Branch>): Promise<Branch> {
    return this.#enqueue(async () => {
      if (!this.hasEnded) insistOn(await this.#commit((sitting) => sitting.control(by, { type: 'finish' })));
      try {
        const branch = await branchFrom(this.#sitting.engine);
        this.#audience.leadTo(branch);
        return branch;
      } finally {
        this.#shut();
      }
    });
  }

  request(tokenHash: string, request: SeatRequest): Promise<Outcome> {
    const arrivedAt = this.#around.wall.nowMs();
    const key = { tokenHash, id: request.id };
    return this.#enqueue(async () => {
      const { code, seats } = this.#sitting.record;
      // Before the throttle: a resend must never be told "refused" of what was carried out.
      const earlier = await this.#around.store.answerTo(code, key);
      if (earlier) return earlier;
      const seat = seatHeldBy(tokenHash, seats);
      this.#admit(seat.seat, arrivedAt);
      return this.#commit(
        (sitting) =>
          'command' in request
            ? sitting.command(seat, request.command)
            : sitting.control(seat, request.control),
        'command' in request ? { commandBy: seat.seat } : 'anything',
        key,
      );
    });
  }

  advise(tokenHash: string, command: Command): Promise<AdviceOutcome> {
    const arrivedAt = this.#around.wall.nowMs();
    return this.#enqueue(() => {
      const { seat, person } = seatHeldBy(tokenHash, this.#sitting.record.seats);
      if (!person) throw refused('instructor-has-no-post');
      this.#admit(seat, arrivedAt);
      return this.#guarded('internal-error', () => this.#sitting.engine.advise(seat, command));
    });
  }

  /** Moves the clock, and pauses or closes the exercise when nobody attends it. */
  async tick(): Promise<void> {
    if (this.#ticking) return;
    this.#ticking = true;
    await this.#inBackground(async () => {
      const now = this.#around.wall.nowMs();
      const elapsed = Math.min(now - this.#tickedAt, LONGEST_STEP_MS);
      this.#tickedAt = now;
      if (!this.#audience.isEmpty) this.#attendedAt = now;
      const unattended = now - this.#attendedAt;
      if (unattended >= (this.hasEnded ? UNLOAD_ENDED_MS : UNLOAD_UNATTENDED_MS)) this.#unload();
      else if (unattended >= PAUSE_UNATTENDED_MS) this.#sitting.pause();
      else await this.#elapse(elapsed);
    });
    this.#ticking = false;
  }

  /** Closes the room once what is queued has been stored. */
  close(): Promise<void> {
    return this.#inBackground(() => this.#shut());
  }

  /** A part of a second in which nothing happens is neither stored nor sent. */
  async #elapse(milliseconds: number): Promise<void> {
    const sitting = this.#sitting;
    const isHeld = await this.#guarded('internal-error', () => sitting.elapse(milliseconds));
    if (isHeld || sitting.hasNews || this.#audience.lagsBehind(sitting))
      await this.#commit(() => DONE, isHeld ? 'anything' : 'time');
  }

  #admit(seat: string, arrivedAt: number): void {
    if (!this.#throttle.admits(seat, arrivedAt))
      throw refused('too-many-commands', { limit: String(LIMITS.commandsPerSecond) });
  }

  #enqueue<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return this.#queue.run(() => {
      if (this.#closed) throw refused('interrupted');
      return task();
    });
  }

  /** For work that nobody waits to hear of. `#recover` has logged whatever went wrong in it. */
  #inBackground(task: () => void | Promise<void>): Promise<void> {
    return this.#enqueue(task).catch(() => undefined);
  }

  async #commit(act: (sitting: Sitting) => Outcome, cause?: Cause, request?: RequestKey): Promise<Outcome> {
    const sitting = this.#sitting;
    const outcome = await this.#guarded('internal-error', () => act(sitting));
    const change = { ...sitting.takeChange(), answer: request && { ...request, outcome } };
    await this.#guarded('storage-failed', () => this.#around.store.append(this.claim, change));
    await this.#publish(cause);
    return outcome;
  }

  /** A failure here does not change the answer, because the step is already stored. */
  async #publish(cause?: Cause): Promise<void> {
    try {
      this.#audience.publish(this.#sitting, cause);
    } catch (error) {
      await this.#recover(error);
    }
  }

  async #guarded<Result>(refusalCode: string, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof StaleOwner) {
        this.#shut();
        throw refused('interrupted');
      }
      await this.#recover(error);
      throw refused(refusalCode);
    }
  }

  /** Memory may now be ahead of the store or half changed, so it is replaced, paused, by what is stored. */
  async #recover(cause: unknown): Promise<void> {
    const { log, reload } = this.#around;
    log.error({ err: cause }, 'the exercise failed; pausing it and reloading it from the store');
    try {
      const sitting = await reload();
      if (!sitting) return this.#shut();
      this.#sitting = sitting;
      this.#audience.welcomeAgain(sitting);
    } catch (error) {
      log.error({ err: error }, 'the exercise could not be reloaded; closing it');
      this.#shut();
    }
  }

  #unload(): void {
    if (this.hasEnded) this.#around.retire(this.#sitting.engine);
    this.#shut();
  }

  #shut(): void {
    this.#closed = true;
    void this.claim.release();
    this.#audience.dropAll();
  }
}
