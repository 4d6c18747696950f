import type { Person } from '../../machines/exercise/commands.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import type { Assignment, AssignmentDocument } from '../../machines/school/protocol.ts';
import type { Library } from '../content/library.ts';
import { insistOnScenario } from '../editor/read-texts.ts';
import type { Hall } from '../exercises/hall.ts';
import { refused } from '../exercises/refused.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import type { SchoolClass } from '../store/classes.ts';
import type { Learner } from '../store/learners.ts';
import type { Stores } from '../store/stores.ts';
import type { Attempts } from '../study/attempts.ts';
import type { Exams } from '../study/exams.ts';
import { itemOf } from './own-questions.ts';

interface Surroundings {
  stores: Stores;
  library: Library;
  hall: Hall;
  exams: Exams;
  attempts: Attempts;
  wall: WallClock;
}

/** What a class has been set, and the starting of it. */
export class Assignments {
  readonly #around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#around = surroundings;
  }

  async set({ id }: SchoolClass, assignment: AssignmentDocument): Promise<{ id: string }> {
    const { stores, library, exams, wall } = this.#around;
    if (assignment.kind === 'exam') await exams.check(assignment.plan);
    else if (typeof assignment.scenario !== 'string') insistOnScenario(assignment.scenario, library);
    else if (!library.scenarios.some(({ scenario }) => scenario.id === assignment.scenario))
      throw refused('unknown-scenario');
    return { id: await stores.classes.assign(id, assignment, wall.date()) };
  }

  /** The instructor runs it live. Members who take a seat are marked for it. */
  async run({ id }: SchoolClass, assignmentId: string, copies: boolean): Promise<SeatGrant> {
    const assignment = await this.#find(id, assignmentId);
    if (assignment.kind !== 'scenario') throw refused('not-found');
    const { scenario, settings } = assignment;
    return this.#around.hall.create({ scenario, settings, copies }, { assignment: assignment.id });
  }

  /** A member works it by himself. What he has left unfinished is taken up again, and costs no try. */
  begin(learner: Learner, id: string, person?: Person): Promise<{ exam: string } | { grant: SeatGrant }> {
    const { stores, hall, exams, attempts } = this.#around;
    // Tries are counted and begun in one step.
    return stores.exclusively(async () => {
      const assignment = await this.#find(learner.class ?? '', id);
      const insistOnTry = (used: unknown[]) => {
        if (used.length >= (assignment.tries ?? Infinity)) throw refused('no-tries-left');
      };
      if (assignment.kind === 'exam') {
        const sat = (await exams.summaries(learner)).filter((exam) => exam.assignment === id);
        const open = sat.find(({ result }) => result?.passed === undefined);
        if (open) return { exam: open.id };
        insistOnTry(sat);
        const first = assignment.ownQuestions
          ? (await stores.classes.questions(learner.class ?? '')).map(itemOf)
          : [];
        return { exam: (await exams.begin(learner, assignment.plan, { id, first })).id };
      }
      if (assignment.inClassOnly) throw refused('instructor-only');
      if (!person) throw refused('malformed-request', { field: 'person' });
      const worked = (await attempts.of(learner)).filter((attempt) => attempt.assignment === id);
      for (const { exercise } of worked.filter(({ outcome }) => !outcome)) {
        const lobby = await hall.lobby(exercise);
        if (lobby.solo && lobby.phase !== 'ended') return { grant: await hall.regrant(exercise) };
      }
      insistOnTry(worked);
      const grant = await hall.create({
        scenario: assignment.scenario,
        settings: assignment.settings,
        solo: person,
      });
      await attempts.begin(learner, grant, person.surname, id);
      return { grant };
    });
  }

  /** Notes a seat that a learner has taken, for his class's assignment if the exercise is run for one. */
  async seated(learner: Learner, grant: SeatGrant, { surname }: Person): Promise<void> {
    const { stores, attempts } = this.#around;
    const { assignment } = await stores.exercises.originOf(grant.code);
    const own = await stores.classes.assignments(learner.class ?? '');
    await attempts.begin(learner, grant, surname, own.find(({ id }) => id === assignment)?.id);
  }

  async #find(schoolClass: string, id: string): Promise<Assignment> {
    const found = (await this.#around.stores.classes.assignments(schoolClass)).find(
      (assignment) => assignment.id === id,
    );
    if (!found) throw refused('not-found');
    return found;
  }
}
