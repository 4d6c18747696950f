import { type Request, Router } from 'express';
import { z } from 'zod';
import { assignmentSchema, nameSchema, ownQuestionSchema } from '../../machines/school/protocol.ts';
import { refused } from '../exercises/refused.ts';
import { inThread } from '../jobs/in-thread.ts';
import { gradebookRows } from '../school/mark-tables.ts';
import type { Services } from '../services.ts';
import { sendData, sendTable } from './downloads.ts';
import { bodyAs, largeJson, smallJson, uploaded } from './requests.ts';
import { sessionOf } from './session.ts';

const runSchema = z.strictObject({ copies: z.boolean() });

/** Every route here is for the class's own instructor alone. */
export function classRoutes(services: Services): Router {
  const { accounts, classes, assignments, gradebook, personalData, exams, stores, wall } = services;
  const routes = Router();
  const classOf = async (request: Request<{ id: string }>) =>
    classes.ownedBy(await accounts.holderOf(sessionOf(request)), request.params.id);
  const memberOf = async (request: Request<{ id: string; member: string }>) =>
    classes.member(await classOf(request), request.params.member);

  routes.post('/classes/:id/assignments', largeJson, async (request, response) => {
    response
      .status(201)
      .json(await assignments.set(await classOf(request), bodyAs(assignmentSchema, request)));
  });
  routes.post('/classes/:id/list', async (request, response) => {
    const schoolClass = await classOf(request);
    const names = await inThread('classList', await uploaded(request, 'upload'));
    response.json({ read: names.length, added: await classes.list(schoolClass, names) });
  });
  routes.use('/classes', smallJson);

  routes.post('/classes', async (request, response) => {
    const account = await accounts.holderOf(sessionOf(request));
    response.status(201).json(await classes.found(account, bodyAs(nameSchema, request).name));
  });
  routes.get('/classes/:id', async (request, response) => {
    response.json(await gradebook.of(await classOf(request)));
  });
  routes.delete('/classes/:id', async (request, response) => {
    await stores.classes.remove((await classOf(request)).id);
    response.json({});
  });
  routes.get('/classes/:id/marks', async (request, response) => {
    const book = await gradebook.of(await classOf(request));
    await sendTable(request, response, `marks-${book.code}`, (words) => gradebookRows(book, words));
  });

  routes.post('/classes/:id/assignments/:assignment/exercises', async (request, response) => {
    const schoolClass = await classOf(request);
    response
      .status(201)
      .json(await assignments.run(schoolClass, request.params.assignment, bodyAs(runSchema, request).copies));
  });
  routes.delete('/classes/:id/assignments/:assignment', async (request, response) => {
    await stores.classes.withdraw('assignments', (await classOf(request)).id, request.params.assignment);
    response.json({});
  });
  routes.post('/classes/:id/questions', async (request, response) => {
    const { id } = await classOf(request);
    response
      .status(201)
      .json({ id: await stores.classes.addQuestion(id, bodyAs(ownQuestionSchema, request), wall.date()) });
  });
  routes.delete('/classes/:id/questions/:question', async (request, response) => {
    await stores.classes.withdraw('class_questions', (await classOf(request)).id, request.params.question);
    response.json({});
  });

  routes.get('/classes/:id/members/:member/exams/:exam', async (request, response) => {
    const exam = await exams.view(await memberOf(request), request.params.exam);
    if (!exam.assignment) throw refused('not-found');
    response.json(exam);
  });
  routes.get('/classes/:id/members/:member/data', async (request, response) => {
    sendData(response, await personalData.ofLearner(await memberOf(request)));
  });
  routes.post('/classes/:id/members/:member/key', async (request, response) => {
    response.status(201).json(await classes.newKeyFor(await memberOf(request)));
  });
  routes.delete('/classes/:id/members/:member', async (request, response) => {
    await personalData.eraseLearner(await memberOf(request));
    response.json({});
  });
  return routes;
}
