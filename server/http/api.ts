import express, { type Request, type RequestHandler, Router } from 'express';
import { rateLimit } from 'express-rate-limit';
import { listScenario } from '../../machines/exercise/briefing.ts';
import type { SharedCharts, SharedContent } from '../../machines/exercise/protocol.ts';
import { chartDiagrams } from '../../machines/procedures/charts.ts';
import type { Library } from '../content/library.ts';
import type { Hall } from '../exercises/hall.ts';
import { refused } from '../exercises/refused.ts';
import { LIMITS } from '../limits.ts';
import { etcsRoutes } from './etcs.ts';

function perMinute(limit: number): RequestHandler {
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
function bodyOf(request: Request): unknown {
  if (request.body === undefined) throw refused('malformed-body');
  return request.body;
}

const bearerOf = (request: Request) => /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1] ?? '';

export function apiRoutes(hall: Hall, library: Library): Router {
  const scenarios = library.scenarios.map(({ scenario }) => listScenario(scenario));
  const content: SharedContent = { phrases: library.phrases.documents, rules: library.rules };
  const charts: SharedCharts = chartDiagrams();
  const api = Router();
  api.use(perMinute(LIMITS.requestsPerMinute));
  api.use('/etcs', etcsRoutes(perMinute(LIMITS.creationsPerMinute)));
  api.use(express.json({ limit: `${LIMITS.bodyKilobytes}kb` }));

  api.get('/scenarios', (_request, response) => response.json(scenarios));
  api.get('/content', (_request, response) => response.json(content));
  api.get('/charts', (_request, response) => response.json(charts));

  api.use('/exercises', (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  api.post('/exercises', perMinute(LIMITS.creationsPerMinute), async (request, response) => {
    response.status(201).json(await hall.create(bodyOf(request)));
  });
  api.get('/exercises/:code', async (request, response) => {
    response.json(await hall.lobby(request.params.code));
  });
  api.post('/exercises/:code/seats', async (request, response) => {
    response.status(201).json(await hall.takeSeat(request.params.code, bodyOf(request)));
  });
  api.get('/exercises/:code/debrief', async (request, response) => {
    response.json(await hall.debrief(request.params.code, bearerOf(request)));
  });
  return api;
}
