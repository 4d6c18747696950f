import { type Request, type RequestHandler, Router } from 'express';
import { z } from 'zod';
import { LANGUAGES } from '../../machines/common/text.ts';
import { RULE_SETS } from '../../machines/etcs/list/schema.ts';
import type { BundledDesign } from '../../machines/etcs/report.ts';
import { refused } from '../exercises/refused.ts';
import { inThread } from '../jobs/in-thread.ts';
import { uploaded } from './requests.ts';

const FILES = {
  json: 'release-speeds.json',
  csv: 'release-speeds.csv',
  xlsx: 'release-speeds.xlsx',
  list: 'signal-list.yaml',
};

const querySchema = z.object({
  name: z.string().max(300).default('upload'),
  /** For a file that names no rule set. */
  rules: z.enum(RULE_SETS).optional(),
  /** In place of the file's own. */
  under: z.enum(RULE_SETS).optional(),
  infrastructure: z.enum(['new', 'existing']).optional(),
  format: z.enum(['json', 'csv', 'xlsx', 'list']).default('json'),
  lang: z.enum(LANGUAGES).default('en'),
});

function queryOf(request: Request) {
  const query = querySchema.safeParse(request.query);
  if (!query.success) throw refused('malformed-request', { field: String(query.error.issues[0]?.path[0]) });
  return query.data;
}

/** A request's body is a file, as the command line would be given it. */
export function etcsRoutes(limit: RequestHandler): Router {
  let bundled: Promise<BundledDesign[]> | undefined;
  const routes = Router();
  routes.get('/etcs/designs', async (_request, response) => {
    // The readers of spreadsheets are loaded when the workbench is first used.
    bundled ??= import('../etcs/read-design.ts').then(({ loadBundledDesigns }) => loadBundledDesigns());
    response.json(await bundled);
  });
  routes.post('/etcs/read', limit, async (request, response) => {
    const { name, rules } = queryOf(request);
    response.json(await inThread('design', await uploaded(request, name), name, rules));
  });
  routes.post('/etcs/table', limit, async (request, response) => {
    const query = queryOf(request);
    const file = await inThread('designTable', await uploaded(request, query.name), query);
    response.attachment(FILES[query.format]).send(typeof file === 'string' ? file : Buffer.from(file));
  });
  return routes;
}
