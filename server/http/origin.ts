import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import { refused } from '../exercises/refused.ts';

/** A browser names the page that makes a request; a program names none. Another site's page cannot set a proxy's header. */
export function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const { origin } = headers;
  if (origin === undefined) return true;
  return URL.canParse(origin) && [headers.host, headers['x-forwarded-host']].includes(new URL(origin).host);
}

export const refuseForeignWrites: RequestHandler = (request, _response, next) =>
  next(
    ['GET', 'HEAD'].includes(request.method) || isFromOwnPage(request)
      ? undefined
      : refused('foreign-origin'),
  );
