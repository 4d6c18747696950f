import { describe, expect, it } from 'vitest';
import { PAUSE_UNATTENDED_MS, UNLOAD_UNATTENDED_MS } from '../../server/exercises/room.ts';
import { refusedWith } from './support/client.ts';
import { testServer } from './support/server.ts';

describe('the live clock', () => {
  it('runs at the chosen speed, and stands while paused', async () => {
    const { client, wall } = await testServer();
    const { instructor, novak } = await client.classroom();
    const elapsed = async () => (await novak.caughtUp()).view.now - novak.state.briefing.scenario.start;

    await wall.pass(2000);
    expect(await elapsed()).toBe(2);
    await instructor.control({ type: 'speed', speed: 8 });
    await wall.pass(1000);
    expect(await elapsed()).toBe(10);
    await instructor.control({ type: 'pause' });
    await wall.pass(5000);
    expect([await elapsed(), novak.state.clock]).toEqual([10, { paused: true, speed: 8 }]);
    await instructor.control({ type: 'resume' });
    await wall.pass(1000);
    expect(await elapsed()).toBe(18);
  });

  it('does not run before the start', async () => {
    const { client, wall } = await testServer();
    const instructor = await client.connect(await client.create());
    expect(await instructor.control({ type: 'resume' })).toEqual(refusedWith('not-started'));
    await wall.pass(2000);
    expect((await instructor.caughtUp()).view.now).toBe(instructor.state.briefing.scenario.start);
  });

  it('skips ahead on request', async () => {
    const { client } = await testServer();
    const solo = await client.connect(await client.create({ solo: { surname: 'Novák' } }));
    expect(await solo.control({ type: 'skip' })).toEqual({ ok: true });
    expect(solo.state.view.now).toBeGreaterThan(solo.state.briefing.scenario.start);
  });

  it('leaves the view out of an update when only the time has changed', async () => {
    const { client, wall } = await testServer();
    const { novak } = await client.classroom();
    await wall.pass(5000);
    await novak.caughtUp();
    expect(novak.received).toContainEqual([
      'update',
      { now: expect.any(Number), events: [], clock: { paused: false, speed: 1 } },
    ]);
  });

  it('plays a shift of bots to its end', async () => {
    const { client, wall } = await testServer();
    const grant = await client.create();
    const instructor = await client.connect(grant);
    const { start, end } = instructor.state.briefing.scenario;
    await instructor.control({ type: 'start' });
    await instructor.control({ type: 'speed', speed: 16 });
    await wall.pass(((end - start) * 1000) / 16);

    expect(await instructor.caughtUp()).toMatchObject({
      view: { phase: 'ended' },
      lobby: { phase: 'ended' },
    });
    expect((await client.debrief(grant)).body).toMatchObject({
      endReason: 'all-trains-through',
      findings: [],
    });
  });
});

describe('an exercise that nobody attends', () => {
  it('pauses', async () => {
    const { client, wall } = await testServer();
    const grant = await client.create({ solo: { surname: 'Novák' } });
    await wall.pass(3 * PAUSE_UNATTENDED_MS);
    const { state } = await client.connect(grant);
    expect(state.clock.paused).toBe(true);
    expect(state.view.now - state.briefing.scenario.start).toBeLessThanOrEqual(PAUSE_UNATTENDED_MS / 1000);
  });

  it('gives its place to another, and comes back from the store', async () => {
    const { client, wall } = await testServer({ maxOpenExercises: 1 });
    const first = await client.create({ solo: { surname: 'Novák' } });
    expect(await client.post('/api/exercises', { scenario: 'first-shift' })).toMatchObject({
      status: 503,
      body: { error: { code: 'too-many-exercises', params: { limit: '1' } } },
    });

    await wall.pass(UNLOAD_UNATTENDED_MS);
    const second = await client.connect(await client.create());
    await expect(client.connect(first)).rejects.toMatchObject({ code: 'too-many-exercises' });

    await second.control({ type: 'start' });
    await second.control({ type: 'finish' });
    expect((await client.connect(first)).state.view).toMatchObject({
      phase: 'running',
      speaker: { surname: 'Novák' },
    });
  });
});
