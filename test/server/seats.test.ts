import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { refusedWith } from './support/client.ts';
import { databaseFor, query } from './support/postgres.ts';
import { testServer } from './support/server.ts';

describe('taking a seat', () => {
  it("gives the creator the instructor's seat, and leaves the posts to bots", async () => {
    const { client } = await testServer();
    const grant = await client.create();
    const { state } = await client.connect(grant);
    expect(grant).toMatchObject({ seat: 'instructor', code: expect.stringMatching(/^[^01OIL]{6}$/) });
    expect(state).toMatchObject({ controlsClock: true, view: { phase: 'lobby' }, clock: { paused: true } });
    expect(new Set(state.lobby.seats.map(({ holder }) => holder))).toEqual(new Set([null]));
  });

  it('reads a code in any case and with a dash', async () => {
    const { client } = await testServer();
    const { code } = await client.create();
    expect((await client.lobby(`${code.slice(0, 3)}-${code.slice(3)}`.toLowerCase())).code).toBe(code);
  });

  it('gives a post to only one of two people who ask at once', async () => {
    const { client } = await testServer();
    const { code } = await client.create();
    const post = (await client.lobby(code)).seats[0].id;
    const answers = await Promise.all(
      ['Novák', 'Dvořák'].map((surname) => client.post(`/api/exercises/${code}/seats`, { post, surname })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  it('lets a latecomer relieve a bot, and shows the others who is there', async () => {
    const { client } = await testServer();
    const { code, instructor } = await client.classroom();
    const free = (await client.lobby(code)).seats.filter(({ holder }) => holder === null)[0];
    const seat = () => instructor.state.lobby.seats.find(({ id }) => id === free.id);

    const late = await client.connect(await client.takeSeat(code, free.id, 'Dvořák'));
    expect(late.state.view).toMatchObject({ phase: 'running', speaker: { surname: 'Dvořák' } });
    await expect.poll(seat).toMatchObject({ holder: 'Dvořák', connected: true });
    late.socket.close();
    await expect.poll(seat).toMatchObject({ holder: 'Dvořák', connected: false });
  });

  it.each(['instructor', 'nowhere'])('does not hand out "%s" as a post', async (post) => {
    const { client } = await testServer();
    const { code } = await client.create();
    const { status, body } = await client.post(`/api/exercises/${code}/seats`, { post, surname: 'Novák' });
    expect([400, 409]).toContain(status);
    expect(body).not.toHaveProperty('token');
  });

  it('starts a solo exercise at once, with the clock, and lets nobody else in', async () => {
    const { client } = await testServer();
    const grant = await client.create({ solo: { surname: 'Novák' } });
    const { state } = await client.connect(grant);
    expect(state).toMatchObject({
      controlsClock: true,
      view: { phase: 'running' },
      clock: { paused: false },
    });
    expect(state.briefing.seat).toBe(grant.seat);

    const post = state.lobby.seats.find(({ holder }) => holder === null)?.id;
    expect(
      await client.post(`/api/exercises/${grant.code}/seats`, { post, surname: 'Dvořák' }),
    ).toMatchObject({
      status: 403,
      body: { error: { code: 'solo-exercise' } },
    });
  });
});

describe('a token', () => {
  it('opens only its own exercise', async () => {
    const { client } = await testServer();
    const [mine, other] = [await client.create(), await client.create()];
    await expect(client.connect({ code: other.code, token: mine.token })).rejects.toMatchObject({
      code: 'not-seated',
    });
    await expect(client.connect({ ...mine, code: 'OOOOOO' })).rejects.toMatchObject({
      code: 'unknown-exercise',
    });
    await expect(client.connect({ code: mine.code })).rejects.toMatchObject({ code: 'malformed-request' });
  });

  it('is never stored, nor shown to the other seats', async () => {
    const { client, dataDirectory } = await testServer();
    const { grants, instructor } = await client.classroom();
    const database = await databaseFor(dataDirectory);
    const stored = database
      ? JSON.stringify(await query(database, "select database_to_xml(false, false, '')"))
      : readdirSync(dataDirectory)
          .filter((name) => /sqlite(-wal)?$/.test(name))
          .map((name) => readFileSync(join(dataDirectory, name), 'utf8'))
          .join();
    expect(stored).toContain('Svobodová');
    expect(stored).not.toContain(grants.novak.token);
    expect(JSON.stringify(instructor.received)).not.toMatch(/token/i);
  });

  it('cannot act for another post', async () => {
    const { client } = await testServer();
    const { grants, instructor, novak } = await client.classroom();
    const command = { type: 'writeAcross', text: 'note' } as const;
    const post = grants.svobodova.seat;

    expect(await novak.socket.emitWithAck('command', { id: '1', post, command })).toMatchObject(
      refusedWith('malformed-request', { field: 'post' }),
    );
    expect(await novak.control({ type: 'vacate', post })).toEqual(refusedWith('instructor-only'));
    expect(await instructor.command(command)).toEqual(refusedWith('instructor-has-no-post'));
    expect(instructor.notes).toEqual([]);
  });

  it("cannot work the class's clock from a post", async () => {
    const { client } = await testServer();
    const { novak } = await client.classroom();
    for (const type of ['start', 'pause', 'resume', 'skip', 'finish'] as const) {
      expect(await novak.control({ type })).toEqual(refusedWith('instructor-only'));
    }
    expect(await novak.control({ type: 'speed', speed: 4 })).toEqual(refusedWith('instructor-only'));
    expect(novak.state).toMatchObject({ controlsClock: false, clock: { paused: false, speed: 1 } });
  });

  it.each(['instructor', 'novak'] as const)('is void once %s has vacated its post', async (who) => {
    const { client } = await testServer();
    const room = await client.classroom();
    const { code, grants, novak } = room;

    expect(await room[who].control({ type: 'vacate', post: grants.novak.seat })).toEqual({ ok: true });
    await expect.poll(() => novak.socket.connected).toBe(false);
    expect(novak.received.at(-1)?.[0]).toBe('unseated');
    await client.takeSeat(code, grants.novak.seat, 'Dvořák');
    await expect(client.connect(grants.novak)).rejects.toMatchObject({ code: 'not-seated' });
  });
});

describe('what a seat receives', () => {
  it("has nothing of another post's register or of a circuit that it does not hear", async () => {
    const { client } = await testServer();
    const { grants, instructor, novak, svobodova } = await client.classroom();
    const heard = (await svobodova.caughtUp()).briefing.circuits.map(({ id }) => id);
    const [circuit] = novak.state.briefing.circuits.filter(({ id }) => !heard.includes(id));
    const before = svobodova.received.length;

    expect(await novak.note('note brambory')).toEqual({ ok: true });
    expect(await novak.command({ type: 'say', circuit: circuit.id, text: 'Máte mrkev?' })).toEqual({
      ok: true,
    });
    await Promise.all([instructor.caughtUp(), svobodova.caughtUp()]);

    expect(JSON.stringify(instructor.received)).toMatch(/brambory.*mrkev/);
    expect(svobodova.received).toHaveLength(before);
    expect(JSON.stringify((await client.connect(grants.svobodova)).state)).not.toMatch(/brambory|mrkev/);
  });

  it('has the debrief only after the end, and only with a token', async () => {
    const { client } = await testServer();
    const { grants, instructor, novak } = await client.classroom();
    await novak.note('note for the debrief');
    expect(await client.debrief(grants.novak)).toMatchObject({
      status: 409,
      body: { error: { code: 'exercise-not-ended' } },
    });

    await instructor.control({ type: 'finish' });
    const { status, body } = await client.debrief(grants.svobodova);
    expect([status, body.endReason]).toEqual([200, 'instructor']);
    expect(JSON.stringify(body.registers[grants.novak.seat])).toContain('note for the debrief');
    expect((await client.debrief({ ...grants.novak, token: 'guess' })).status).toBe(401);
    expect((await client.connect(grants.novak)).state.view.phase).toBe('ended');
  });
});
