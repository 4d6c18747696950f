import { type Request, Router } from 'express';
import { z } from 'zod';
import { personSchema } from '../../machines/exercise/commands.ts';
import { joinSchema } from '../../machines/school/protocol.ts';
import { LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';
import { sendData } from './downloads.ts';
import { bodyAs, learnerKeyOf, perMinute } from './requests.ts';

const keySchema = z.strictObject({ key: z.string().max(200) });
const beginSchema = z.strictObject({ person: personSchema.optional() });

export function learnerRoutes({
  learners,
  attempts,
  classes,
  assignments,
  gradebook,
  personalData,
}: Services): Router {
  const routes = Router();
  const limited = perMinute(LIMITS.creationsPerMinute);
  const learnerOf = (request: Request) => learners.holderOf(learnerKeyOf(request));

  routes.post('/learners', limited, async (_request, response) => {
    response.status(201).json(await learners.enrol());
  });
  routes.get('/learners/me', async (request, response) => {
    response.json(await gradebook.membership(await learnerOf(request)));
  });
  routes.get('/learners/me/course', async (request, response) => {
    response.json(await attempts.course(await learnerOf(request)));
  });
  routes.delete('/learners/me', async (request, response) => {
    await personalData.eraseLearner(await learnerOf(request));
    response.json({});
  });
  routes.get('/learners/me/data', async (request, response) => {
    sendData(response, await personalData.ofLearner(await learnerOf(request)));
  });
  routes.put('/learners/me/key', limited, async (request, response) => {
    await learners.carryOver(await learnerOf(request), bodyAs(keySchema, request).key);
    response.json({});
  });
  routes.put('/learners/me/class', limited, async (request, response) => {
    const learner = await learnerOf(request);
    const { code, name } = bodyAs(joinSchema, request);
    await classes.join(learner, code, name);
    response.json({});
  });
  routes.post('/learners/me/assignments/:id', limited, async (request: Request<{ id: string }>, response) => {
    const learner = await learnerOf(request);
    response
      .status(201)
      .json(await assignments.begin(learner, request.params.id, bodyAs(beginSchema, request).person));
  });
  return routes;
}
