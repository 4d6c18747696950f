import { Archive } from './exercises/archive.ts';
import { Boards } from './exercises/boards.ts';
import { Hall, type HallOptions } from './exercises/hall.ts';
import { Accounts } from './school/accounts.ts';
import { Assignments } from './school/assignments.ts';
import { Classes } from './school/classes.ts';
import { Gradebook } from './school/gradebook.ts';
import { asQuestion, itemOf } from './school/own-questions.ts';
import { PersonalData } from './school/personal-data.ts';
import type { Stores } from './store/stores.ts';
import { Attempts } from './study/attempts.ts';
import { Exams } from './study/exams.ts';
import { Learners } from './study/learners.ts';
import { Practice } from './study/practice.ts';
import type { StudySurroundings } from './study/surroundings.ts';
import { loadSyllabus, type Syllabus } from './study/syllabus.ts';

/** All that the server can do. HTTP and sockets only translate to and from these. */
export function createServices(stores: Stores, options: Omit<HallOptions, 'store'>) {
  const { library, wall } = options;
  const hallOptions = { ...options, store: stores.exercises };
  const hall = new Hall(hallOptions);
  const archive = new Archive(hall, hallOptions);
  const attempts = new Attempts(stores.attempts, archive, wall);

  // The handbook and the questions are read when they are first needed.
  let loaded: Promise<Syllabus> | undefined;
  const syllabusFor: StudySurroundings['syllabusFor'] = async (learner, released = []) => {
    const syllabus = await (loaded ??= loadSyllabus(library));
    const own = await stores.classes.questions(learner.class ?? '');
    const open = own.filter((question) => !question.examOnly || released.includes(itemOf(question)));
    return { ...syllabus, bank: syllabus.bank.adding(open.map(asQuestion)) };
  };

  const study = { syllabusFor, attempts, wall };
  const exams = new Exams(stores.exams, { ...study, hall, library });
  return {
    stores,
    library,
    wall,
    hallOptions,
    hall,
    archive,
    attempts,
    exams,
    boards: new Boards(hall, archive, stores.exercises),
    learners: new Learners(stores.learners, wall),
    practice: new Practice(stores.practice, study),
    accounts: new Accounts(stores.accounts, wall),
    classes: new Classes(stores, wall),
    assignments: new Assignments({ stores, library, hall, exams, attempts, wall }),
    gradebook: new Gradebook({ ...study, stores, exams }),
    personalData: new PersonalData({ stores, hall, exams, attempts }),
  };
}

export type Services = ReturnType<typeof createServices>;
