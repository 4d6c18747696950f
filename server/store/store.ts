import type { Kysely } from 'kysely';
import type { Input, Person } from '../../machines/exercise/commands.ts';
import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { Film } from '../../machines/exercise/film.ts';
import type { Branch } from '../../machines/exercise/protocol.ts';
import type { Briefing, Outcome } from '../../machines/exercise/view.ts';
import {
  RECORD_FORMAT,
  type Change,
  type ExerciseRecord,
  type History,
  type Origin,
  type RequestKey,
  type Seat,
  type Setup,
} from './records.ts';
import { FORMAT, type Database, type Tables } from './tables.ts';

/** Keeps a statement well under the databases' limits on parameters. */
const ROWS_PER_INSERT = 500;

const inBatches = <Row>(rows: Row[]): Row[][] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_PER_INSERT) }, (_, batch) =>
    rows.slice(batch * ROWS_PER_INSERT, (batch + 1) * ROWS_PER_INSERT),
  );

export class NewerFormat extends Error {}

/** Exercises in a database. */
export class Store {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Stores a new exercise with its first step. False when its code is taken. */
  create(
    { code, setup, briefing, progress }: ExerciseRecord,
    first: Change,
    origin?: Origin,
  ): Promise<boolean> {
    return this.#database.db.transaction().execute(async (db) => {
      const { numInsertedOrUpdatedRows } = await db
        .insertInto('exercises')
        .values({ code, format: RECORD_FORMAT, created_at: new Date().toISOString(), ...progress })
        .onConflict((conflict) => conflict.column('code').doNothing())
        .executeTakeFirstOrThrow();
      if (numInsertedOrUpdatedRows === 0n) return false;
      await db
        .insertInto('setups')
        .values({ exercise: code, setup: JSON.stringify(setup), briefing: JSON.stringify(briefing) })
        .execute();
      await writeChange(db, code, first);
      if (origin)
        await db
          .insertInto('origins')
          .values({ exercise: code, ...origin })
          .execute();
      return true;
    });
  }

  async append(code: string, change: Change): Promise<void> {
    const { inputs, events, seats, answer } = change;
    const onlyTimePassed = inputs.length === 0 && events.length === 0 && !seats && !answer;
    if (onlyTimePassed) await this.#database.withoutFlush((db) => writeChange(db, code, change));
    else await this.#database.db.transaction().execute((db) => writeChange(db, code, change));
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
    const { db } = this.#database;
    const inputs = await db
      .selectFrom('inputs')
      .select(['at', 'input'])
      .where('exercise', '=', code)
      .orderBy('position')
      .execute();
    const events = await db
      .selectFrom('events')
      .select('event')
      .where('exercise', '=', code)
      .orderBy('position')
      .execute();
    return {
      inputs: inputs.map(({ at, input }) => ({ at, input: JSON.parse(input) as Input })),
      events: events.map(({ event }) => JSON.parse(event) as RecordedEvent),
    };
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

  close(): Promise<void> {
    return this.#database.close();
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

/** Positions are part of the keys, so a writer that has fallen behind fails instead of forking the record. */
async function writeChange(db: Kysely<Tables>, exercise: string, change: Change): Promise<void> {
  const { after, answer, seats, briefing } = change;
  await db.updateTable('exercises').set(change.progress).where('code', '=', exercise).execute();

  const inputs = change.inputs.map(({ at, input }, index) => ({
    exercise,
    position: after.inputs + index,
    at,
    request_id: answer?.id ?? null,
    input: JSON.stringify(input),
  }));
  for (const rows of inBatches(inputs)) await db.insertInto('inputs').values(rows).execute();

  const events = change.events.map((event, index) => ({
    exercise,
    position: after.events + index,
    event: JSON.stringify(event),
  }));
  for (const rows of inBatches(events)) await db.insertInto('events').values(rows).execute();

  if (briefing)
    await db
      .updateTable('setups')
      .set({ briefing: JSON.stringify(briefing) })
      .where('exercise', '=', exercise)
      .execute();

  if (seats) await db.deleteFrom('seats').where('exercise', '=', exercise).execute();
  for (const { seat, tokenHash, person } of seats ?? []) {
    const row = { exercise, seat, token_hash: tokenHash, person: person && JSON.stringify(person) };
    await db.insertInto('seats').values(row).execute();
  }

  if (answer) {
    const outcome = JSON.stringify(answer.outcome);
    const row = { exercise, token_hash: answer.tokenHash, request_id: answer.id, outcome };
    await db.insertInto('answers').values(row).execute();
  }
}
