import express, { Router } from 'express';
import { listScenario } from '../../machines/exercise/briefing.ts';
import type { SharedCharts, SharedContent } from '../../machines/exercise/protocol.ts';
import { chartDiagrams } from '../../machines/procedures/charts.ts';
import type { Library } from '../content/library.ts';
import type { Hall } from '../exercises/hall.ts';
import { LIMITS } from '../limits.ts';
import { assistantRoutes } from './assistant.ts';
import { etcsRoutes } from './etcs.ts';
import { bearerOf, bodyOf, perMinute } from './requests.ts';

export interface ApiParts {
  hall: Hall;
  library: Library;
  dataDirectory: string;
}

export function apiRoutes(parts: ApiParts): Router {
  const { hall, library } = parts;
  const scenarios = library.scenarios.map(({ scenario }) => listScenario(scenario));
  const content: SharedContent = { phrases: library.phrases.documents, rules: library.rules };
  const charts: SharedCharts = chartDiagrams();
  const api = Router();
  api.use(perMinute(LIMITS.requestsPerMinute));
  api.use('/etcs', etcsRoutes(perMinute(LIMITS.creationsPerMinute)));
  api.use('/assistant', assistantRoutes(parts));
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
