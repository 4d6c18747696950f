import { checkShape } from '../../machines/common/checked.ts';
import type { Topic } from '../../machines/study/handbook.ts';
import { type Job, jobsSchema } from '../../machines/study/jobs.ts';
import { type Question, questionFileSchema } from '../../machines/study/questions.ts';
import { lessonsSchema } from '../../machines/study/search/lessons.ts';
import { Bank } from '../../machines/study/tasks/bank.ts';
import { readBundled, readD2Data } from '../content/bundled.ts';
import { loadHandbook } from '../content/handbook.ts';
import type { Library } from '../content/library.ts';
import { refused } from '../exercises/refused.ts';

export interface Syllabus {
  bank: Bank;
  topics: Topic[];
  jobs: Job[];
}

export async function loadQuestions(): Promise<Question[]> {
  const sources = await readBundled('questions');
  return sources.flatMap((source) => source.accept(checkShape(questionFileSchema, source.data)).questions);
}

export async function loadSyllabus({ scenarios, phrases, rules }: Library): Promise<Syllabus> {
  const topics = await loadHandbook();
  const listed = (await readD2Data('lessons.yaml', lessonsSchema)).lessons;
  const lessons = scenarios.map((lesson) => ({
    ...lesson,
    drills: listed.find(({ id }) => id === lesson.scenario.id)?.drills ?? [],
  }));
  const questions = await loadQuestions();
  return {
    topics,
    bank: new Bank({ topics, lessons, questions, rules, phrasebook: phrases.phrasebook }),
    jobs: (await readD2Data('jobs.yaml', jobsSchema)).jobs,
  };
}

export function jobIn({ jobs }: Syllabus, id: string): Job {
  const job = jobs.find((candidate) => candidate.id === id);
  if (!job) throw refused('malformed-request', { field: 'job' });
  return job;
}
