import type { CreateExercise, Lobby, SeatGrant, TakeSeat } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import type { ExerciseRecord, Origin, Seat } from '../store/records.ts';
import { hashToken, insistOnInstructor, newToken, readCode, seatHeldBy } from './credentials.ts';
import { lobbyOf } from './lobby.ts';
import { newCopy, newExercise } from './new-exercise.ts';
import { insistOn, refused } from './refused.ts';
import { Hosting } from './remote/hosting.ts';
import type { Peers, RoomHandle } from './remote/peers.ts';
import { Visiting } from './remote/visiting.ts';
import { authSchema, validate } from './requests.ts';
import { type Archived, ELSEWHERE, Rooms, type RoomsOptions } from './rooms.ts';

export interface HallOptions extends RoomsOptions {
  /** The other servers on the same database, if there can be any. */
  peers?: Peers;
}

/** The way to every exercise, whichever server has it. */
export class Hall {
  readonly rooms: Rooms;
  readonly #options: HallOptions;
  readonly #hosting?: Hosting;
  readonly #visiting?: Visiting;

  constructor(options: HallOptions) {
    const { peers, log } = options;
    this.#options = options;
    this.rooms = new Rooms(options);
    this.#hosting = peers && new Hosting(peers, this.rooms, log);
    this.#visiting = peers && new Visiting(peers);
  }

  async create(request: CreateExercise, origin?: Origin): Promise<SeatGrant> {
    const token = newToken();
    const { code, seats } = await this.rooms.add(
      () => newExercise(request, hashToken(token), this.#options.library),
      origin,
    );
    return { code, seat: seatHeldBy(hashToken(token), seats).seat, token };
  }

  async lobby(code: string): Promise<Lobby> {
    const found = await this.#open(readCode(code));
    if (!('record' in found)) return found.lobby();
    return { ...lobbyOf(found.record), phase: 'ended', cannotResume: found.cannotResume };
  }

  async takeSeat(typedCode: string, request: TakeSeat): Promise<SeatGrant> {
    const { store, library } = this.#options;
    let code = readCode(typedCode);
    const room = await this.room(code);
    const record = await this.record(code);
    const token = newToken();
    if (record.setup.copying === 'original' && record.progress.phase !== 'ended') {
      const origin: Origin = { ...(await store.originOf(code)), parent: code, kind: 'copy' };
      ({ code } = await this.rooms.add(() => newCopy(record, request, hashToken(token), library), origin));
    } else insistOn(await room.takeSeat(request, hashToken(token)));
    return { code, seat: request.post, token };
  }

  /** A new token for a seat, which by default is that of whoever plays alone. */
  async regrant(code: string, wanted?: string): Promise<SeatGrant> {
    const room = await this.room(code);
    const seat = wanted ?? (await this.record(code)).seats[0]?.seat;
    if (!seat) throw refused('not-seated');
    const token = newToken();
    await room.grant(seat, hashToken(token));
    return { code, seat, token };
  }

  /** Finds the room in which a token holds a seat. */
  async admit(auth: unknown): Promise<{ room: RoomHandle; tokenHash: string; watch?: string }> {
    const { code, token, watch } = validate(authSchema, auth);
    const { record, seat } = await this.seated(code, token);
    if (watch !== undefined) {
      insistOnInstructor(seat);
      if (!record.briefing.posts.some(({ id }) => id === watch)) throw refused('unknown-post');
    }
    return { room: await this.room(record.code), tokenHash: seat.tokenHash, watch };
  }

  record(code: string): Promise<ExerciseRecord> {
    return this.rooms.record(code);
  }

  async seated(typedCode: string, token: string): Promise<{ record: ExerciseRecord; seat: Seat }> {
    const record = await this.record(readCode(typedCode));
    return { record, seat: seatHeldBy(hashToken(token), record.seats) };
  }

  async room(code: string): Promise<RoomHandle> {
    const found = await this.#open(code);
    if (!('record' in found)) return found;
    throw refused('exercise-ended', found.cannotResume && { reason: found.cannotResume.code });
  }

  /** Without opening it. */
  async roomIfOpen(code: string): Promise<RoomHandle | undefined> {
    const here = await this.rooms.hereOrOpening(code);
    return (
      here ?? ((await this.#options.store.isOwnedElsewhere(code)) ? this.#visiting?.roomOf(code) : undefined)
    );
  }

  /** One that is over has a room only while somebody is still in it. */
  async roomUnlessOver({ code, progress }: ExerciseRecord): Promise<RoomHandle | undefined> {
    if (progress.phase === 'ended') return this.roomIfOpen(code);
    const found = await this.#open(code);
    return 'record' in found ? undefined : found;
  }

  /** Refuses an exercise that can go on. For one that has not ended but cannot, says why. */
  async insistOnOver(record: ExerciseRecord): Promise<Refusal | undefined> {
    const found = record.progress.phase === 'ended' ? { record } : await this.#open(record.code);
    if (!('record' in found)) throw refused('exercise-not-ended');
    return found.cannotResume;
  }

  async close(): Promise<void> {
    this.#visiting?.close();
    await this.rooms.close();
    await this.#hosting?.close();
  }

  async #open(code: string): Promise<RoomHandle | Archived> {
    const found = await this.rooms.open(code);
    if (found !== ELSEWHERE) return found;
    if (!this.#visiting) throw refused('interrupted');
    return this.#visiting.roomOf(code);
  }
}
