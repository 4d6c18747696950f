import { AccountStore } from './accounts.ts';
import { AttemptStore } from './attempts.ts';
import { ClassStore } from './classes.ts';
import { ExamStore } from './exams.ts';
import { LearnerStore } from './learners.ts';
import { PracticeStore } from './practice.ts';
import { ScenarioStore } from './scenarios.ts';
import { Store } from './store.ts';
import type { Database } from './database.ts';

export function storesIn(database: Database) {
  const { db } = database;
  return {
    db,
    exclusively: database.exclusively,
    exercises: new Store(database),
    accounts: new AccountStore(db),
    attempts: new AttemptStore(db),
    classes: new ClassStore(db),
    exams: new ExamStore(db),
    learners: new LearnerStore(db),
    practice: new PracticeStore(db),
    scenarios: new ScenarioStore(db),
  };
}

export type Stores = ReturnType<typeof storesIn>;
