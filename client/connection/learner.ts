import { readStored, writeStored } from '../app/storage.ts';
import { type Headers, refusalOf, send } from './http.ts';

export const learnerKey = () => readStored<string | null>('learner', null);
export const keepLearnerKey = (key: string | null) => writeStored('learner', key);

let enrolling: Promise<string> | undefined;

/** Requests that set out together must not each make a learner. */
function enrol(): Promise<string> {
  enrolling ??= send<{ key: string }>('POST', 'learners')
    .then(({ key }) => (keepLearnerKey(key), key))
    .finally(() => (enrolling = undefined));
  return enrolling;
}

/** Calls with the key that this browser's progress is kept under, and gets one first if need be. */
export async function withLearner<T>(call: (headers: Headers) => Promise<T>): Promise<T> {
  const key = learnerKey() ?? (await enrol());
  try {
    return await call({ 'X-Learner-Key': key });
  } catch (error) {
    if (refusalOf(error).code !== 'unknown-learner') throw error;
    const current = learnerKey();
    return call({ 'X-Learner-Key': current && current !== key ? current : await enrol() });
  }
}

export const asLearner = <T>(method: string, path: string, body?: unknown): Promise<T> =>
  withLearner((headers) => send<T>(method, path, body, headers));
