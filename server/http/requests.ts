import express, { type Request, type RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import type { z } from 'zod';
import { readByteStream } from '../content/read-text.ts';
import { refused } from '../exercises/refused.ts';
import { validate } from '../exercises/requests.ts';
import { LIMITS } from '../limits.ts';

export function perMinute(limit: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit,
    standardHeaders: true,
    legacyHeaders: false,
    // Without --proxies, forwarding headers are ignored on purpose: any caller could write them.
    validate: { xForwardedForHeader: false, forwardedHeader: false },
    handler: (_request, _response, next) => next(refused('too-many-requests', { limit: String(limit) })),
  });
}

/** Without a JSON content type Express leaves the body undefined. */
export function bodyOf(request: Request): unknown {
  if (request.body === undefined) throw refused('malformed-body');
  return request.body;
}

export const bearerOf = (request: Request) =>
  /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1] ?? '';

export const bodyAs = <Value>(schema: z.ZodType<Value>, request: Request): Value =>
  validate(schema, bodyOf(request));

/** Apart from the Bearer, because taking a seat needs both. */
export const learnerKeyOf = (request: Request): string | undefined => request.get('x-learner-key');

/** The body as a file. One that is too large must not end the connection, or the answer would not arrive. */
export const uploaded = (request: Request, name: string): Promise<Buffer> =>
  readByteStream(request.iterator({ destroyOnReturn: false }), name);

/** For the routes that take a whole scenario, or a file within JSON. */
export const largeJson = express.json({ limit: `${LIMITS.documentsMegabytes}mb` });
export const smallJson = express.json({ limit: `${LIMITS.bodyKilobytes}kb` });
