import type { Language } from '../../machines/common/text.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import type { RuleSetId, SignalList } from '../../machines/etcs/list/schema.ts';
import type { BundledDesign, Design, UnusableDesign } from '../../machines/etcs/report.ts';
import { request, saveFile } from '../connection/http.ts';

export type DownloadFormat = 'csv' | 'xlsx' | 'json' | 'list';

export const loadDesigns = () => request<BundledDesign[]>('etcs/designs');

const UNUSABLE = 422;

/** Resolves with the faults of a file that the server could not use, and rejects if it gave no such answer. */
async function send(
  path: string,
  query: Record<string, string>,
  body: BodyInit,
): Promise<Response | UnusableDesign> {
  const response = await fetch(`/api/etcs/${path}?${new URLSearchParams(query)}`, { method: 'POST', body });
  if (response.status === UNUSABLE) return (await response.json()) as UnusableDesign;
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response;
}

export async function uploadDesign(file: File, rules: RuleSetId): Promise<Design | UnusableDesign> {
  const answer = await send('read', { name: file.name, rules }, file);
  return answer instanceof Response ? ((await answer.json()) as Design) : answer;
}

/** Leaves the browser time to fetch the address before it is freed. */
function withAddress(content: Blob, open: (address: string) => void): void {
  const address = URL.createObjectURL(content);
  open(address);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export const openPage = (html: string): void =>
  withAddress(new Blob([html], { type: 'text/html' }), (address) => window.open(address));

/** A shortened length may be valid only under the terms that the list was written for, as in `own`. */
export async function download(
  own: SignalList,
  list: SignalList,
  format: DownloadFormat,
  lang: Language,
): Promise<UnusableDesign | undefined> {
  const { rules, infrastructure } = list;
  const query = { format, lang, under: rules, ...(infrastructure && { infrastructure }) };
  const answer = await send('table', query, JSON.stringify(readSignalList(list).ok ? list : own));
  if (!(answer instanceof Response)) return answer;
  const name = /filename="?([\w.-]+)/.exec(answer.headers.get('content-disposition') ?? '')?.[1] ?? format;
  saveFile(await answer.blob(), name);
  return undefined;
}
