import { sql } from 'kysely';
import type { Lock } from './database.ts';
import type { Change } from './records.ts';
import type { Db } from './tables.ts';

/** Another server has claimed the exercise, or it has been restored or deleted meanwhile. */
export class StaleOwner extends Error {}

/** The right to write one exercise. The lock keeps others from claiming it; the token stops a writer who has lost it. */
export interface Claim extends Lock {
  code: string;
  token: string;
}

/** Keeps a statement well under the databases' limits on parameters. */
const ROWS_PER_INSERT = 500;

const inBatches = <Row>(rows: Row[]): Row[][] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_PER_INSERT) }, (_, batch) =>
    rows.slice(batch * ROWS_PER_INSERT, (batch + 1) * ROWS_PER_INSERT),
  );

/** The first statement is the fence. It also locks the row, so a new owner's claim waits for the rest. */
export async function writeChange(db: Db, { code: exercise, token }: Claim, change: Change): Promise<void> {
  const { after, answer, seats, briefing } = change;
  const { numUpdatedRows } = await db
    .updateTable('exercises')
    .set(change.progress)
    .where('code', '=', exercise)
    .where('owner', '=', token)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new StaleOwner();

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

/** Gives a branch the beginning of its parent's record. Within the database, as it can be tens of thousands of rows. */
export async function copyHistory(
  db: Db,
  parent: string,
  branch: string,
  count: Change['after'],
): Promise<void> {
  const exercise = sql<string>`cast(${branch} as text)`.as('exercise');
  const beginningOf = (table: keyof Change['after']) =>
    db.selectFrom(table).where('exercise', '=', parent).where('position', '<', count[table]);
  await db
    .insertInto('inputs')
    .columns(['exercise', 'position', 'at', 'input'])
    .expression(beginningOf('inputs').select([exercise, 'position', 'at', 'input']))
    .execute();
  await db
    .insertInto('events')
    .columns(['exercise', 'position', 'event'])
    .expression(beginningOf('events').select([exercise, 'position', 'event']))
    .execute();
}
