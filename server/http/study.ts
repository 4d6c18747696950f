import { Router } from 'express';
import type { Library } from '../content/library.ts';

export function studyRoutes(_parts: { library: Library }): Router {
  return Router();
}
