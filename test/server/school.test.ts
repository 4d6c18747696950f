import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Caller, newClass, newInstructor, newLearner, PASSWORD } from './support/caller.ts';
import { storedText } from './support/files.ts';
import { testServer } from './support/server.ts';

const SIGN_IN = 'POST /school/session';

describe("an instructor's account", () => {
  it('is made through a link that works once, and its password is not stored', async () => {
    const { client, invitation, close, dataDirectory } = await testServer();
    const signUp = (changes) =>
      new Caller(client).ask('POST /school/accounts', {
        invitation,
        login: 'a',
        name: 'A',
        password: PASSWORD,
        ...changes,
      });
    expect((await signUp({ invitation: 'guess' })).status).toBe(404);
    expect((await signUp({ password: 'short' })).body.error.code).toBe('password-too-short');
    expect((await signUp()).cookie).toMatch(/HttpOnly; SameSite=Strict/);
    expect((await signUp({ login: 'b' })).status).toBe(404);
    await close();
    expect((await storedText(dataDirectory)).includes(PASSWORD)).toBe(false);
    expect((await testServer({ dataDirectory })).invitation).toBeUndefined();
  });

  it('signs in and out, with a cookie that is secure over TLS and lasts two weeks', async () => {
    const { client, invitation, wall } = await testServer();
    const first = await newInstructor(client, invitation);
    const second = new Caller(client);
    const typed = { login: ' LEKTOR ', password: PASSWORD.normalize('NFD') };
    expect((await second.ask(SIGN_IN, typed, { 'x-forwarded-proto': 'https' })).cookie).toContain('Secure');
    const copied = new Caller(client, { ...second.headers });
    await second.gets('DELETE /school/session');
    expect(await copied.refusal('GET /school/data')).toBe('not-signed-in');
    expect((await first.gets('GET /school')).account.login).toBe('lektor');
    wall.jump(15 * 24 * 60);
    expect(await first.refusal('GET /school/data')).toBe('not-signed-in');
  });

  it('takes ten wrong passwords, and then not even the right one', async () => {
    const { client, invitation } = await testServer();
    await newInstructor(client, invitation);
    const signIn = (password) => new Caller(client).refusal(SIGN_IN, { login: 'lektor', password });
    for (let tries = 0; tries < 10; tries++) expect(await signIn('wrong')).toBe('wrong-password');
    expect(await signIn(PASSWORD)).toBe('too-many-sign-ins');
  });

  it('gets a new password from whoever starts the server, and keeps its classes', async () => {
    const server = await testServer();
    const { owner } = await newClass(server);
    await server.close();
    const { client, invitation } = await testServer({
      dataDirectory: server.dataDirectory,
      resetPassword: 'lektor',
    });
    const renewed = await newInstructor(client, invitation);
    expect((await renewed.gets('GET /school')).classes).toHaveLength(1);
    expect(await new Caller(client, owner.headers).refusal('GET /school/data')).toBe('not-signed-in');
  });

  it("is not acted for by another site's page", async () => {
    const { client, invitation } = await testServer();
    const owner = await newInstructor(client, invitation);
    const from = async (origin) => (await owner.ask('POST /classes', { name: 'A' }, { origin })).status;
    expect([await from('https://elsewhere.example'), await from('null'), await from(client.url)]).toEqual([
      403, 403, 201,
    ]);
    const grant = await client.create();
    await expect(client.connect(grant, { origin: 'https://elsewhere.example' })).rejects.toThrow();
    expect((await client.connect(grant, { origin: client.url })).state.lobby.code).toBe(grant.code);
  });
});

describe('a class', () => {
  const QUESTION = {
    ask: 'Kde je klíč?',
    right: 'V zámku',
    wrong: ['Doma', 'V kapse'],
    article: 241,
    examOnly: true,
  };

  it("takes a guest with his progress, under the class list's spelling of his name", async () => {
    const server = await testServer();
    const { owner, code, path, book } = await newClass(server);
    const list = Buffer.from('Příjmení;Jméno\nŽáková;Růžena\nNovák;Jan');
    expect(await owner.gets(`POST ${path}/list`, list)).toEqual({ read: 2, added: 1 });
    const guest = await newLearner(server.client);
    const { id } = await guest.gets('POST /study/drills', { article: 241 });
    await guest.gets(`POST /study/drills/${id}/answer`, {});
    expect(await guest.refusal('PUT /learners/me/class', { code, name: 'novak jan' })).toBe('name-taken');
    await guest.gets('PUT /learners/me/class', { code: code.toLowerCase(), name: 'zakova ruzena' });
    const { members, weak } = await book();
    expect(members).toMatchObject([
      { name: 'Jan Novák', answered: 0 },
      { name: 'Růžena Žáková', answered: 1 },
    ]);
    expect(weak.map(({ article }) => article)).toContain(241);
  });

  it("sits an exam with the instructor's own question, as often as allowed, and the best try counts", async () => {
    const { owner, trainee, path, book } = await newClass(await testServer());
    await owner.gets(`POST ${path}/questions`, QUESTION);
    const plan = { job: 'dispatcher', questions: 1 };
    const { id } = await owner.gets(`POST ${path}/assignments`, {
      kind: 'exam',
      title: 'Test',
      tries: 2,
      plan,
      ownQuestions: true,
    });
    const begin = [`POST /learners/me/assignments/${id}`, {}];
    for (const chosen of [QUESTION.right, QUESTION.wrong[0]]) {
      const { exam } = await trainee.gets(...begin);
      expect(await trainee.gets(...begin)).toEqual({ exam });
      const [{ options }] = (await trainee.gets(`GET /study/exams/${exam}`)).prompts;
      await trainee.gets(`PUT /study/exams/${exam}/responses/0`, {
        choice: options.findIndex(({ cs }) => cs === chosen),
      });
      await trainee.gets(`POST /study/exams/${exam}/hand-in`);
    }
    expect(await trainee.refusal(...begin)).toBe('no-tries-left');
    expect((await book()).members[0].grades).toMatchObject([{ tries: 2, percent: 100, passed: true }]);
  });

  it('is exported with its names and titles as text', async () => {
    const { owner, path } = await newClass(await testServer());
    await owner.gets(`POST ${path}/list`, Buffer.from('Name\n=A1+1'));
    await owner.gets(`POST ${path}/assignments`, {
      kind: 'scenario',
      title: '@SUM(A1)',
      scenario: 'first-shift',
    });
    const csv = String(await owner.gets(`GET ${path}/marks?lang=cs`));
    expect(csv).toMatch(/^\ufeffJméno;'@SUM\(A1\)/);
    expect(csv).toContain("\r\n'=A1+1;");
    const parts = Object.values(unzipSync(await owner.gets(`GET ${path}/marks?format=xlsx`))).map((part) =>
      strFromU8(part),
    );
    expect(parts.join()).toContain('>=A1+1<');
    expect(parts.join()).not.toContain('<f>');
  });

  it('may have any character in its name', async () => {
    const { owner } = await newClass(await testServer());
    const { id } = await owner.gets('POST /classes', { name: `'; drop table classes; -- 🚂\0` });
    expect((await owner.gets(`GET /classes/${id}`)).name).toContain(`'; drop table classes; -- 🚂`);
    expect((await owner.ask('GET /classes/%00')).status).toBe(404);
  });

  it('can be deleted with its instructor, and the trainees keep their progress', async () => {
    const { owner, trainee } = await newClass(await testServer());
    await trainee.gets('POST /study/exams', { job: 'dispatcher', questions: 1 });
    expect((await owner.gets('GET /school/data')).classes).toMatchObject([{ name: 'Výpravčí 2027' }]);
    await owner.gets('DELETE /school/account');
    expect(await trainee.gets('GET /learners/me')).toEqual({});
    expect((await trainee.gets('GET /study')).exams).toHaveLength(1);
  });
});

it("a trainee's data is exported, and then deleted without harm to a colleague's shift", async () => {
  const server = await testServer();
  const { client, dataDirectory, close } = server;
  const { owner, trainee, path, book } = await newClass(server);
  const alone = await trainee.gets('POST /exercises', {
    scenario: 'first-shift',
    solo: { surname: 'Vomáčka' },
  });
  const { id } = await owner.gets(`POST ${path}/assignments`, {
    kind: 'scenario',
    title: 'Směna',
    scenario: 'first-shift',
    settings: { register: 'manual' },
  });
  const run = await owner.gets(`POST ${path}/assignments/${id}/exercises`, { copies: false });
  const seat = await client.connect(
    await trainee.gets(`POST /exercises/${run.code}/seats`, { post: 'amalin', surname: 'Vomáčka' }),
  );
  const colleague = await client.takeSeat(run.code, 'bukovice', 'Svobodová');
  const instructor = await client.connect(run);
  await instructor.control({ type: 'start' });
  await seat.note('note by Vomáčka');
  await instructor.control({ type: 'finish' });
  expect((await book()).members[0].grades).toMatchObject([{ tries: 1, exercise: run.code, passed: false }]);
  expect(JSON.stringify(await trainee.gets('GET /learners/me/data'))).toContain('note by Vomáčka');

  await trainee.gets('DELETE /learners/me');
  expect((await book()).members).toEqual([]);
  expect((await client.get(`/api/exercises/${alone.code}`)).status).toBe(404);
  const replay = await new Caller(client).holding(colleague).gets(`GET /exercises/${run.code}/replay`);
  expect(replay.film).toBeDefined();
  await close();
  expect((await storedText(dataDirectory)).includes('Vomáčka')).toBe(false);
});
