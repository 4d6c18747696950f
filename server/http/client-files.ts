import { extname, join } from 'node:path';
import express, { Router } from 'express';
import { refused } from '../exercises/refused.ts';
import { codeOf } from '../system-error.ts';

/** Serves the built client. Every address that is not a file is one of its screens. */
export function clientFiles(folder: string): Router {
  const files = Router();
  // These names carry a hash of their content.
  files.use('/assets', express.static(join(folder, 'assets'), { immutable: true, maxAge: '1y' }));
  files.use(express.static(folder, { index: false }));
  files.get('/{*screen}', (request, response, next) => {
    if (extname(request.path) !== '') return next();
    response.sendFile('index.html', { root: folder, headers: { 'Cache-Control': 'no-cache' } }, (error) => {
      if (error && !response.headersSent)
        next(codeOf(error) === 'ENOENT' ? refused('client-not-built') : error);
    });
  });
  return files;
}
