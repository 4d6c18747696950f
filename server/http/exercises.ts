import { type Request, Router } from 'express';
import { z } from 'zod';
import type { Person } from '../../machines/exercise/commands.ts';
import type { SeatGrant } from '../../machines/exercise/protocol.ts';
import { PROJECTOR } from '../../machines/exercise/view.ts';
import { textsOf } from '../editor/texts-of.ts';
import type { Reader } from '../exercises/archive.ts';
import { insistOnInstructor, readCode } from '../exercises/credentials.ts';
import { refused } from '../exercises/refused.ts';
import { controlSchema, createExerciseSchema, takeSeatSchema } from '../exercises/requests.ts';
import { rewind } from '../exercises/rewind.ts';
import { LIMITS } from '../limits.ts';
import { markRows } from '../school/mark-tables.ts';
import type { Services } from '../services.ts';
import { sendTable } from './downloads.ts';
import { bearerOf, bodyAs, largeJson, learnerKeyOf, perMinute, smallJson } from './requests.ts';
import { sessionOf } from './session.ts';

type About = Request<{ code: string }>;

const momentSchema = z.strictObject({ at: z.number() });

export function exerciseRoutes(services: Services): Router {
  const { hall, archive, boards, stores, library } = services;
  const routes = Router();
  const creating = perMinute(LIMITS.creationsPerMinute);

  async function seated(request: About) {
    const found = await hall.seated(request.params.code, bearerOf(request));
    if (found.seat.seat === PROJECTOR) throw refused('instructor-only');
    return found;
  }

  async function instructing(request: About) {
    const found = await seated(request);
    insistOnInstructor(found.seat);
    return found;
  }

  /** Whoever has a seat, or the instructor who set it for a class. */
  async function reading(request: About): Promise<Reader> {
    const account = bearerOf(request) ? undefined : await services.accounts.find(sessionOf(request));
    const code = readCode(request.params.code);
    return account && (await stores.classes.wasSetBy(account.id, code))
      ? { record: await hall.record(code) }
      : seated(request);
  }

  /** Without a learner's key the seat is taken all the same, and nothing is kept for later study. */
  async function note(request: Request, grant: SeatGrant, person?: Person): Promise<SeatGrant> {
    const learner = await services.learners.find(learnerKeyOf(request));
    if (learner && person) await services.assignments.seated(learner, grant, person);
    return grant;
  }

  routes.post('/exercises', creating, largeJson, async (request, response) => {
    const wanted = bodyAs(createExerciseSchema, request);
    response.status(201).json(await note(request, await hall.create(wanted), wanted.solo));
  });
  routes.use('/exercises', smallJson);
  routes.get('/exercises/:code', async (request, response) => {
    response.json(await hall.lobby(request.params.code));
  });
  routes.post('/exercises/:code/seats', async (request, response) => {
    const wanted = bodyAs(takeSeatSchema, request);
    response.status(201).json(await note(request, await hall.takeSeat(request.params.code, wanted), wanted));
  });
  routes.post('/exercises/:code/projector', async (request, response) => {
    response.status(201).json(await hall.regrant((await instructing(request)).record.code, PROJECTOR));
  });

  routes.get('/exercises/:code/board', async (request, response) => {
    response.json(await boards.read((await instructing(request)).record));
  });
  routes.post('/exercises/:code/board', async (request, response) => {
    const { record, seat } = await instructing(request);
    await boards.control(record, seat, bodyAs(controlSchema, request));
    response.json({});
  });

  routes.get('/exercises/:code/debrief', async (request, response) => {
    response.json(await archive.debrief(await reading(request)));
  });
  routes.get('/exercises/:code/replay', async (request, response) => {
    response.json(await archive.replay(await reading(request)));
  });
  routes.get('/exercises/:code/marks', async (request, response) => {
    const reader = await reading(request);
    if (reader.seat) insistOnInstructor(reader.seat);
    const { code, setup, briefing } = reader.record;
    const marks =
      setup.copying === 'original'
        ? (await boards.read(reader.record)).rows.flatMap((row) => row.marks ?? [])
        : (await archive.debrief(reader)).marks;
    await sendTable(request, response, `marks-${code}`, (words) => markRows(marks, briefing, words));
  });
  routes.get('/exercises/:code/scenario', async (request, response) => {
    const { code, setup } = (await instructing(request)).record;
    response.json(textsOf(setup, await stores.exercises.events(code), library));
  });

  routes.get('/exercises/:code/branches', async (request, response) => {
    response.json(await stores.exercises.offspring((await seated(request)).record.code, 'branch'));
  });
  routes.post('/exercises/:code/branches', creating, async (request: About, response) => {
    const reader = await seated(request);
    response
      .status(201)
      .json(await rewind(reader, bodyAs(momentSchema, request).at, hall, services.hallOptions));
  });
  return routes;
}
