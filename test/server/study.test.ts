import { describe, expect, it } from 'vitest';
import { loadQuestions } from '../../server/study/syllabus.ts';
import { Caller, newLearner } from './support/caller.ts';
import { testServer } from './support/server.ts';

const questions = await loadQuestions();
const PLAN = { job: 'dispatcher', questions: 5 };

/** What a candidate who knows everything would choose. */
function rightChoice({ ask, options }) {
  const { right } = questions.find((question) => question.ask.cs === ask.cs);
  return { choice: options.findIndex(({ cs }) => cs === right.cs) };
}
const wrongChoice = (prompt) => ({ choice: (rightChoice(prompt).choice + 1) % 3 });

describe('practice', () => {
  it('keeps a task over a reload, marks it once, and brings a missed one back', async () => {
    const { client, wall } = await testServer();
    const learner = await newLearner(client);
    const next = () => learner.gets('POST /study/drills', { kind: 'question' });
    const drill = await next();
    expect(Object.keys(drill.prompt)).toEqual(['kind', 'ask', 'options']);
    expect(await next()).toEqual(drill);

    const answer = (response) => learner.gets(`POST /study/drills/${drill.id}/answer`, { response });
    const marking = await answer(wrongChoice(drill.prompt));
    expect(marking).toMatchObject({ right: false, solution: rightChoice(drill.prompt) });
    expect(await answer(marking.solution)).toEqual(marking);
    expect((await next()).prompt.ask).not.toEqual(drill.prompt.ask);

    wall.jump(20);
    const progress = await learner.gets('GET /study');
    expect(progress.total).toMatchObject({ seen: 1, known: 0, due: 1 });
    expect(progress.weak.map(({ article }) => article).sort()).toEqual(marking.item.articles.sort());
  });

  it("counts a shift's findings among the weak articles", async () => {
    const { client } = await testServer();
    const learner = await newLearner(client);
    const grant = await learner.gets('POST /exercises', {
      scenario: 'first-shift',
      settings: { mode: 'practice' },
      solo: { surname: 'Novák' },
    });
    const seat = await client.connect(grant);
    const { id: route } = seat.state.briefing.routes.find(({ kind }) => kind === 'exit');
    await seat.command({ type: 'setRoute', route });
    await seat.control({ type: 'skip' });
    await seat.control({ type: 'finish' });
    const { findings } = (await client.debrief(grant)).body;
    expect(await learner.gets('GET /learners/me/course')).toEqual({
      'first-shift': { tries: 1, percent: 0, passed: false },
    });
    const { weak } = await learner.gets('GET /study');
    expect(weak).toContainEqual(expect.objectContaining({ article: findings[0].articles[0], misses: 0 }));
  });

  it("goes on with another device, and takes that device's progress along", async () => {
    const { client } = await testServer();
    const [phone, laptop] = [await newLearner(client), await newLearner(client)];
    const { id } = await phone.gets('POST /study/drills', { kind: 'question' });
    await phone.gets(`POST /study/drills/${id}/answer`, {});
    await phone.gets('PUT /learners/me/key', { key: laptop.headers['x-learner-key'] });
    expect((await laptop.gets('GET /study')).total.seen).toBe(1);
  });
});

describe('a mock exam', () => {
  async function sit(plan = PLAN) {
    const server = await testServer();
    const learner = await newLearner(server.client);
    const exam = await learner.gets('POST /study/exams', plan);
    const path = `/study/exams/${exam.id}`;
    const respond = (position, response) => learner.refusal(`PUT ${path}/responses/${position}`, response);
    return { ...server, learner, exam, path, respond };
  }

  it('gives no answer away before it is handed in, and takes none after', async () => {
    const { learner, exam, path, respond } = await sit({ ...PLAN, tasks: 4 });
    expect(exam.millisecondsLeft).toBe(17 * 60_000);
    for (const [position, prompt] of exam.prompts.slice(0, 5).entries())
      await respond(position, rightChoice(prompt));
    // The facts to be worded are given, and a route report has one called `result`.
    const butFacts = (name, value) => (name === 'facts' ? undefined : value);
    for (const request of [`GET ${path}`, 'GET /study', 'GET /learners/me/data']) {
      const sent = JSON.stringify(await learner.gets(request), butFacts);
      expect(sent).not.toMatch(/"(solution|key|why|markings|result)"/);
    }
    const { result, markings } = await learner.gets(`POST ${path}/hand-in`);
    expect(result).toEqual({ right: 5, of: 9, percent: 55, passed: false });
    expect(await respond(8, markings[8].solution)).toBe('exam-over');
  });

  it('outlasts a restart, and is marked as it stands when its time is up', async () => {
    const { learner, exam, path, respond, close, dataDirectory } = await sit();
    await respond(0, wrongChoice(exam.prompts[0]));
    for (const position of [0, 1, 2, 3]) await respond(position, rightChoice(exam.prompts[position]));
    await close();

    const { client, wall } = await testServer({ dataDirectory });
    const again = new Caller(client, learner.headers);
    wall.jump(2);
    expect(await again.gets(`GET ${path}`)).toMatchObject({
      prompts: exam.prompts,
      responses: [...exam.prompts.slice(0, 4).map(rightChoice), null],
      millisecondsLeft: 3 * 60_000,
    });
    wall.jump(4);
    expect(await again.refusal(`PUT ${path}/responses/4`, rightChoice(exam.prompts[4]))).toBe('exam-over');
    expect((await again.gets(`GET ${path}`)).result).toEqual({ right: 4, of: 5, percent: 80, passed: true });
  });

  it('has one try at its practical part, which must be passed too', async () => {
    const { client, learner, exam, path, respond } = await sit({
      ...PLAN,
      questions: 1,
      practical: 'first-shift',
    });
    const begin = [`POST ${path}/practical`, { surname: 'Novák' }];
    expect(await learner.refusal(...begin)).toBe('exam-not-over');
    await respond(0, rightChoice(exam.prompts[0]));
    expect((await learner.gets(`POST ${path}/hand-in`)).result).toEqual({ right: 1, of: 1, percent: 100 });
    const seat = await client.connect(await learner.gets(...begin));
    expect(seat.state.briefing.settings.mode).toBe('exam');
    await seat.control({ type: 'finish' });
    expect((await learner.gets(`GET ${path}`)).result.passed).toBe(false);
    expect(await learner.refusal(...begin)).toBe('exercise-ended');
  });
});
