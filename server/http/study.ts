import { type Request, Router } from 'express';
import { z } from 'zod';
import { personSchema } from '../../machines/exercise/commands.ts';
import { examPlanSchema, focusSchema, type Progress } from '../../machines/study/practice/protocol.ts';
import { responseSchema } from '../../machines/study/tasks/task.ts';
import { validate } from '../exercises/requests.ts';
import { LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';
import { bodyAs, learnerKeyOf, perMinute } from './requests.ts';

const jobQuery = z.object({ job: z.string().max(100).optional() });
const answerSchema = z.strictObject({ response: responseSchema.optional() });

export function studyRoutes({ learners, practice, exams }: Services): Router {
  const routes = Router();
  const learnerOf = (request: Request) => learners.holderOf(learnerKeyOf(request));

  routes.get('/study', async (request, response) => {
    const learner = await learnerOf(request);
    // First, because an exam whose time has run out adds to the progress.
    const summaries = await exams.summaries(learner);
    const progress = await practice.progress(learner, validate(jobQuery, request.query).job);
    response.json({ ...progress, exams: summaries } satisfies Progress);
  });
  routes.post('/study/drills', async (request, response) => {
    response.json(await practice.next(await learnerOf(request), bodyAs(focusSchema, request)));
  });
  routes.post('/study/drills/:id/answer', async (request, response) => {
    const learner = await learnerOf(request);
    response.json(await practice.answer(learner, request.params.id, bodyAs(answerSchema, request).response));
  });

  routes.post('/study/exams', perMinute(LIMITS.creationsPerMinute), async (request, response) => {
    response.status(201).json(await exams.begin(await learnerOf(request), bodyAs(examPlanSchema, request)));
  });
  routes.get('/study/exams/:id', async (request, response) => {
    response.json(await exams.view(await learnerOf(request), request.params.id));
  });
  routes.put('/study/exams/:id/responses/:position', async (request, response) => {
    const { id, position } = request.params;
    await exams.respond(await learnerOf(request), id, Number(position), bodyAs(responseSchema, request));
    response.json({});
  });
  routes.post('/study/exams/:id/hand-in', async (request, response) => {
    response.json(await exams.handIn(await learnerOf(request), request.params.id));
  });
  routes.post('/study/exams/:id/practical', async (request, response) => {
    const learner = await learnerOf(request);
    response
      .status(201)
      .json(await exams.beginPractical(learner, request.params.id, bodyAs(personSchema, request)));
  });
  return routes;
}
