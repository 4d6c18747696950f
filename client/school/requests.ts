import type { z } from 'zod';
import type { ScenarioTexts, SeatGrant } from '../../machines/exercise/protocol.ts';
import type {
  assignmentSchema,
  ClassBook,
  ClassHeading,
  OwnQuestion,
  School,
} from '../../machines/school/protocol.ts';
import type { ExamView } from '../../machines/study/practice/protocol.ts';
import { download, request, send, upload } from '../connection/http.ts';

export const school = {
  overview: () => request<School>('school'),
  signUp: (form: { invitation: string; login: string; name: string; password: string }) =>
    send('POST', 'school/accounts', form),
  signIn: (login: string, password: string) => send('POST', 'school/session', { login, password }),
  signOut: () => send('DELETE', 'school/session'),
  invite: () => send<{ invitation: string }>('POST', 'school/invitations'),
  downloadData: () => download('school/data'),
  erase: () => send('DELETE', 'school/account'),
  scenario: (id: string) =>
    request<{ id: string; title: string; texts: ScenarioTexts }>(`school/scenarios/${id}`),
  saveScenario: (id: string, title: string, texts: ScenarioTexts) =>
    send('PUT', `school/scenarios/${id}`, { title, texts }),
  removeScenario: (id: string) => send('DELETE', `school/scenarios/${id}`),
  found: (name: string) => send<ClassHeading>('POST', 'classes', { name }),
};

export function classAt(id: string) {
  const path = (...parts: string[]) => ['classes', id, ...parts].map(encodeURIComponent).join('/');
  return {
    book: () => request<ClassBook>(path()),
    erase: () => send('DELETE', path()),
    downloadMarks: (query: string) => download(`${path('marks')}?${query}`),
    readList: (file: File) => upload<{ read: number; added: number }>(path('list'), file),
    assign: (assignment: z.input<typeof assignmentSchema>) => send('POST', path('assignments'), assignment),
    run: (assignment: string, copies: boolean) =>
      send<SeatGrant>('POST', path('assignments', assignment, 'exercises'), { copies }),
    addQuestion: (question: Omit<OwnQuestion, 'id'>) => send('POST', path('questions'), question),
    remove: (what: 'assignments' | 'questions' | 'members', which: string) =>
      send('DELETE', path(what, which)),
    exam: (member: string, exam: string) => request<ExamView>(path('members', member, 'exams', exam)),
    downloadData: (member: string) => download(path('members', member, 'data')),
    newKey: (member: string) => send<{ key: string }>('POST', path('members', member, 'key')),
  };
}

/** What each part of a class's screen gets. */
export interface ClassProps {
  book: ClassBook;
  requests: ReturnType<typeof classAt>;
  reload: () => void;
}
