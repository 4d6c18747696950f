import { Router } from 'express';
import { z } from 'zod';
import { textsSchema } from '../../machines/editor/protocol.ts';
import { jsonSchemaOf, SCHEMA_KINDS } from '../../machines/editor/schemas.ts';
import { bundledFiles } from '../content/bundled.ts';
import { decodeText, readByteStream, readTextFile } from '../content/read-text.ts';
import { refused } from '../exercises/refused.ts';
import { inThread } from '../jobs/in-thread.ts';
import { LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';
import { bodyAs, largeJson, perMinute, uploaded } from './requests.ts';

const timetableRequest = z.strictObject({ texts: textsSchema, base64: z.base64() });

/** The editor keeps nothing here, so it needs no account. */
export function editorRoutes({ library }: Services): Router {
  const routes = Router();
  const heavy = perMinute(LIMITS.creationsPerMinute);

  routes.get('/schemas/:kind.json', (request, response) => {
    const kind = SCHEMA_KINDS.find((known) => known === request.params.kind);
    if (!kind) throw refused('not-found');
    response.json(jsonSchemaOf(kind));
  });
  routes.get('/editor/layouts', (_request, response) => {
    response.json([
      ...new Map(
        library.scenarios.map(({ scenario: { layout } }) => [
          layout.id,
          { id: layout.id, title: layout.title },
        ]),
      ).values(),
    ]);
  });
  for (const folder of ['layouts', 'scenarios'] as const) {
    routes.get(`/editor/${folder}/:id`, async (request, response) => {
      const file = bundledFiles(folder).get(request.params.id);
      if (!file) throw refused('not-found');
      response.json({ text: await readTextFile(file) });
    });
  }

  routes.post('/editor/check', heavy, largeJson, async (request, response) => {
    response.json(await inThread('check', bodyAs(textsSchema, request)));
  });
  routes.post('/editor/try', heavy, largeJson, async (request, response) => {
    response.json(await inThread('trial', bodyAs(textsSchema, request)));
  });
  routes.post('/editor/decode', heavy, async (request, response) => {
    response.json({ text: decodeText(await uploaded(request, 'upload'), 'upload') });
  });
  routes.post('/editor/timetable', heavy, largeJson, async (request, response) => {
    const { texts, base64 } = bodyAs(timetableRequest, request);
    const bytes = await readByteStream([Buffer.from(base64, 'base64')], 'upload');
    response.json({ trains: await inThread('timetable', bytes, texts) });
  });
  return routes;
}
