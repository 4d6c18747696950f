import type { Request, RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { refused } from '../exercises/refused.ts';

export function perMinute(limit: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit,
    standardHeaders: true,
    legacyHeaders: false,
    // Forwarding headers are ignored on purpose: any caller could write them.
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
