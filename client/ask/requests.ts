import type { Text } from '../../machines/common/text.ts';
import type { Guide } from '../../machines/study/guides.ts';
import type { CopyStatus, ImportReport } from '../../machines/study/rulebook/copy.ts';
import type { Answer, CardView, Contents } from '../../machines/study/search/answer.ts';
import { request } from '../connection/http.ts';

export const loadAnswer = (question: string) =>
  request<Answer>(`assistant/ask?${new URLSearchParams({ q: question })}`);
export const loadContents = () => request<Contents>('assistant/contents');
export const loadCard = (id: string) => request<CardView>(`assistant/cards/${encodeURIComponent(id)}`);
export const loadGuide = (id: string) => request<Guide>(`assistant/guides/${encodeURIComponent(id)}`);
export const loadCopyStatus = () => request<CopyStatus & { mayReplace: boolean }>('assistant/rulebook');

export type Upload = { report: ImportReport } | { faults: { line?: number; message: Text }[] };

/** A file that cannot be used is an outcome; any other failure is thrown. */
export async function uploadCopy(file: File): Promise<Upload> {
  const query = new URLSearchParams({ name: file.name });
  const response = await fetch(`/api/assistant/rulebook?${query}`, { method: 'PUT', body: file });
  if (response.ok) return { report: (await response.json()) as ImportReport };
  if (response.status === 422) return (await response.json()) as Upload;
  throw new Error(response.statusText);
}
