import { describe, expect, it } from 'vitest';
import { panelAt } from '../../machines/exercise/film.ts';
import { Caller } from './support/caller.ts';
import { refusedWith } from './support/client.ts';
import { bundledText } from './support/files.ts';
import { testServer } from './support/server.ts';

const FAULT = { type: 'stage', event: { type: 'signal-dark', signal: 'svetlov/L' } };

async function lesson(request?) {
  const server = await testServer();
  const room = await server.client.classroom(request);
  const teacher = new Caller(server.client).holding(room.grants.instructor);
  return { ...server, ...room, teacher, path: `/exercises/${room.code}` };
}

describe('a rewind', () => {
  it('takes everybody to a paused branch that has only what came before, and keeps the original', async () => {
    const { client, wall, grants, instructor, novak, teacher, path, code } = await lesson();
    await novak.note('note before');
    await wall.pass(10_000);
    const at = (await novak.caughtUp()).view.now;
    await wall.pass(10_000);
    await novak.note('note after');
    await instructor.control({ type: 'intervene', intervention: FAULT });

    const branch = await teacher.gets(`POST ${path}/branches`, { at });
    await expect.poll(() => novak.received).toContainEqual(['branched', branch]);
    const again = await client.connect({ ...grants.novak, code: branch.code });
    expect(again.state).toMatchObject({ view: { now: at }, clock: { paused: true } });
    expect(await again.note('note instead')).toEqual({ ok: true });
    expect(again.notes).toEqual(['note before', 'note instead']);
    expect(JSON.stringify(await teacher.gets(`GET ${path}/replay`))).toContain('note after');

    await (await client.connect({ ...grants.instructor, code: branch.code })).control({ type: 'finish' });
    expect((await teacher.gets(`GET /exercises/${branch.code}/debrief`)).branchOf).toEqual({ code, at });
  });

  it('is refused outside the time that has been worked, and to a candidate before his exam is over', async () => {
    const { client, teacher, path, novak } = await lesson();
    const { now } = novak.state.view;
    for (const at of [now - 1, now + 1])
      expect(await teacher.refusal(`POST ${path}/branches`, { at })).toBe('moment-outside-exercise');
    const solo = await client.create({ solo: { surname: 'Novák' } });
    expect(await teacher.holding(solo).refusal(`POST /exercises/${solo.code}/branches`, { at: now })).toBe(
      'exercise-not-ended',
    );
  });
});

it('the film of an exercise ends on the panel that the instructor saw last', async () => {
  const { wall, instructor, teacher, path } = await lesson();
  await instructor.control({ type: 'intervene', intervention: FAULT });
  await wall.pass(20_000);
  await instructor.control({ type: 'finish' });
  const { film } = await teacher.gets(`GET ${path}/replay`);
  const { now, panel } = (await instructor.caughtUp()).view;
  expect(panelAt(film, now).signals).toEqual(panel.signals);
  expect(film[0].changes.signals).not.toEqual(panel.signals);
});

it('two people change places, each with his own token, and a trainee sees only his own marks', async () => {
  const { client, grants, instructor, novak, svobodova } = await lesson();
  await instructor.control({ type: 'move', from: 'amalin', to: 'dubna' });
  expect([await novak.caughtUp(), await svobodova.caughtUp()].map(({ briefing }) => briefing.seat)).toEqual([
    'dubna',
    'amalin',
  ]);
  await instructor.control({ type: 'finish' });
  expect((await client.debrief(grants.novak)).body.marks).toMatchObject([
    { surname: 'Novák', posts: ['amalin', 'dubna'] },
  ]);
  expect((await client.debrief(grants.instructor)).body.marks).toHaveLength(2);
});

it("the instructor can look at a trainee's own view, and the projector can only look", async () => {
  const { client, grants, novak, teacher, path } = await lesson();
  const watcher = await client.connect({ ...grants.instructor, watch: 'amalin' });
  expect(watcher.state).toMatchObject({ watching: true, view: (await novak.caughtUp()).view });
  expect(await watcher.note('note')).toEqual(refusedWith('instructor-has-no-post'));
  const projector = await client.connect(await teacher.gets(`POST ${path}/projector`));
  expect(await projector.control({ type: 'pause' })).toEqual(refusedWith('instructor-only'));
  expect(projector.state.view.troubles).toBeUndefined();
  expect(projector.state.briefing.targets).toBeUndefined();
});

it('each trainee gets a copy of his own, and the board starts, shows and ends them all', async () => {
  const { client } = await testServer();
  const original = await client.create({ copies: true, settings: { mode: 'exam' } });
  const teacher = new Caller(client).holding(original);
  const board = `/exercises/${original.code}/board`;
  const join = async (surname) => client.connect(await client.takeSeat(original.code, 'amalin', surname));
  const early = await join('Novák');
  await teacher.gets(`POST ${board}`, { type: 'start' });
  const late = await join('Svobodová');
  await early.note('note of his');
  expect((await late.caughtUp(), late.notes)).toEqual([]);
  expect(await early.control({ type: 'pause' })).toEqual(refusedWith('instructor-only'));
  const rows = async () => (await teacher.gets(`GET ${board}`)).rows;
  expect(await rows()).toMatchObject([
    { surname: 'Novák', phase: 'running' },
    { surname: 'Svobodová', phase: 'running' },
  ]);
  await teacher.gets(`POST ${board}`, { type: 'finish' });
  expect((await rows()).map(({ marks }) => marks.surname)).toEqual(['Novák', 'Svobodová']);
  expect(String(await teacher.gets(`GET /exercises/${original.code}/marks`))).toMatch(/Novák.*\r\nSvobodová/);
});

describe('the editor', () => {
  const text = bundledText('scenarios', 'first-shift.yaml');

  it('opens a live exercise with its injected fault, and bots can work that', async () => {
    const { instructor, teacher, path } = await lesson();
    await instructor.control({ type: 'intervene', intervention: FAULT });
    const texts = await teacher.gets(`GET ${path}/scenario`);
    expect(texts.scenario).toMatch(/- \{ type: signal-dark, signal: svetlov\/L, at: '?07:28:00'? \}/);
    expect(await teacher.gets('POST /editor/try', texts)).toMatchObject({
      workable: true,
      trains: 2,
      unplayed: [],
    });
  });

  it('gives each fault its line, and still shows the railway', async () => {
    const editor = new Caller((await testServer()).client);
    const scenario = text.replace('at: bukovice', 'at: bukovka');
    const line = scenario.split('\n').findIndex((written) => written.includes('bukovka')) + 1;
    const { faults, preview } = await editor.gets('POST /editor/check', { scenario });
    expect(faults[0]).toMatchObject({ document: 'scenario', line });
    expect(preview.briefing.timetable).toEqual([]);
    expect(await editor.refusal('POST /exercises', { scenario: { scenario } })).toBe('unusable-scenario');
  });

  it("takes a scenario's layout for a name, never for a file on the server", async () => {
    const editor = new Caller((await testServer()).client);
    const scenario = text.replace('alder-valley', 'content/layouts/alder-valley.yaml');
    const { faults, preview } = await editor.gets('POST /editor/check', { scenario });
    expect([faults.length, preview]).toEqual([1, undefined]);
  });
});
