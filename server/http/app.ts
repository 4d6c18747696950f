import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { refused } from '../exercises/refused.ts';
import type { WordRefusal } from './api-error.ts';
import { type ApiParts, apiRoutes } from './api.ts';
import { clientFiles } from './client-files.ts';
import { answerErrors } from './errors.ts';

export interface AppParts extends ApiParts {
  clientFolder: string;
  word: WordRefusal;
  log: Logger;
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

export function createApp({ clientFolder, word, log, ...parts }: AppParts): Express {
  const app = express();
  app.use(securityHeaders(), compression());
  app.use(({ method, path }, response, next) => {
    response.on('finish', () => log.debug({ method, path, status: response.statusCode }, 'request'));
    next();
  });
  app.get('/healthz', (_request, response) => response.json({ status: 'ok' }));
  app.use('/api', apiRoutes(parts), notFound);
  app.use(clientFiles(clientFolder), notFound);
  app.use(answerErrors(word, log));
  return app;
}
