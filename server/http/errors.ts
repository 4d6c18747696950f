import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import type { Refusal } from '../../machines/exercise/view.ts';
import { refusal, refusalFor } from '../exercises/refused.ts';
import { LIMITS } from '../limits.ts';
import type { WordRefusal } from './api-error.ts';

/** Any other refusal is a 400. */
const STATUS: Record<string, number> = {
  'not-seated': 401,
  'solo-exercise': 403,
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
  if (status === 413) return refusal('request-too-large', { limit: String(LIMITS.bodyKilobytes) });
  return refusal(error instanceof URIError ? 'malformed-address' : 'malformed-body');
}

export function answerErrors(word: WordRefusal, log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);
    const reason = callersFault(error) ?? refusalFor(error, log);
    response.status(STATUS[reason.code] ?? 400).json(word(reason, request.get('accept-language')));
  };
}
