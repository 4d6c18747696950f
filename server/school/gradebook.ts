import { sum } from '../../machines/common/collections.ts';
import { gradeOf } from '../../machines/school/grades.ts';
import type {
  Assignment,
  AssignmentHeading,
  ClassBook,
  Grade,
  Membership,
} from '../../machines/school/protocol.ts';
import { type Lapse, weakArticles } from '../../machines/study/practice/progress.ts';
import { headingOf } from '../../machines/study/search/catalogue.ts';
import type { SchoolClass } from '../store/classes.ts';
import type { Learner } from '../store/learners.ts';
import type { Stores } from '../store/stores.ts';
import { findingsIn } from '../study/attempts.ts';
import type { Exams } from '../study/exams.ts';
import type { StudySurroundings } from '../study/surroundings.ts';

const summaryOf = ({ id, kind, title, due, tries, ...rest }: Assignment): AssignmentHeading => ({
  id,
  kind,
  title,
  due,
  tries,
  inClassOnly: 'inClassOnly' in rest && rest.inClassOnly,
});

/** A class list goes by surname, which is taken to be the last word. */
const sortKey = (name: string) => name.split(' ').toReversed().join(' ');
const czechOrder = new Intl.Collator('cs');

export class Gradebook {
  readonly #around: StudySurroundings & { stores: Stores; exams: Exams };

  constructor(surroundings: StudySurroundings & { stores: Stores; exams: Exams }) {
    this.#around = surroundings;
  }

  async of({ id, code, name }: SchoolClass): Promise<ClassBook> {
    const { stores, attempts, syllabusFor } = this.#around;
    const assignments = await stores.classes.assignments(id);
    const members: ClassBook['members'] = [];
    const lapses: Lapse[] = [];
    for (const learner of await stores.learners.inClass(id)) {
      const grades = await this.#grades(learner, assignments);
      const reviews = [...(await stores.practice.reviews(learner.id)).values()];
      const answered = sum(reviews.map(({ right, wrong }) => right + wrong));
      members.push({
        id: learner.id,
        name: learner.name ?? '',
        joined: learner.token_hash !== null,
        answered,
        grades,
      });
      for (const { articles, wrong } of reviews) lapses.push({ articles, kind: 'misses', times: wrong });
      for (const { articles } of findingsIn(await attempts.of(learner)))
        lapses.push({ articles: articles.slice(0, 1), kind: 'findings', times: 1 });
    }
    const { topics, jobs, bank } = await syllabusFor({ class: null });
    return {
      id,
      code,
      name,
      jobs: jobs.map(headingOf),
      topics: topics.map(headingOf),
      assignments: assignments.map(summaryOf),
      members: members.sort((a, b) => czechOrder.compare(sortKey(a.name), sortKey(b.name))),
      weak: weakArticles(lapses, topics, bank.items),
      questions: await stores.classes.questions(id),
    };
  }

  async membership(learner: Learner): Promise<Membership> {
    const { classes } = this.#around.stores;
    const found = await classes.find('id', learner.class ?? '');
    if (!found) return {};
    const assignments = await classes.assignments(found.id);
    const grades = await this.#grades(learner, assignments);
    return {
      name: learner.name ?? undefined,
      class: {
        name: found.name,
        assignments: assignments.map((assignment, index) => ({
          ...summaryOf(assignment),
          grade: grades[index] ?? { tries: 0 },
        })),
      },
    };
  }

  async #grades(learner: Learner, assignments: Assignment[]): Promise<Grade[]> {
    const sat = await this.#around.exams.summaries(learner);
    const worked = await this.#around.attempts.of(learner);
    return assignments.map(({ id, kind }) =>
      gradeOf(
        kind === 'exam'
          ? sat
              .filter(({ assignment }) => assignment === id)
              .map(({ id: exam, result }) => ({ exam, percent: result?.percent, passed: result?.passed }))
          : worked
              .filter(({ assignment }) => assignment === id)
              .map(({ exercise, outcome }) => ({
                exercise,
                percent: outcome?.marks?.total,
                passed: outcome?.marks?.passed,
              })),
      ),
    );
  }
}
