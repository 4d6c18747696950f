import type { EditorFault } from '../../machines/editor/protocol.ts';
import type { ApiError } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';

const UNREACHABLE: Refusal = { code: 'unreachable' };

class RequestRefused extends Error {
  constructor(
    readonly refusal: Refusal,
    readonly faults?: EditorFault[],
  ) {
    super(refusal.code);
  }
}

/** The server's reason for a failed request, if it gave one. */
export const refusalOf = (error: unknown): Refusal =>
  error instanceof RequestRefused ? error.refusal : UNREACHABLE;

/** What is wrong with a file that was sent, if that was the reason. */
export const faultsOf = (error: unknown): EditorFault[] | undefined =>
  error instanceof RequestRefused ? error.faults : undefined;

export type Headers = Record<string, string>;

async function answerTo(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${path}`, init);
  if (response.ok) return response;
  const { error, faults } = (await response.json()) as Partial<ApiError> & { faults?: EditorFault[] };
  throw new RequestRefused(error ?? UNREACHABLE, faults);
}

export const request = async <T>(path: string, init?: RequestInit): Promise<T> =>
  (await (await answerTo(path, init)).json()) as T;

export const send = <T>(method: string, path: string, body?: unknown, headers: Headers = {}): Promise<T> =>
  request<T>(path, {
    method,
    headers: body === undefined ? headers : { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });

export const upload = <T>(path: string, file: File): Promise<T> =>
  request<T>(path, { method: 'POST', body: file, headers: { 'Content-Type': 'application/octet-stream' } });

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only once the person has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function download(path: string, headers?: Headers): Promise<void> {
  const response = await answerTo(path, { headers });
  const name = /filename="(.+)"/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
  saveFile(await response.blob(), name ?? 'vypravka');
}
