import { type Request, Router } from 'express';
import { LONGEST_QUESTION } from '../../machines/study/search/answer.ts';
import { isLocal } from '../assistant/local-request.ts';
import type { Reference } from '../assistant/reference.ts';
import type { Library } from '../content/library.ts';
import { refused } from '../exercises/refused.ts';
import { inThread } from '../jobs/in-thread.ts';
import { uploaded } from './requests.ts';

const LONGEST_FILE_NAME = 200;

function textIn(request: Request, field: string, limit: number): string {
  const value = request.query[field];
  if (typeof value !== 'string') throw refused('malformed-request', { field });
  if (value.trim() === '') throw refused('text-empty');
  if (value.length > limit) throw refused('text-too-long', { limit: String(limit) });
  return value;
}

function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw refused('not-found');
  return value;
}

export function assistantRoutes({
  library,
  dataDirectory,
}: {
  library: Library;
  dataDirectory: string;
}): Router {
  // The handbook and its index are loaded when they are first asked for.
  let opened: Promise<Reference> | undefined;
  async function current() {
    opened ??= import('../assistant/reference.ts').then(({ openReference }) =>
      openReference(dataDirectory, library),
    );
    return (await opened)();
  }

  const routes = Router();
  routes.get('/assistant/ask', async (request, response) => {
    const question = textIn(request, 'q', LONGEST_QUESTION);
    response.json((await current()).assistant.ask(question));
  });
  routes.get('/assistant/contents', async (_request, response) => {
    response.json((await current()).assistant.contents);
  });
  routes.get('/assistant/cards/:id', async (request, response) => {
    response.json(found((await current()).assistant.card(request.params.id)));
  });
  routes.get('/assistant/guides/:id', async (request, response) => {
    response.json(found((await current()).assistant.guide(request.params.id)));
  });
  routes.get('/assistant/rulebook', async (request, response) => {
    response.json({ ...(await current()).status, mayReplace: isLocal(request) });
  });
  routes.put('/assistant/rulebook', async (request, response) => {
    if (!isLocal(request)) throw refused('rulebook-local-only');
    const name = textIn(request, 'name', LONGEST_FILE_NAME);
    response.json(await inThread('rulebook', await uploaded(request, name), name, { dataDirectory }));
  });
  return routes;
}
