import type { Checkup, TrainEntry, Trial } from '../../machines/editor/protocol.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Heading } from '../../machines/study/search/answer.ts';
import { request, send, upload } from '../connection/http.ts';

const base64Of = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(',')[1] ?? '');
    reader.onerror = () => reject(new Error(reader.error?.message));
    reader.readAsDataURL(file);
  });

export const editor = {
  check: (texts: ScenarioTexts) => send<Checkup>('POST', 'editor/check', texts),
  try: (texts: ScenarioTexts) => send<Trial>('POST', 'editor/try', texts),
  layouts: () => request<Heading[]>('editor/layouts'),
  bundled: async (folder: 'layouts' | 'scenarios', id: string) =>
    (await request<{ text: string }>(`editor/${folder}/${encodeURIComponent(id)}`)).text,
  /** The server knows the encodings that people's files come in. */
  decode: async (file: File) => (await upload<{ text: string }>('editor/decode', file)).text,
  timetable: async (texts: ScenarioTexts, file: File) =>
    (
      await send<{ trains: TrainEntry[] }>('POST', 'editor/timetable', {
        texts,
        base64: await base64Of(file),
      })
    ).trains,
};
