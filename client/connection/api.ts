import type {
  ApiError,
  CreateExercise,
  DebriefAnswer,
  Lobby,
  ScenarioListing,
  SeatGrant,
  SharedContent,
  TakeSeat,
} from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';

const UNREACHABLE: Refusal = { code: 'unreachable' };

class RequestRefused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.code);
  }
}

/** The server's reason for a failed request, if it gave one. */
export const refusalOf = (error: unknown): Refusal =>
  error instanceof RequestRefused ? error.refusal : UNREACHABLE;

export async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`/api/${path}`, init);
  const body: unknown = await response.json();
  if (!response.ok) throw new RequestRefused((body as Partial<ApiError>).error ?? UNREACHABLE);
  return body as T;
}

const post = <T>(path: string, body: unknown) =>
  request<T>(path, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });

const exercise = (code: string) => `exercises/${encodeURIComponent(code)}`;

export const api = {
  scenarios: () => request<ScenarioListing[]>('scenarios'),
  content: () => request<SharedContent>('content'),
  createExercise: (body: CreateExercise) => post<SeatGrant>('exercises', body),
  lobby: (code: string) => request<Lobby>(exercise(code)),
  takeSeat: (code: string, body: TakeSeat) => post<SeatGrant>(`${exercise(code)}/seats`, body),
  debrief: ({ code, token }: SeatGrant) =>
    request<DebriefAnswer>(`${exercise(code)}/debrief`, { headers: { Authorization: `Bearer ${token}` } }),
};
