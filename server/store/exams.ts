import type { Paper } from '../../machines/study/practice/paper.ts';
import type { ExamPlan } from '../../machines/study/practice/protocol.ts';
import type { Marking, Response } from '../../machines/study/tasks/task.ts';
import { noteAnswers } from './practice.ts';
import { type Db, FORMAT, type Tables } from './tables.ts';

export interface Exam {
  id: string;
  learner: string;
  assignment?: string;
  plan: ExamPlan;
  paper: Paper;
  startedAt: number;
  endsAt: number;
  /** Present once it has been handed in. */
  markings?: Marking[];
  /** The code of its practical exercise, once that has begun. */
  practical?: string;
}

const examOf = (row: Tables['exams']): Exam => ({
  id: row.id,
  learner: row.learner,
  assignment: row.assignment ?? undefined,
  plan: JSON.parse(row.plan) as ExamPlan,
  paper: JSON.parse(row.paper) as Paper,
  startedAt: row.started_at,
  endsAt: row.ends_at,
  markings: row.markings === null ? undefined : (JSON.parse(row.markings) as Marking[]),
  practical: row.practical ?? undefined,
});

export class ExamStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async add({ id, learner, assignment, plan, paper, startedAt, endsAt }: Exam): Promise<void> {
    const documents = { format: FORMAT, plan: JSON.stringify(plan), paper: JSON.stringify(paper) };
    await this.#db
      .insertInto('exams')
      .values({ id, learner, assignment, ...documents, started_at: startedAt, ends_at: endsAt })
      .execute();
  }

  async find(learner: string, id: string): Promise<Exam | undefined> {
    const row = await this.#of(learner).where('id', '=', id).executeTakeFirst();
    return row && examOf(row);
  }

  /** Newest first. */
  async all(learner: string): Promise<Exam[]> {
    return (await this.#of(learner).orderBy('started_at', 'desc').orderBy('id').execute()).map(examOf);
  }

  async responses({ id, paper }: Exam): Promise<(Response | null)[]> {
    const rows = await this.#db.selectFrom('responses').selectAll().where('exam', '=', id).execute();
    const given = new Map(rows.map(({ position, response }) => [position, JSON.parse(response) as Response]));
    return paper.map((_, position) => given.get(position) ?? null);
  }

  /** False if the paper was closed before `now`. */
  respond(exam: string, position: number, given: Response, now: number): Promise<boolean> {
    const response = JSON.stringify(given);
    return this.#db.transaction().execute(async (db) => {
      const open = await db
        .selectFrom('exams')
        .select('id')
        .where('id', '=', exam)
        .where('ends_at', '>', now)
        .executeTakeFirst();
      if (!open) return false;
      await db
        .insertInto('responses')
        .values({ exam, position, response })
        .onConflict((conflict) => conflict.columns(['exam', 'position']).doUpdateSet({ response }))
        .execute();
      return true;
    });
  }

  async close(id: string, now: number): Promise<void> {
    await this.#db
      .updateTable('exams')
      .set({ ends_at: now })
      .where('id', '=', id)
      .where('ends_at', '>', now)
      .execute();
  }

  /** `answered` are those that count towards repetition. */
  mark({ id, learner, endsAt }: Exam, markings: Marking[], answered: Marking[]): Promise<void> {
    return this.#db.transaction().execute(async (db) => {
      const { numUpdatedRows } = await db
        .updateTable('exams')
        .set({ markings: JSON.stringify(markings) })
        .where('id', '=', id)
        .where('markings', 'is', null)
        .executeTakeFirstOrThrow();
      if (numUpdatedRows > 0n) await noteAnswers(db, learner, answered, endsAt);
    });
  }

  /** False if it has one already. */
  async setPractical(id: string, practical: string): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable('exams')
      .set({ practical })
      .where('id', '=', id)
      .where('practical', 'is', null)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0n;
  }

  #of(learner: string) {
    return this.#db.selectFrom('exams').selectAll().where('learner', '=', learner);
  }
}
