import { Router } from 'express';
import { listScenario } from '../../machines/exercise/briefing.ts';
import type { SharedCharts, SharedContent } from '../../machines/exercise/protocol.ts';
import { chartDiagrams } from '../../machines/procedures/charts.ts';
import { isLocal } from '../assistant/local-request.ts';
import { LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';
import { assistantRoutes } from './assistant.ts';
import { classRoutes } from './classes.ts';
import { editorRoutes } from './editor.ts';
import { etcsRoutes } from './etcs.ts';
import { exerciseRoutes } from './exercises.ts';
import { learnerRoutes } from './learners.ts';
import { refuseForeignWrites } from './origin.ts';
import { perMinute, smallJson } from './requests.ts';
import { schoolRoutes } from './school.ts';
import { studyRoutes } from './study.ts';

export interface ApiParts {
  services: Services;
  dataDirectory: string;
  /** Where other computers reach this server. */
  networkUrls: () => string[];
}

const PERSONAL = ['/exercises', '/study', '/learners', '/school', '/classes'];

export function apiRoutes({ services, dataDirectory, networkUrls }: ApiParts): Router {
  const { library } = services;
  const scenarios = library.scenarios.map(({ scenario }) => listScenario(scenario));
  const content: SharedContent = { phrases: library.phrases.documents, rules: library.rules };
  const charts: SharedCharts = chartDiagrams();
  const api = Router();
  api.use(perMinute(LIMITS.requestsPerMinute), refuseForeignWrites);
  api.use(PERSONAL, (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  });

  api.get('/scenarios', (_request, response) => response.json(scenarios));
  api.get('/content', (_request, response) => response.json(content));
  api.get('/charts', (_request, response) => response.json(charts));
  // For an instructor who sits at the server, whose own address is of no use to a class.
  api.get('/addresses', (request, response) => response.json(isLocal(request) ? networkUrls() : []));

  api.use(etcsRoutes(perMinute(LIMITS.creationsPerMinute)), assistantRoutes({ library, dataDirectory }));
  api.use(editorRoutes(services), exerciseRoutes(services), schoolRoutes(services), classRoutes(services));
  api.use(smallJson, learnerRoutes(services), studyRoutes(services));
  return api;
}
