import type { Seconds } from '../../machines/common/time.ts';
import type {
  Board,
  Branch,
  Control,
  CreateExercise,
  DebriefAnswer,
  Lobby,
  Replay,
  ScenarioListing,
  ScenarioTexts,
  SeatGrant,
  SharedContent,
  TakeSeat,
} from '../../machines/exercise/protocol.ts';
import type { CourseProgress } from '../../machines/school/protocol.ts';
import { download, type Headers, request, send } from './http.ts';
import { asLearner, learnerKey } from './learner.ts';

/** Without a token, the server goes by an instructor's cookie. */
export interface Access {
  code: string;
  token?: string;
}

const exercise = (code: string) => `exercises/${encodeURIComponent(code)}`;
const bearer = ({ token }: Access): Headers => (token ? { Authorization: `Bearer ${token}` } : {});
const about = <T>(access: Access, part: string, method = 'GET', body?: unknown) =>
  send<T>(method, `${exercise(access.code)}/${part}`, body, bearer(access));

export const api = {
  scenarios: () => request<ScenarioListing[]>('scenarios'),
  /** A visitor who has done nothing yet is given no key for this. */
  course: (): Promise<CourseProgress> =>
    learnerKey() ? asLearner('GET', 'learners/me/course') : Promise.resolve({}),
  content: () => request<SharedContent>('content'),
  addresses: () => request<string[]>('addresses'),
  createExercise: (body: CreateExercise) =>
    (body.solo ? asLearner : send)<SeatGrant>('POST', 'exercises', body),
  lobby: (code: string) => request<Lobby>(exercise(code)),
  takeSeat: (code: string, body: TakeSeat) => asLearner<SeatGrant>('POST', `${exercise(code)}/seats`, body),
  debrief: (access: Access) => about<DebriefAnswer>(access, 'debrief'),
  replay: (access: Access) => about<Replay>(access, 'replay'),
  branches: (access: Access) => about<Branch[]>(access, 'branches'),
  rewind: (access: Access, at: Seconds) => about<Branch>(access, 'branches', 'POST', { at }),
  scenarioOf: (access: Access) => about<ScenarioTexts>(access, 'scenario'),
  projector: (access: Access) => about<SeatGrant>(access, 'projector', 'POST'),
  board: (access: Access) => about<Board>(access, 'board'),
  controlBoard: (access: Access, control: Control) => about<object>(access, 'board', 'POST', control),
  downloadMarks: (access: Access, query: string) =>
    download(`${exercise(access.code)}/marks?${query}`, bearer(access)),
};
