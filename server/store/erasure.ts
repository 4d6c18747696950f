import { fold } from '../../machines/common/text.ts';
import type { Db } from './tables.ts';

const ANONYMOUS = 'Anonym';
/** The keys under which a surname is stored, alone or within what somebody said or wrote. */
const SPOKEN = /surname$|^(text|said|expected|actual|freeText|details|note|reason|cs|en)$/i;

function without(json: string, surname: string): string {
  const words = new Set(fold(surname).match(/\p{L}+/gu));
  const erase = (text: string) =>
    text.replace(/[\p{L}\p{M}]+/gu, (word) => (words.has(fold(word)) ? ANONYMOUS : word));
  return JSON.stringify(JSON.parse(json), (key, value: unknown) =>
    typeof value === 'string' && SPOKEN.test(key) ? erase(value) : value,
  );
}

/** An exercise and every branch that has grown from it. */
export async function withBranches(db: Db, code: string): Promise<string[]> {
  const codes = [code];
  for (const parent of codes) {
    const rows = await db
      .selectFrom('origins')
      .select('exercise')
      .where('parent', '=', parent)
      .where('kind', '=', 'branch')
      .execute();
    codes.push(...rows.map(({ exercise }) => exercise));
  }
  return codes;
}

/** Deletes an exercise that only this person worked. One that others shared stays theirs, without the surname. */
export async function eraseFrom(db: Db, code: string, surname: string): Promise<void> {
  // Whichever server has it open must not go on from what it has in memory.
  await db.updateTable('exercises').set({ owner: null }).where('code', '=', code).execute();
  const inputs = await db
    .selectFrom('inputs')
    .select(['position', 'input'])
    .where('exercise', '=', code)
    .execute();
  const people = inputs.flatMap(
    ({ input }) => (JSON.parse(input) as { person?: { surname: string } | null }).person?.surname ?? [],
  );
  const attempts = await db
    .selectFrom('attempts')
    .select(['learner', 'outcome'])
    .where('exercise', '=', code)
    .execute();
  if (attempts.length <= 1 && people.every((other) => other === surname)) {
    await db.deleteFrom('exercises').where('code', '=', code).execute();
    return;
  }

  const changed = <Row>(rows: Row[], json: (row: Row) => string | null) =>
    rows.flatMap((row) => {
      const text = json(row);
      return text === null || without(text, surname) === text ? [] : [[row, without(text, surname)] as const];
    });
  for (const [{ position }, input] of changed(inputs, (row) => row.input))
    await db
      .updateTable('inputs')
      .set({ input })
      .where('exercise', '=', code)
      .where('position', '=', position)
      .execute();
  const events = await db
    .selectFrom('events')
    .select(['position', 'event'])
    .where('exercise', '=', code)
    .execute();
  for (const [{ position }, event] of changed(events, (row) => row.event))
    await db
      .updateTable('events')
      .set({ event })
      .where('exercise', '=', code)
      .where('position', '=', position)
      .execute();
  const seats = await db
    .selectFrom('seats')
    .select(['seat', 'person'])
    .where('exercise', '=', code)
    .execute();
  for (const [{ seat }, person] of changed(seats, (row) => row.person))
    await db
      .updateTable('seats')
      .set({ person })
      .where('exercise', '=', code)
      .where('seat', '=', seat)
      .execute();
  for (const [{ learner }, outcome] of changed(attempts, (row) => row.outcome))
    await db
      .updateTable('attempts')
      .set({ outcome })
      .where('exercise', '=', code)
      .where('learner', '=', learner)
      .execute();
  await db
    .deleteFrom('answers')
    .where('exercise', '=', code)
    .where('outcome', 'like', '%"ok":false%')
    .execute();
}
