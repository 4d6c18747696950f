import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { refusedWith } from './support/client.ts';
import { serve } from './support/command.ts';
import { tamper, temporaryFolder } from './support/files.ts';
import { databaseFor, ON_POSTGRES } from './support/postgres.ts';
import { testServer } from './support/server.ts';

describe('a connection that drops', () => {
  it('returns to exactly what an unbroken one holds', async () => {
    const { client, wall } = await testServer();
    const { grants, instructor, novak } = await client.classroom();
    const dropped = await client.connect(grants.novak);
    await dropped.note('note 1');
    dropped.socket.close();
    await instructor.control({ type: 'speed', speed: 16 });
    await wall.pass(20_000);
    await novak.note('note 2');

    const returned = await client.connect(grants.novak);
    expect(returned.notes).toEqual(['note 1', 'note 2']);
    expect(returned.state).toEqual(await novak.caughtUp());
  });

  it('holds nobody up while it stalls, and has missed nothing once it reads again', async () => {
    const { client, wall } = await testServer();
    const { grants, instructor, novak } = await client.classroom();
    const stalled = await client.connect(grants.novak);
    const { ws } = stalled.socket.io.engine.transport;
    ws.pause();
    await instructor.control({ type: 'speed', speed: 16 });
    for (let count = 0; count < 30; count++) {
      await wall.pass(500);
      expect(await novak.note(`note ${count} ${'x'.repeat(900)}`)).toEqual({ ok: true });
    }
    expect(stalled.notes).toEqual([]);
    ws.resume();
    expect(await stalled.caughtUp()).toEqual(await novak.caughtUp());
  });

  it('may send a request again, which is applied once', async () => {
    const { client } = await testServer();
    const { grants, novak } = await client.classroom();
    const again = await client.connect(grants.novak);
    const answers = await Promise.all([
      novak.note('note', 'a'),
      again.note('note', 'a'),
      again.note('note', 'a'),
    ]);
    expect(answers).toEqual([{ ok: true }, { ok: true }, { ok: true }]);
    expect(again.notes).toEqual(['note']);
  });

  it('gets the first answer again, though the request would now succeed', async () => {
    const { client } = await testServer();
    const instructor = await client.connect(await client.create());
    const first = await instructor.control({ type: 'pause' }, 'early');
    await instructor.control({ type: 'start' });
    expect(await instructor.control({ type: 'pause' }, 'early')).toEqual(first);
    expect(instructor.state.clock.paused).toBe(false);
  });

  it("does not share its request ids with another seat's", async () => {
    const { client } = await testServer();
    const { novak, svobodova } = await client.classroom();
    await novak.note('note 1', 'same');
    await svobodova.note('note 2', 'same');
    expect(svobodova.notes).toEqual(['note 2']);
  });
});

describe('a server that starts again', () => {
  it('resumes after kill -9, paused, with every acknowledged command once', async () => {
    const folder = temporaryFolder();
    const args = ['--port', '0', '--data', folder];
    const env = { DATABASE_URL: (await databaseFor(folder)) ?? '' };
    const first = await serve(args, { env });
    const { grants, instructor, novak } = await first.client.classroom();
    await instructor.control({ type: 'speed', speed: 4 });
    await instructor.control({ type: 'skip' });

    const notes = Array.from({ length: 12 }, (_, index) => `note ${index}`);
    const answers = notes.map((text) => novak.note(text, text).catch(() => undefined));
    await answers[3];
    await first.stop('SIGKILL');
    const outcomes = await Promise.all(answers);
    const acknowledged = notes.filter((_, index) => outcomes[index]?.ok);

    const second = await serve(args, { env });
    const resumed = await second.client.connect(grants.novak);
    expect(resumed.state.clock).toEqual({ paused: true, speed: 4 });
    expect(resumed.state.view.now).toBeGreaterThanOrEqual(novak.state.view.now);
    expect(resumed.state.events.slice(0, novak.state.events.length)).toEqual(novak.state.events);
    expect(acknowledged.length).toBeGreaterThanOrEqual(4);
    expect(resumed.notes.slice(0, acknowledged.length)).toEqual(acknowledged);

    for (const text of notes) expect(await resumed.note(text, text)).toEqual({ ok: true });
    expect(resumed.notes).toEqual(notes);

    const pausedAt = resumed.state.view.now;
    await (await second.client.connect(grants.instructor)).control({ type: 'resume' });
    await expect.poll(() => resumed.state.view.now).toBeGreaterThan(pausedAt);
  });

  it.each(['guided', 'practice', 'exam'] as const)(
    'shows every seat what it saw before, in %s mode',
    async (mode) => {
      const first = await testServer();
      const settings = { mode, register: 'automatic', patientClock: mode === 'guided' } as const;
      const { grants, instructor, novak, svobodova } = await first.client.classroom({ settings });
      await instructor.control({ type: 'speed', speed: 16 });
      for (let round = 0; round < 12; round++) {
        await first.wall.pass(2250);
        for (const person of [novak, svobodova]) {
          const [step] = (await person.caughtUp()).view.steps;
          const circuit = person.state.briefing.circuits[0].id;
          await person.command(step?.command ?? { type: 'say', circuit, text: 'Přijmete vlak?' });
        }
      }
      const seen = { instructor: await instructor.caughtUp(), novak: await novak.caughtUp() };
      await first.close();

      const { client } = await testServer({ dataDirectory: first.dataDirectory });
      for (const who of ['instructor', 'novak'] as const) {
        const { briefing, view, events } = seen[who];
        expect((await client.connect(grants[who])).state).toMatchObject({ briefing, view, events });
      }
    },
  );

  it.skipIf(ON_POSTGRES)('leads to the debrief of an exercise that had ended', async () => {
    const first = await testServer();
    const { code, grants, instructor } = await first.client.classroom();
    await instructor.control({ type: 'finish' });
    const debrief = await first.client.debrief(grants.novak);
    await first.close();
    // A debrief needs neither the engine nor a scenario that it can still read.
    tamper(first.dataDirectory, `update setups set setup = json_set(setup, '$.documents.scenario', 0)`);

    const { client } = await testServer({ dataDirectory: first.dataDirectory });
    await expect(client.connect(grants.novak)).rejects.toMatchObject({ code: 'exercise-ended' });
    expect((await client.lobby(code)).phase).toBe('ended');
    expect(await client.debrief(grants.novak)).toEqual(debrief);
  });

  it.skipIf(ON_POSTGRES).each([
    ['events', `update events set event = replace(event, 'note now', 'note then')`, 'note then'],
    ['scenario', `update setups set setup = json_set(setup, '$.documents.scenario', 0)`, 'note now'],
  ])('opens only the debrief when the stored %s no longer fit the engine', async (_, change, recorded) => {
    const first = await testServer();
    const { code, grants, novak } = await first.client.classroom();
    await novak.note('note now');
    await first.close();
    tamper(first.dataDirectory, change);

    const { client } = await testServer({ dataDirectory: first.dataDirectory });
    const cannotResume = { code: 'replay-differs' };
    await expect(client.connect(grants.novak)).rejects.toMatchObject({ code: 'exercise-ended' });
    expect(await client.lobby(code)).toMatchObject({ phase: 'ended', cannotResume });
    const { body } = await client.debrief(grants.novak);
    expect(body.cannotResume).toEqual(cannotResume);
    expect(JSON.stringify(body.registers)).toContain(recorded);
  });
});

describe('a failure in one exercise', () => {
  it.skipIf(ON_POSTGRES)(
    'shows nobody a command that could not be stored, and pauses only that exercise',
    async () => {
      const { client, dataDirectory } = await testServer();
      const [broken, other] = [await client.classroom(), await client.classroom()];
      await broken.novak.note('note kept');
      tamper(
        dataDirectory,
        `create trigger full before insert on events when new.exercise = '${broken.code}'
       begin select raise(abort, 'disk full'); end`,
      );

      expect(await broken.novak.note('note lost', 'retried')).toEqual(refusedWith('storage-failed'));
      expect((await broken.instructor.caughtUp()).clock.paused).toBe(true);
      expect(JSON.stringify([broken.novak.received, broken.instructor.received])).not.toContain('note lost');
      expect(await other.novak.note('note')).toEqual({ ok: true });
      expect(other.novak.state.clock.paused).toBe(false);

      tamper(dataDirectory, 'drop trigger full');
      expect(await broken.novak.note('note lost', 'retried')).toEqual({ ok: true });
      expect(broken.novak.notes).toEqual(['note kept', 'note lost']);
    },
  );

  it('survives an exception in the core, and goes on from what was stored', async () => {
    const { client, wall } = await testServer();
    const [broken, other] = [await client.classroom(), await client.classroom()];
    await broken.novak.note('note kept');
    const runTo = vi.spyOn(Exercise.prototype, 'runTo').mockImplementationOnce(() => {
      throw new Error('a fault in the core');
    });
    onTestFinished(() => runTo.mockRestore());
    const { start } = broken.novak.state.briefing.scenario;

    await wall.pass(1000);
    expect(await broken.novak.caughtUp()).toMatchObject({ clock: { paused: true }, view: { now: start } });
    expect(await other.novak.caughtUp()).toMatchObject({
      clock: { paused: false },
      view: { now: start + 1 },
    });

    await broken.instructor.control({ type: 'resume' });
    await wall.pass(1000);
    expect((await broken.novak.caughtUp()).view.now).toBe(start + 1);
    expect(broken.novak.notes).toEqual(['note kept']);
  });
});
