import { randomUUID } from 'node:crypto';
import type { Input, Person } from '../../machines/exercise/commands.ts';
import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { Film } from '../../machines/exercise/film.ts';
import type { Branch } from '../../machines/exercise/protocol.ts';
import type { Briefing, Outcome } from '../../machines/exercise/view.ts';
import type { Database } from './database.ts';
import {
  RECORD_FORMAT,
  type Change,
  type ExerciseRecord,
  type History,
  type Origin,
  type RequestKey,
  type Seat,
  type Setup,
  type TimedInput,
} from './records.ts';
import { FORMAT } from './tables.ts';
import { copyHistory, writeChange, type Claim } from './write-change.ts';

export class NewerFormat extends Error {}

/** Exercises in a database. */
export class Store {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Stores a new exercise with its first step; what came before that is its parent's. Nothing when its code is taken. */
  create(
    { code, setup, briefing, progress }: ExerciseRecord,
    first: Change,
    origin?: Origin,
  ): Promise<Claim | undefined> {
    return this.#claiming(code, (claim) =>
      this.#database.db.transaction().execute(async (db) => {
        const { numInsertedOrUpdatedRows } = await db
          .insertInto('exercises')
          .values({
            code,
            format: RECORD_FORMAT,
            created_at: new Date().toISOString(),
            owner: claim.token,
            ...progress,
          })
          .onConflict((conflict) => conflict.column('code').doNothing())
          .executeTakeFirstOrThrow();
        if (numInsertedOrUpdatedRows === 0n) return false;
        await db
          .insertInto('setups')
          .values({ exercise: code, setup: JSON.stringify(setup), briefing: JSON.stringify(briefing) })
          .execute();
        if (origin?.parent && origin.kind === 'branch')
          await copyHistory(db, origin.parent, code, first.after);
        await writeChange(db, claim, first);
        if (origin)
          await db
            .insertInto('origins')
            .values({ exercise: code, ...origin })
            .execute();
        return true;
      }),
    );
  }

  /** Nothing while another server has it. Read the exercise only afterwards: until now its last owner could write. */
  claim(code: string): Promise<Claim | undefined> {
    return this.#claiming(code, async ({ token }) => {
      await this.#database.db
        .updateTable('exercises')
        .set({ owner: token })
        .where('code', '=', code)
        .execute();
      return true;
    });
  }

  async isOwnedElsewhere(code: string): Promise<boolean> {
    const lock = await this.#database.tryLock(code);
    await lock?.release();
    return !lock;
  }

  /** Those that no longer hold. */
  async lostAmong(claims: Claim[]): Promise<Claim[]> {
    if (claims.length === 0) return [];
    const rows = await this.#database.db
      .selectFrom('exercises')
      .select('owner')
      .where(
        'code',
        'in',
        claims.map(({ code }) => code),
      )
      .execute();
    const standing = new Set(rows.map(({ owner }) => owner));
    return claims.filter((claim) => !claim.isHeld() || !standing.has(claim.token));
  }

  async append(claim: Claim, change: Change): Promise<void> {
    const { inputs, events, seats, answer } = change;
    const onlyTimePassed = inputs.length === 0 && events.length === 0 && !seats && !answer;
    if (onlyTimePassed) await this.#database.withoutFlush((db) => writeChange(db, claim, change));
    else await this.#database.db.transaction().execute((db) => writeChange(db, claim, change));
  }

  async find(code: string): Promise<ExerciseRecord | undefined> {
    const row = await this.#database.db
      .selectFrom('exercises')
      .innerJoin('setups', 'setups.exercise', 'exercises.code')
      .select(['format', 'phase', 'clock', 'speed', 'setup', 'briefing'])
      .where('code', '=', code)
      .executeTakeFirst();
    if (!row) return undefined;
    if (row.format > RECORD_FORMAT) throw new NewerFormat();
    return {
      code,
      setup: JSON.parse(row.setup) as Setup,
      briefing: JSON.parse(row.briefing) as Briefing,
      progress: { phase: row.phase, clock: row.clock, speed: row.speed },
      seats: await this.#seats(code),
    };
  }

  async history(code: string): Promise<History> {
    return { inputs: await this.inputs(code), events: await this.events(code) };
  }

  async inputs(code: string): Promise<TimedInput[]> {
    const rows = await this.#database.db
      .selectFrom('inputs')
      .select(['at', 'input'])
      .where('exercise', '=', code)
      .orderBy('position')
      .execute();
    return rows.map(({ at, input }) => ({ at, input: JSON.parse(input) as Input }));
  }

  /** From one position up to, but without, another. */
  async events(code: string, from = 0, to?: number): Promise<RecordedEvent[]> {
    const query = this.#database.db
      .selectFrom('events')
      .select('event')
      .where('exercise', '=', code)
      .where('position', '>=', from)
      .orderBy('position');
    const rows = await (to === undefined ? query : query.where('position', '<', to)).execute();
    return rows.map(({ event }) => JSON.parse(event) as RecordedEvent);
  }

  /** The answer that this request got the first time. */
  async answerTo(code: string, { tokenHash, id }: RequestKey): Promise<Outcome | undefined> {
    const row = await this.#database.db
      .selectFrom('answers')
      .select('outcome')
      .where('exercise', '=', code)
      .where('token_hash', '=', tokenHash)
      .where('request_id', '=', id)
      .executeTakeFirst();
    return row && (JSON.parse(row.outcome) as Outcome);
  }

  async originOf(code: string): Promise<Origin> {
    const row = await this.#database.db
      .selectFrom('origins')
      .selectAll()
      .where('exercise', '=', code)
      .executeTakeFirst();
    const { parent, kind, at, assignment } = row ?? {};
    return {
      parent: parent ?? undefined,
      kind: kind ?? undefined,
      at: at ?? undefined,
      assignment: assignment ?? undefined,
    };
  }

  /** Its copies or its branches, oldest first. */
  async offspring(code: string, kind: 'copy' | 'branch'): Promise<Branch[]> {
    const rows = await this.#database.db
      .selectFrom('origins')
      .innerJoin('exercises', 'exercises.code', 'origins.exercise')
      .select(['code', 'at'])
      .where('parent', '=', code)
      .where('kind', '=', kind)
      .orderBy('created_at')
      .orderBy('code')
      .execute();
    return rows.map((row) => ({ code: row.code, at: row.at ?? 0 }));
  }

  async film(code: string): Promise<Film | undefined> {
    const row = await this.#database.db
      .selectFrom('films')
      .select('film')
      .where('exercise', '=', code)
      .executeTakeFirst();
    return row && (JSON.parse(row.film) as Film);
  }

  async keepFilm(code: string, film: Film): Promise<void> {
    await this.#database.db
      .insertInto('films')
      .values({ exercise: code, format: FORMAT, film: JSON.stringify(film) })
      .onConflict((conflict) => conflict.column('exercise').doNothing())
      .execute();
  }

  async #claiming(code: string, record: (claim: Claim) => Promise<boolean>): Promise<Claim | undefined> {
    const lock = await this.#database.tryLock(code);
    if (!lock) return undefined;
    const claim = { ...lock, code, token: randomUUID() };
    let recorded = false;
    try {
      recorded = await record(claim);
      return recorded ? claim : undefined;
    } finally {
      if (!recorded) await lock.release();
    }
  }

  async #seats(code: string): Promise<Seat[]> {
    const rows = await this.#database.db
      .selectFrom('seats')
      .selectAll()
      .where('exercise', '=', code)
      .execute();
    return rows.map(({ seat, token_hash, person }) => ({
      seat,
      tokenHash: token_hash,
      person: person === null ? null : (JSON.parse(person) as Person),
    }));
  }
}
