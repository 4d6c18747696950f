import { expect, it } from 'vitest';
import { loadLibrary } from '../../server/content/library.ts';
import { controlSchema } from '../../server/exercises/requests.ts';
import { apiRoutes } from '../../server/http/api.ts';
import { Caller, newClass, newInstructor, newLearner, PASSWORD } from './support/caller.ts';
import { bundledText } from './support/files.ts';
import { testServer } from './support/server.ts';

const ROLES = ['guest', 'trainee', 'colleague', 'owner'];
const ALL = [200, 200, 200, 200];
const LEARNERS = [401, 200, 200, 200];
const OWN_STUDY = [401, 200, 404, 404];
const INSTRUCTORS = [401, 401, 200, 200];
const OWN_CLASS = [401, 401, 404, 200];
const SEATED = [401, 200, 401, 200];
const RUNS_IT = [401, 403, 401, 200];

const texts = { scenario: bundledText('scenarios', 'first-shift.yaml') };
const plan = { job: 'dispatcher', questions: 1, practical: 'first-shift' };
const question = { ask: 'A?', right: 'a', wrong: ['b', 'c'] };
const assignment = {
  kind: 'scenario',
  title: 'Směna',
  scenario: 'first-shift',
  settings: { register: 'manual' },
};
const file = (text) => Buffer.from(text);
const SIGNALS = file(bundledText('signal-lists', 'sample-station.yaml'));
const TIMETABLE = btoa('Train,Category,Station,Arrival,Departure\n1,Os,amalin,,7:30\n1,Os,bukovice,7:35,');

/**
 * Each route, with its status for a guest, the class's trainee, another class's instructor and the owner.
 * Any success counts as 200. `:name=other` fills `:name` from the world's `other`. What destroys comes last.
 */
const ROUTES = [
  ['GET /scenarios', ALL],
  ['GET /content', ALL],
  ['GET /charts', ALL],
  ['GET /addresses', ALL],
  ['GET /etcs/designs', ALL],
  ['POST /etcs/read', ALL, SIGNALS],
  ['POST /etcs/table', ALL, SIGNALS],
  ['GET /assistant/ask?q=241', ALL],
  ['GET /assistant/contents', ALL],
  ['GET /assistant/cards/:id=card', ALL],
  ['GET /assistant/guides/:id=guide', ALL],
  ['GET /assistant/rulebook', ALL],
  // It goes by where the caller sits, whoever he is; see assistant.test.ts.
  ['PUT /assistant/rulebook?name=d2.md', [422, 422, 422, 422], file('no articles')],
  ['GET /schemas/:kind.json', ALL],
  ['GET /editor/layouts', ALL],
  ['GET /editor/layouts/:id=layout', ALL],
  ['GET /editor/scenarios/:id=lesson', ALL],
  ['POST /editor/check', ALL, texts],
  ['POST /editor/try', ALL, texts],
  ['POST /editor/decode', ALL, file('kind: scenario')],
  ['POST /editor/timetable', ALL, { texts, base64: TIMETABLE }],

  ['POST /exercises', ALL, { scenario: 'first-shift' }],
  ['GET /exercises/:code', ALL],
  ['POST /exercises/:code=copies/seats', ALL, { post: 'amalin', surname: 'Král' }],
  ['POST /exercises/:code/projector', RUNS_IT],
  ['GET /exercises/:code=copies/board', [401, 401, 401, 200]],
  ['POST /exercises/:code=copies/board', [401, 401, 401, 200], { type: 'pause' }],
  ['GET /exercises/:code/scenario', RUNS_IT],
  ['GET /exercises/:code/branches', SEATED],
  // This ends the exercise, for the routes that follow.
  ['POST /exercises/:code/branches', RUNS_IT, { at: 7 * 3600 + 28 * 60 }],
  ['GET /exercises/:code/debrief', SEATED],
  ['GET /exercises/:code/replay', SEATED],
  ['GET /exercises/:code/marks', RUNS_IT],

  ['POST /learners', ALL],
  ['GET /learners/me', LEARNERS],
  ['GET /learners/me/course', LEARNERS],
  ['GET /learners/me/data', LEARNERS],
  ['PUT /learners/me/key', [401, 404, 404, 404], { key: 'guess' }],
  ['PUT /learners/me/class', [401, 404, 404, 404], { code: 'guess', name: 'A' }],
  ['POST /learners/me/assignments/:id=assignment', OWN_STUDY, { person: { surname: 'Novák' } }],
  ['GET /study', LEARNERS],
  ['POST /study/drills/:id=drill/answer', [401, 200, 409, 409], {}],
  ['POST /study/drills', LEARNERS, { kind: 'question' }],
  ['POST /study/exams', LEARNERS, plan],
  ['GET /study/exams/:id=exam', OWN_STUDY],
  ['PUT /study/exams/:id=exam/responses/:position', OWN_STUDY, { choice: 0 }],
  ['POST /study/exams/:id=exam/hand-in', OWN_STUDY],
  ['POST /study/exams/:id=exam/practical', OWN_STUDY, { surname: 'Novák' }],

  ['GET /school', ALL],
  [
    'POST /school/accounts',
    [404, 404, 404, 404],
    { invitation: 'guess', login: 'a', name: 'A', password: PASSWORD },
  ],
  ['POST /school/session', [401, 401, 401, 401], { login: 'lektor', password: 'guess' }],
  ['POST /school/invitations', INSTRUCTORS],
  ['GET /school/data', INSTRUCTORS],
  ['PUT /school/scenarios/:id=saved', OWN_CLASS, { title: 'Směna', texts }],
  ['GET /school/scenarios/:id=saved', OWN_CLASS],
  ['DELETE /school/scenarios/:id=saved', OWN_CLASS],
  ['POST /classes', INSTRUCTORS, { name: 'B' }],
  ['GET /classes/:id', OWN_CLASS],
  ['GET /classes/:id/marks', OWN_CLASS],
  ['POST /classes/:id/list', OWN_CLASS, file('Name\nEva Malá')],
  ['POST /classes/:id/assignments', OWN_CLASS, assignment],
  ['POST /classes/:id/assignments/:assignment/exercises', OWN_CLASS, { copies: false }],
  ['POST /classes/:id/questions', OWN_CLASS, question],
  ['GET /classes/:id/members/:member/exams/:exam', OWN_CLASS],
  ['GET /classes/:id/members/:member/data', OWN_CLASS],
  // The colleague's own class gives him no way to the owner's trainee.
  ['GET /classes/:id=otherClass/members/:member/data', [401, 401, 404, 404]],
  ['POST /classes/:id/members/:member/key', OWN_CLASS],
  ['DELETE /classes/:id/questions/:question', OWN_CLASS],
  ['DELETE /classes/:id/assignments/:assignment', OWN_CLASS],
  ['DELETE /classes/:id/members/:member', OWN_CLASS],
  ['DELETE /classes/:id', OWN_CLASS],
  ['DELETE /learners/me', [401, 401, 200, 200]],
  ['DELETE /school/account', INSTRUCTORS],
  ['DELETE /school/session', ALL],
];

/** Each of these is for the owner alone. The guest and the colleague cannot even connect. */
const CONTROLS = [
  { type: 'start' },
  { type: 'pause' },
  { type: 'resume' },
  { type: 'speed', speed: 2 },
  { type: 'skip' },
  { type: 'intervene', intervention: { type: 'bookmark', note: '' } },
  { type: 'move', from: 'bukovice', to: 'dubna' },
  { type: 'vacate', post: 'dubna' },
  { type: 'finish' },
];

/** A class at work, and another instructor with a class and an exercise of his own. */
async function school() {
  const server = await testServer({ maxOpenExercises: 50 });
  const { client } = server;
  const { owner, trainee, path, book } = await newClass(server);
  const colleague = await newInstructor(
    client,
    (await owner.gets('POST /school/invitations')).invitation,
    'jiny',
  );
  for (const instructor of [owner, colleague])
    Object.assign(instructor.headers, (await newLearner(client)).headers);
  const set = async (document) => (await owner.gets(`POST ${path}/assignments`, document)).id;
  const assigned = await set(assignment);
  const run = (copies) => owner.gets(`POST ${path}/assignments/${assigned}/exercises`, { copies });
  const [together, copies] = [await run(false), await run(true)];
  const seat = await trainee.gets(`POST /exercises/${together.code}/seats`, {
    post: 'amalin',
    surname: 'Novák',
  });
  const grants = {
    guest: { token: 'none' },
    trainee: seat,
    colleague: await client.create(),
    owner: together,
  };
  await owner.gets('PUT /school/scenarios/saved-scenario', { title: 'Směna', texts });
  const examSet = await set({ kind: 'exam', title: 'Test', plan });
  const { guides, topics } = await owner.gets('GET /assistant/contents');
  const world = {
    kind: 'scenario',
    layout: 'alder-valley',
    lesson: 'first-shift',
    saved: 'saved-scenario',
    position: 0,
    code: together.code,
    copies: copies.code,
    assignment: assigned,
    id: path.split('/').at(-1),
    card: topics[0].cards[0].id,
    guide: guides[0].id,
    otherClass: (await colleague.gets('POST /classes', { name: 'Jiná' })).id,
    member: (await book()).members[0].id,
    question: (await owner.gets(`POST ${path}/questions`, question)).id,
    drill: (await trainee.gets('POST /study/drills', { kind: 'question' })).id,
    exam: (await trainee.gets(`POST /learners/me/assignments/${examSet}`, {})).exam,
  };
  return { client, world, grants, copies, callers: { guest: new Caller(client), trainee, colleague, owner } };
}

it('the tables here have every route and every control', async () => {
  const routesIn = ({ stack }) =>
    stack.flatMap(({ route, handle }) =>
      route
        ? Object.keys(route.methods).map((method) => `${method.toUpperCase()} ${route.path}`)
        : handle.stack
          ? routesIn(handle)
          : [],
    );
  expect(new Set(ROUTES.map(([route]) => route.replace(/\?.*|=\w+/g, '')))).toEqual(
    new Set(routesIn(apiRoutes({ services: { library: await loadLibrary() } }))),
  );
  expect(new Set(CONTROLS.map(({ type }) => type))).toEqual(
    new Set(controlSchema.options.flatMap(({ shape }) => shape.type.options ?? shape.type.value)),
  );
});

it('each route answers each person as the table says', async () => {
  const { client, world, grants, copies, callers } = await school();
  await (await client.connect(grants.owner)).control({ type: 'start' });
  for (const [route, expected, body] of ROUTES) {
    const request = route.replace(/:(\w+)(?:=(\w+))?/g, (_, name, other = name) => world[other]);
    const statuses = [];
    for (const role of ROLES) {
      const grant = role === 'owner' && route.includes('=copies') ? copies : grants[role];
      const { status } = await callers[role].holding(grant).ask(request, body);
      statuses.push(status < 300 ? 200 : status);
    }
    expect.soft(statuses, route).toEqual(expected);
  }
});

it("a class's instructor reads its exercises with no seat's token, and nobody else does", async () => {
  const { client, world, grants, callers } = await school();
  const instructor = await client.connect(grants.owner);
  for (const type of ['start', 'finish']) await instructor.control({ type });
  for (const part of ['debrief', 'replay', 'marks']) {
    const answers = await Promise.all(
      ROLES.map((role) => callers[role].ask(`GET /exercises/${world.code}/${part}`)),
    );
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 200]);
  }
});

it('each socket event answers each person as the table says', async () => {
  const { client, world, grants, callers } = await school();
  const connect = (role, watch?) =>
    client.connect({ code: world.code, token: grants[role].token, watch }, callers[role].headers);
  for (const role of ['guest', 'colleague'])
    await expect(connect(role)).rejects.toMatchObject({ code: 'not-seated' });
  await expect(connect('trainee', 'bukovice')).rejects.toMatchObject({ code: 'instructor-only' });
  await client.takeSeat(world.code, 'bukovice', 'Svobodová');
  const seats = [await connect('trainee'), await connect('owner')];
  async function refusals(send) {
    const codes = [];
    for (const seat of seats) codes.push((await send(seat)).refusal?.code);
    return codes;
  }

  for (const control of CONTROLS) {
    expect(await refusals((seat) => seat.control(control)), control.type).toEqual([
      'instructor-only',
      undefined,
    ]);
    if (control.type !== 'start') continue;
    const command = { type: 'writeAcross', text: 'note' };
    for (const send of [
      (seat) => seat.command(command),
      (seat) => seat.socket.emitWithAck('advice', { command }),
    ])
      expect(await refusals(send)).toEqual([undefined, 'instructor-has-no-post']);
  }
});
