import type { Person } from '../../machines/exercise/commands.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import type { Membership } from '../../machines/school/protocol.ts';
import type { Drill, ExamPlan, ExamView, Focus, Progress } from '../../machines/study/practice/protocol.ts';
import type { Marking, Response } from '../../machines/study/tasks/task.ts';
import { paths } from '../app/paths.ts';
import { asLearner } from '../connection/learner.ts';

const exam = (id: string) => `study/exams/${encodeURIComponent(id)}`;

export const study = {
  progress: (job: string) => asLearner<Progress>('GET', `study?${new URLSearchParams({ job })}`),
  nextDrill: (focus: Focus) => asLearner<Drill>('POST', 'study/drills', focus),
  answer: ({ id }: Drill, response?: Response) =>
    asLearner<Marking>('POST', `study/drills/${id}/answer`, { response }),
  beginExam: (plan: ExamPlan) => asLearner<ExamView>('POST', 'study/exams', plan),
  exam: (id: string) => asLearner<ExamView>('GET', exam(id)),
  respond: (id: string, position: number, response: Response) =>
    asLearner('PUT', `${exam(id)}/responses/${position}`, response),
  handIn: (id: string) => asLearner<ExamView>('POST', `${exam(id)}/hand-in`),
  beginPractical: (id: string, person: Person) =>
    asLearner<SeatGrant>('POST', `${exam(id)}/practical`, person),
  membership: () => asLearner<Membership>('GET', 'learners/me'),
  join: (code: string, name: string) => asLearner('PUT', 'learners/me/class', { code, name }),
  beginAssignment: (id: string, person?: Person) =>
    asLearner<{ exam: string } | { grant: SeatGrant }>('POST', `learners/me/assignments/${id}`, { person }),
};

export const practiceOf = (focus: Focus): string =>
  `${paths.practice}?${new URLSearchParams(Object.entries(focus).map(([key, value]) => [key, String(value)]))}`;
