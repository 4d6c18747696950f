import { type Request, type RequestHandler, type Response, Router } from 'express';
import { z } from 'zod';
import { LANGUAGES } from '../../machines/common/text.ts';
import { RULE_SETS } from '../../machines/etcs/list/schema.ts';
import type { BundledDesign, Design } from '../../machines/etcs/report.ts';
import { refused } from '../exercises/refused.ts';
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

type Answer = (design: Design, query: z.output<typeof querySchema>, response: Response) => unknown;

/** The readers of spreadsheets are loaded when the workbench is first used. */
const reader = () => import('../etcs/read-design.ts');

/** The request's body is a file, as the command line would be given it. */
const withDesign = (answer: Answer) => async (request: Request, response: Response) => {
  const query = querySchema.safeParse(request.query);
  if (!query.success) throw refused('malformed-request', { field: String(query.error.issues[0]?.path[0]) });
  const { name, rules } = query.data;
  await answer(
    await (await reader()).readDesign(await uploaded(request, name), name, { rules }),
    query.data,
    response,
  );
};

export function etcsRoutes(limit: RequestHandler): Router {
  let bundled: Promise<BundledDesign[]> | undefined;
  const routes = Router();
  routes.get('/etcs/designs', async (_request, response) => {
    response.json(await (bundled ??= reader().then(({ loadBundledDesigns }) => loadBundledDesigns())));
  });
  routes.post(
    '/etcs/read',
    limit,
    withDesign((design, _query, response) => response.json(design)),
  );
  routes.post(
    '/etcs/table',
    limit,
    withDesign(async (design, query, response) => {
      const {
        under: rules = design.list.rules,
        infrastructure = design.list.infrastructure,
        format,
        lang,
      } = query;
      const { writeDesign } = await import('../etcs/formats.ts');
      const file = await writeDesign(
        { ...design, list: { ...design.list, rules, infrastructure } },
        format,
        lang,
      );
      response.attachment(FILES[format]).send(file);
    }),
  );
  return routes;
}
