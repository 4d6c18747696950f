import { randomUUID } from 'node:crypto';
import type {
  Assignment,
  AssignmentDocument,
  ClassHeading,
  OwnQuestion,
} from '../../machines/school/protocol.ts';
import { type Db, FORMAT, type Tables } from './tables.ts';

export type SchoolClass = Tables['classes'];

/** Classes, with what their instructors have set for them. Lists are oldest first. */
export class ClassStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add(schoolClass: SchoolClass): Promise<void> {
    await this.#db.insertInto('classes').values(schoolClass).execute();
  }

  find(key: 'id' | 'code', value: string): Promise<SchoolClass | undefined> {
    return this.#db.selectFrom('classes').selectAll().where(key, '=', value).executeTakeFirst();
  }

  ownedBy(owner: string): Promise<ClassHeading[]> {
    return this.#db
      .selectFrom('classes')
      .select(['id', 'code', 'name'])
      .where('owner', '=', owner)
      .orderBy('created_at')
      .orderBy('id')
      .execute();
  }

  /** Its members become guests, with their progress and without their names. */
  remove(id: string): Promise<void> {
    return this.#db.transaction().execute(async (db) => {
      await db.deleteFrom('learners').where('class', '=', id).where('token_hash', 'is', null).execute();
      await db.updateTable('learners').set({ name: null }).where('class', '=', id).execute();
      await db.deleteFrom('classes').where('id', '=', id).execute();
    });
  }

  async assign(schoolClass: string, assignment: AssignmentDocument, now: number): Promise<string> {
    const row = { id: randomUUID(), class: schoolClass, format: FORMAT, created_at: now };
    await this.#db
      .insertInto('assignments')
      .values({ ...row, assignment: JSON.stringify(assignment) })
      .execute();
    return row.id;
  }

  async assignments(schoolClass: string): Promise<Assignment[]> {
    const rows = await this.#db
      .selectFrom('assignments')
      .selectAll()
      .where('class', '=', schoolClass)
      .orderBy('created_at')
      .orderBy('id')
      .execute();
    return rows.map(({ id, assignment }) => ({ ...(JSON.parse(assignment) as AssignmentDocument), id }));
  }

  async addQuestion(schoolClass: string, question: Omit<OwnQuestion, 'id'>, now: number): Promise<string> {
    const row = { id: randomUUID(), class: schoolClass, format: FORMAT, created_at: now };
    await this.#db
      .insertInto('class_questions')
      .values({ ...row, question: JSON.stringify(question) })
      .execute();
    return row.id;
  }

  async questions(schoolClass: string): Promise<OwnQuestion[]> {
    const rows = await this.#db
      .selectFrom('class_questions')
      .selectAll()
      .where('class', '=', schoolClass)
      .orderBy('created_at')
      .orderBy('id')
      .execute();
    return rows.map(({ id, question }) => ({ ...(JSON.parse(question) as OwnQuestion), id }));
  }

  async withdraw(table: 'assignments' | 'class_questions', schoolClass: string, id: string): Promise<void> {
    await this.#db.deleteFrom(table).where('class', '=', schoolClass).where('id', '=', id).execute();
  }

  /** Whether the exercise was worked for an assignment of one of this instructor's classes. */
  async wasSetBy(owner: string, exercise: string): Promise<boolean> {
    const found = await this.#db
      .selectFrom('attempts')
      .innerJoin('assignments', 'assignments.id', 'attempts.assignment')
      .innerJoin('classes', 'classes.id', 'assignments.class')
      .select('exercise')
      .where('exercise', '=', exercise)
      .where('owner', '=', owner)
      .executeTakeFirst();
    return found !== undefined;
  }
}
