import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import type { Refusal } from '../../machines/exercise/view.ts';
import { Unusable } from '../content/unusable.ts';
import { faultsOf } from '../content/worded-faults.ts';
import { refusal, refusalFor } from '../exercises/refused.ts';
import type { WordRefusal } from './api-error.ts';

/** Any other refusal is a 400. */
const STATUS: Record<string, number> = {
  'not-seated': 401,
  'not-signed-in': 401,
  'unknown-learner': 401,
  'wrong-password': 401,
  'foreign-origin': 403,
  'instructor-only': 403,
  'rulebook-local-only': 403,
  'solo-exercise': 403,
  'unknown-class': 404,
  'unknown-invitation': 404,
  'unknown-key': 404,
  'exam-over': 409,
  'exam-not-over': 409,
  'login-taken': 409,
  'name-taken': 409,
  'no-tries-left': 409,
  'task-replaced': 409,
  'too-many-sign-ins': 429,
  'not-found': 404,
  'unknown-exercise': 404,
  'unknown-scenario': 404,
  'post-taken': 409,
  'exercise-ended': 409,
  'exercise-not-ended': 409,
  'newer-format': 409,
  'request-too-large': 413,
  'too-many-requests': 429,
  'internal-error': 500,
  'client-not-built': 503,
  interrupted: 503,
  'storage-failed': 503,
  'too-many-exercises': 503,
};

/** Express and its body parser blame the caller by a status of 4xx. */
function callersFault(error: unknown): Refusal | undefined {
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status >= 500) return undefined;
  if (status === 413)
    return refusal('request-too-large', { limit: String((error as { limit: number }).limit / 1024) });
  return refusal(error instanceof URIError ? 'malformed-address' : 'malformed-body');
}

export function answerErrors(word: WordRefusal, log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);
    if (error instanceof Unusable) {
      request.resume();
      return void response.status(422).json({ faults: faultsOf(error) });
    }
    const reason = callersFault(error) ?? refusalFor(error, log);
    response.status(STATUS[reason.code] ?? 400).json(word(reason, request.get('accept-language')));
  };
}
