import { Router } from 'express';
import type { Library } from '../content/library.ts';

export function assistantRoutes(_parts: { library: Library; dataDirectory: string }): Router {
  return Router();
}
