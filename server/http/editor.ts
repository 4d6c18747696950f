import { Router } from 'express';
import { z } from 'zod';
import { textsSchema } from '../../machines/editor/protocol.ts';
import { jsonSchemaOf, SCHEMA_KINDS } from '../../machines/editor/schemas.ts';
import { tryWithBots } from '../../machines/editor/trial.ts';
import { bundledFiles } from '../content/bundled.ts';
import { decodeText, readByteStream, readTextFile } from '../content/read-text.ts';
import { checkup } from '../editor/checkup.ts';
import { insistOnScenario, layoutIn } from '../editor/read-texts.ts';
import { Queue } from '../exercises/queue.ts';
import { refused } from '../exercises/refused.ts';
import { LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';
import { inSlices } from '../slices.ts';
import { bodyAs, largeJson, perMinute, uploaded } from './requests.ts';

const timetableRequest = z.strictObject({ texts: textsSchema, base64: z.base64() });

/** The editor keeps nothing here, so it needs no account. */
export function editorRoutes({ library }: Services): Router {
  const routes = Router();
  const heavy = perMinute(LIMITS.creationsPerMinute);
  const trials = new Queue();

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

  routes.post('/editor/check', heavy, largeJson, (request, response) => {
    response.json(checkup(bodyAs(textsSchema, request), library));
  });
  routes.post('/editor/try', heavy, largeJson, async (request, response) => {
    const { scenario } = insistOnScenario(bodyAs(textsSchema, request), library);
    const deadline = performance.now() + LIMITS.trialSeconds * 1000;
    const inTime = () => {
      if (performance.now() > deadline)
        throw refused('trial-too-long', { limit: String(LIMITS.trialSeconds) });
    };
    const { rules, phrases } = library;
    const trial = tryWithBots({ scenario, seed: 1, rules, phrasebook: phrases.phrasebook });
    response.json(await trials.run(() => inSlices(trial, inTime)));
  });
  routes.post('/editor/decode', heavy, async (request, response) => {
    response.json({ text: decodeText(await uploaded(request, 'upload'), 'upload') });
  });
  routes.post('/editor/timetable', heavy, largeJson, async (request, response) => {
    const { texts, base64 } = bodyAs(timetableRequest, request);
    const bytes = await readByteStream([Buffer.from(base64, 'base64')], 'upload');
    const { readTimetableFile } = await import('../editor/timetable-file.ts');
    response.json({ trains: await readTimetableFile(bytes, 'upload', layoutIn(texts, library).layout) });
  });
  return routes;
}
