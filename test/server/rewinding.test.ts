import { pino } from 'pino';
import { describe, expect, it } from 'vitest';
import { RETIRED_FOR_MS } from '../../server/exercises/retired.ts';
import { Caller } from './support/caller.ts';
import { testServer } from './support/server.ts';

const MINUTE = 60;

/** A few thousand events of the long shift, and how things stood five minutes ago. */
async function longLesson() {
  const logged = [];
  const server = await testServer({ log: pino({}, { write: (line) => logged.push(JSON.parse(line)) }) });
  const { client, wall } = server;
  const grant = await client.create({ scenario: 'long-shift', settings: { mode: 'practice' } });
  const instructor = await client.connect(grant);
  await instructor.control({ type: 'start' });
  await instructor.control({ type: 'speed', speed: 16 });
  const after = async (minutes) => {
    await wall.pass((minutes * MINUTE * 1000) / 16);
    return structuredClone(await instructor.caughtUp());
  };
  const earlier = await after(30);
  await after(5);
  const teacher = new Caller(client).holding(grant);

  /** The branch as its instructor finds it, and how many events had to be played again for it. */
  async function rewind(code = grant.code, at = earlier.view.now) {
    const branch = { ...grant, ...(await teacher.gets(`POST /exercises/${code}/branches`, { at })) };
    expect(logged.filter(({ level }) => level >= pino.levels.values.warn)).toEqual([]);
    const { replayed } = logged.findLast(({ msg }) => msg === 'exercise rewound');
    const seat = await client.connect({ code: branch.code, token: grant.token });
    return { branch, replayed, seat, found: { view: seat.state.view, events: seat.state.events } };
  }

  async function endAndLeave() {
    await instructor.control({ type: 'finish' });
    instructor.socket.close();
    const isClosed = async () => {
      await wall.pass(3000);
      return client.connect(grant).then(
        ({ socket }) => !socket.close(),
        ({ code }) => code === 'exercise-ended',
      );
    };
    await expect.poll(isClosed, { timeout: 20_000 }).toBe(true);
  }
  return { ...server, grant, endAndLeave, rewind, before: { view: earlier.view, events: earlier.events } };
}

describe('a rewind of a long exercise', () => {
  it('goes on from a checkpoint, again in the branch, and what is stored replays after a restart', async () => {
    const { rewind, before, wall, close, dataDirectory, grant } = await longLesson();
    const first = await rewind();
    expect(first.found).toEqual(before);
    expect(first.replayed).toBeLessThan(before.events.length / 3);

    const second = await rewind(first.branch.code, before.view.now - 10 * MINUTE);
    expect(second.replayed).toBeLessThan(before.events.length / 3);
    await second.seat.control({ type: 'speed', speed: 16 });
    await second.seat.control({ type: 'resume' });
    await wall.pass(60_000);
    const { view, events } = await second.seat.caughtUp();
    expect(events.slice(0, before.events.length)).toEqual(before.events);

    await close();
    const { client } = await testServer({ dataDirectory });
    const { state } = await client.connect({ ...grant, code: second.branch.code });
    expect([state.view, state.events]).toEqual([view, events]);
  });

  it('does so from the debrief too, but a second branch of one original is played from the start', async () => {
    const { rewind, before, endAndLeave } = await longLesson();
    await endAndLeave();
    const [first, second] = [await rewind(), await rewind()];
    expect([first.found, second.found]).toEqual([before, before]);
    expect(first.replayed).toBeLessThan(before.events.length / 3);
    expect(second.replayed).toBe(before.events.length);
  });

  it('is played from the start once the engine has been let go', async () => {
    const { rewind, before, wall, endAndLeave } = await longLesson();
    await endAndLeave();
    await wall.pass(RETIRED_FOR_MS);
    const { found, replayed } = await rewind();
    expect([found, replayed]).toEqual([before, before.events.length]);
  });
});

it('an exercise that has not begun is not ended by a rewind', async () => {
  const { client } = await testServer();
  const grant = await client.create();
  const { now } = (await client.connect(grant)).state.view;
  expect(
    await new Caller(client).holding(grant).refusal(`POST /exercises/${grant.code}/branches`, { at: now }),
  ).toBe('moment-outside-exercise');
  expect((await client.lobby(grant.code)).phase).toBe('lobby');
});
