import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { isLocal } from '../assistant/local-request.ts';
import { hashToken } from '../exercises/credentials.ts';
import { refused } from '../exercises/refused.ts';
import type { Metrics } from '../metrics.ts';
import type { WordRefusal } from './api-error.ts';
import { type ApiParts, apiRoutes } from './api.ts';
import { clientFiles } from './client-files.ts';
import { answerErrors } from './errors.ts';
import { bearerOf } from './requests.ts';

export interface AppParts extends ApiParts {
  clientFolder: string;
  word: WordRefusal;
  log: Logger;
  metrics: Metrics;
  metricsToken?: string;
  proxies?: number;
}

/** A classroom uses plain HTTP, so the headers that demand or presume TLS are left to a proxy. */
const securityHeaders = () =>
  helmet({
    contentSecurityPolicy: {
      directives: {
        upgradeInsecureRequests: null,
        fontSrc: ["'self'", 'data:'],
        styleSrc: ["'self'", "'unsafe-inline'"],
      },
    },
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });

const notFound: RequestHandler = (_request, _response, next) => next(refused('not-found'));

export function createApp({
  clientFolder,
  word,
  log,
  metrics,
  metricsToken,
  proxies = 0,
  ...parts
}: AppParts): Express {
  const app = express();
  if (proxies > 0) app.set('trust proxy', proxies);
  app.use(securityHeaders(), compression());
  app.use(({ method, path }, response, next) => {
    const done = metrics.timeResponse();
    response.on('finish', () => {
      const status = response.statusCode;
      log.debug({ method, path, status, seconds: done({ status }) }, 'request');
    });
    next();
  });
  app.get('/healthz', (_request, response) => response.json({ status: 'ok' }));
  app.get('/metrics', async (request, response) => {
    const allowed = metricsToken
      ? hashToken(bearerOf(request)) === hashToken(metricsToken)
      : isLocal(request);
    if (!allowed) throw refused('not-found');
    response.type(metrics.contentType).send(await metrics.read());
  });
  app.use('/api', apiRoutes(parts), notFound);
  app.use(clientFiles(clientFolder), notFound);
  app.use(answerErrors(word, log));
  return app;
}
