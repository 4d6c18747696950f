import { randomUUID } from 'node:crypto';
import type { Person } from '../../machines/exercise/commands.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import { minutesFor, resultOf, setPaper } from '../../machines/study/practice/paper.ts';
import type { ExamPlan, ExamSummary, ExamView } from '../../machines/study/practice/protocol.ts';
import type { Marking, Response } from '../../machines/study/tasks/task.ts';
import type { Library } from '../content/library.ts';
import type { Hall } from '../exercises/hall.ts';
import { refused } from '../exercises/refused.ts';
import { inSlices } from '../slices.ts';
import type { Attempt } from '../store/attempts.ts';
import type { Exam, ExamStore } from '../store/exams.ts';
import type { Learner } from '../store/learners.ts';
import { freshRandom, type StudySurroundings } from './surroundings.ts';
import { jobIn } from './syllabus.ts';

type Surroundings = StudySurroundings & { hall: Hall; library: Library };

function summaryOf(
  { id, plan, startedAt, assignment, markings, practical }: Exam,
  attempts: Attempt[],
): ExamSummary {
  const marks = attempts.find(({ exercise }) => exercise === practical)?.outcome?.marks;
  return { id, plan, startedAt, assignment, result: markings && resultOf(plan, markings, marks) };
}

/** Timed exams. The paper and its answers stay here until it is handed in or its time is up. */
export class Exams {
  readonly #store: ExamStore;
  readonly #around: Surroundings;

  constructor(store: ExamStore, surroundings: Surroundings) {
    this.#store = store;
    this.#around = surroundings;
  }

  /** Refuses a plan that names a job, topic or lesson which does not exist. */
  async check({ job, topics, practical }: ExamPlan): Promise<void> {
    const { syllabusFor, library } = this.#around;
    const syllabus = await syllabusFor({ class: null });
    jobIn(syllabus, job);
    if (topics.some((topic) => !syllabus.topics.some(({ id }) => id === topic)))
      throw refused('malformed-request', { field: 'topics' });
    if (practical && !library.scenarios.some(({ scenario }) => scenario.id === practical))
      throw refused('unknown-scenario');
  }

  /** `first` are items that the paper must have. */
  async begin(
    learner: Learner,
    plan: ExamPlan,
    assigned?: { id: string; first: string[] },
  ): Promise<ExamView> {
    await this.check(plan);
    const syllabus = await this.#around.syllabusFor(learner, assigned?.first);
    const job = jobIn(syllabus, plan.job);
    const paper = await inSlices(setPaper(syllabus.bank, plan, job, assigned?.first ?? [], freshRandom()));
    if (paper.length === 0) throw refused('nothing-to-practise');
    const minutes = plan.minutes ?? minutesFor(paper);
    const startedAt = this.#around.wall.date();
    const exam = {
      id: randomUUID(),
      learner: learner.id,
      paper,
      startedAt,
      endsAt: startedAt + minutes * 60_000,
    };
    await this.#store.add({ ...exam, plan: { ...plan, minutes }, assignment: assigned?.id });
    return this.view(learner, exam.id);
  }

  /** Newest first. */
  async summaries(learner: Learner): Promise<ExamSummary[]> {
    const attempts = await this.#around.attempts.of(learner);
    const summaries = [];
    for (const exam of await this.#store.all(learner.id))
      summaries.push(summaryOf(await this.#markedIfOver(learner, exam), attempts));
    return summaries;
  }

  async view(learner: Learner, id: string): Promise<ExamView> {
    const { attempts, wall, syllabusFor } = this.#around;
    const exam = await this.#markedIfOver(learner, await this.#find(learner, id));
    const worked = await attempts.of(learner);
    const attempt = worked.find(({ exercise }) => exercise === exam.practical);
    return {
      ...summaryOf(exam, worked),
      candidate: learner.name ?? attempt?.surname,
      job: (await syllabusFor(learner)).jobs.find((job) => job.id === exam.plan.job)?.title,
      millisecondsLeft: Math.max(0, exam.endsAt - wall.date()),
      prompts: exam.paper.map(({ task }) => task.prompt),
      responses: await this.#store.responses(exam),
      markings: exam.markings,
      practical: attempt && { code: attempt.exercise, seat: attempt.post, marks: attempt.outcome?.marks },
    };
  }

  async respond(learner: Learner, id: string, position: number, response: Response): Promise<void> {
    const { paper, markings } = await this.#find(learner, id);
    if (!paper[position]) throw refused('not-found');
    if (markings || !(await this.#store.respond(id, position, response, this.#around.wall.date())))
      throw refused('exam-over');
  }

  async handIn(learner: Learner, id: string): Promise<ExamView> {
    await this.#find(learner, id);
    await this.#store.close(id, this.#around.wall.date());
    return this.view(learner, id);
  }

  /** There is one try. Asked again while it runs, this gives the same seat a new token. */
  async beginPractical(learner: Learner, id: string, person: Person): Promise<SeatGrant> {
    const { hall, attempts } = this.#around;
    const { plan, markings, practical, assignment } = await this.#markedIfOver(
      learner,
      await this.#find(learner, id),
    );
    if (!plan.practical) throw refused('not-found');
    if (!markings) throw refused('exam-not-over');
    if (practical) return hall.regrant(practical);
    const grant = await hall.create({ scenario: plan.practical, settings: { mode: 'exam' }, solo: person });
    if (!(await this.#store.setPractical(id, grant.code))) return this.beginPractical(learner, id, person);
    await attempts.begin(learner, grant, person.surname, assignment);
    return grant;
  }

  async #find(learner: Learner, id: string): Promise<Exam> {
    const exam = await this.#store.find(learner.id, id);
    if (!exam) throw refused('not-found');
    return exam;
  }

  async #markedIfOver(learner: Learner, exam: Exam): Promise<Exam> {
    if (exam.markings || exam.endsAt > this.#around.wall.date()) return exam;
    const { bank } = await this.#around.syllabusFor(learner);
    const responses = await this.#store.responses(exam);
    const markings: Marking[] = [];
    for (const [position, { item, task }] of exam.paper.entries())
      markings.push(await inSlices(bank.mark(item, task, responses[position] ?? undefined)));
    await this.#store.mark(
      exam,
      markings,
      markings.filter((_, position) => responses[position]),
    );
    return { ...exam, markings };
  }
}
