import type { Kysely } from 'kysely';
import type { Input, Person } from '../../machines/exercise/commands.ts';
import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { Briefing, Outcome } from '../../machines/exercise/view.ts';
import {
  type Change,
  type ExerciseRecord,
  type History,
  RECORD_FORMAT,
  type RequestKey,
  type Seat,
  type Setup,
} from './records.ts';
import type { Database, Tables } from './tables.ts';

/** Keeps a statement well under the databases' limits on parameters. */
const ROWS_PER_INSERT = 500;

export class NewerFormat extends Error {}

/** Exercises in a database. */
export class Store {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Stores a new exercise with its first step. False when its code is taken. */
  create({ code, setup, briefing, progress }: ExerciseRecord, first: Change): Promise<boolean> {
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
  const { after, answer, seats } = change;
  await db.updateTable('exercises').set(change.progress).where('code', '=', exercise).execute();

  const inputs = change.inputs.map(({ at, input }, index) => ({
    exercise,
    position: after.inputs + index,
    at,
    request_id: answer?.id ?? null,
    input: JSON.stringify(input),
  }));
  if (inputs.length > 0) await db.insertInto('inputs').values(inputs).execute();

  const events = change.events.map((event, index) => ({
    exercise,
    position: after.events + index,
    event: JSON.stringify(event),
  }));
  for (let start = 0; start < events.length; start += ROWS_PER_INSERT) {
    const rows = events.slice(start, start + ROWS_PER_INSERT);
    await db.insertInto('events').values(rows).execute();
  }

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
