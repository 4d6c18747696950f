import { type Request, type RequestHandler, Router } from 'express';
import { rateLimit } from 'express-rate-limit';
import { z } from 'zod';
import {
  savedScenarioSchema,
  type School,
  signInSchema,
  signUpSchema,
} from '../../machines/school/protocol.ts';
import { refused } from '../exercises/refused.ts';
import { validate } from '../exercises/requests.ts';
import { LIMITS } from '../limits.ts';
import { loginOf } from '../school/accounts.ts';
import type { Services } from '../services.ts';
import { sendData } from './downloads.ts';
import { bodyAs, largeJson, perMinute, smallJson } from './requests.ts';
import { dropSession, keepSession, sessionOf } from './session.ts';

const SIGN_INS_A_MINUTE = 60;
const scenarioId = z.string().regex(/^[\w-]{8,60}$/);

/** Counted for each login, wherever the tries come from. */
const failedSignIns = (): RequestHandler =>
  rateLimit({
    windowMs: 15 * 60_000,
    limit: LIMITS.signInsPerQuarterHour,
    skipSuccessfulRequests: true,
    legacyHeaders: false,
    validate: false,
    keyGenerator: (request) => loginOf(bodyAs(signInSchema, request).login),
    handler: (_request, _response, next) => next(refused('too-many-sign-ins')),
  });

/** An instructor's account, and the scenarios that are kept with it. */
export function schoolRoutes({ accounts, stores, personalData, wall }: Services): Router {
  const routes = Router();
  const hashing = perMinute(SIGN_INS_A_MINUTE);
  const accountOf = (request: Request) => accounts.holderOf(sessionOf(request));

  routes.get('/school', async (request, response) => {
    const account = await accounts.find(sessionOf(request));
    response.json({
      account: account && { login: account.login, name: account.name },
      classes: account ? await stores.classes.ownedBy(account.id) : [],
      scenarios: (account ? await stores.scenarios.all(account.id) : []).map(({ id, title, savedAt }) => ({
        id,
        title,
        savedAt,
      })),
    } satisfies School);
  });
  routes.post('/school/accounts', hashing, smallJson, async (request, response) => {
    keepSession(request, response, await accounts.signUp(bodyAs(signUpSchema, request)))
      .status(201)
      .json({});
  });
  routes.post('/school/session', hashing, smallJson, failedSignIns(), async (request, response) => {
    keepSession(request, response, await accounts.signIn(bodyAs(signInSchema, request)))
      .status(201)
      .json({});
  });
  routes.delete('/school/session', async (request, response) => {
    await accounts.signOut(sessionOf(request));
    dropSession(request, response).json({});
  });
  routes.post('/school/invitations', async (request, response) => {
    await accountOf(request);
    response.status(201).json({ invitation: await accounts.invite() });
  });
  routes.get('/school/data', async (request, response) => {
    sendData(response, await personalData.ofInstructor(await accountOf(request)));
  });
  routes.delete('/school/account', async (request, response) => {
    await personalData.eraseInstructor(await accountOf(request));
    dropSession(request, response).json({});
  });

  routes.get('/school/scenarios/:id', async (request, response) => {
    const found = (await stores.scenarios.all((await accountOf(request)).id)).find(
      ({ id }) => id === request.params.id,
    );
    if (!found) throw refused('not-found');
    response.json(found);
  });
  // A scenario with faults is kept too: it may be half written.
  routes.put('/school/scenarios/:id', largeJson, async (request, response) => {
    const account = await accountOf(request);
    const scenario = {
      ...bodyAs(savedScenarioSchema, request),
      id: validate(scenarioId, request.params.id),
      savedAt: wall.date(),
    };
    if (!(await stores.scenarios.save(account.id, scenario))) throw refused('not-found');
    response.json({});
  });
  routes.delete('/school/scenarios/:id', async (request, response) => {
    if (!(await stores.scenarios.remove((await accountOf(request)).id, request.params.id)))
      throw refused('not-found');
    response.json({});
  });
  return routes;
}
