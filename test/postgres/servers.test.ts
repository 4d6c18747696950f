import { describe, expect, it } from 'vitest';
import { Caller } from '../server/support/caller.ts';
import type { Client } from '../server/support/client.ts';
import { serve } from '../server/support/command.ts';
import { temporaryFolder } from '../server/support/files.ts';
import { query, temporaryDatabase } from '../server/support/postgres.ts';

/** Two processes on one database. The first owns a running exercise, in which Novák sits at the second. */
async function twoServers() {
  const url = await temporaryDatabase();
  const start = () => serve(['--port', '0', '--data', temporaryFolder()], { env: { DATABASE_URL: url } });
  const [owner, other] = await Promise.all([start(), start()]);
  const room = await owner.client.classroom();
  return { url, owner, other, ...room, novak: await seatedAt(other.client, room.grants.novak) };
}

/** Tries until it is let in, as a browser does. */
async function seatedAt(client: Client, grant) {
  let seat;
  await expect.poll(async () => (seat = await client.connect(grant)), { interval: 500 }).toBeDefined();
  return seat;
}

const openOn = async ({ client }) =>
  Number(/^vypravka_open_exercises (\d+)/m.exec(await (await fetch(`${client.url}/metrics`)).text())[1]);

it('a client at any server works in the one room, and sees what a client at its owner sees', async () => {
  const { owner, other, code, grants, instructor, novak } = await twoServers();
  const atOwner = await owner.client.connect(grants.novak);
  const notes = Array.from({ length: 10 }, (_, index) => `note ${index} ${'x'.repeat(900)}`);
  await Promise.all(notes.map((text) => novak.note(text)));
  expect(novak.notes).toEqual(notes);
  await instructor.control({ type: 'pause' });
  expect(await novak.caughtUp()).toEqual(await atOwner.caughtUp());

  const late = await other.client.connect(await other.client.takeSeat(code, 'bukovice', 'Král'));
  expect((await other.client.lobby(code)).seats).toContainEqual(
    expect.objectContaining({ holder: 'Král', connected: true }),
  );
  expect([await openOn(owner), await openOn(other)]).toEqual([1, 0]);

  const teacher = new Caller(other.client).holding(grants.instructor);
  const branch = await teacher.gets(`POST /exercises/${code}/branches`, { at: late.state.view.now });
  for (const seat of [late, atOwner])
    await expect.poll(() => seat.received).toContainEqual(['branched', branch]);
  expect((await owner.client.connect({ ...grants.novak, code: branch.code })).notes).toEqual(notes);
});

describe('when the owner', () => {
  it.each([
    ['is killed', 'SIGKILL'],
    ['is shut down', 'SIGTERM'],
    ['hangs', 'SIGSTOP'],
  ])('%s, the other server goes on with every acknowledged command, once', async (_, signal) => {
    const { owner, other, grants, novak } = await twoServers();
    const notes = Array.from({ length: 10 }, (_, index) => `note ${index}`);
    const answers = notes.map((text) => novak.note(text, text).catch(() => undefined));
    await answers[3];
    owner.child.kill(signal);
    const outcomes = await Promise.all(answers);
    await expect.poll(() => novak.socket.connected).toBe(false);

    const resumed = await seatedAt(other.client, grants.novak);
    const acknowledged = notes.filter((_, index) => outcomes[index]?.ok);
    expect(acknowledged.length).toBeGreaterThanOrEqual(4);
    expect(resumed.notes.slice(0, acknowledged.length)).toEqual(acknowledged);
    for (const text of notes) expect(await resumed.note(text, text)).toEqual({ ok: true });
    expect(resumed.notes).toEqual(notes);
    expect(await openOn(other)).toBe(1);
  });

  it('wakes up after it has been replaced, it writes nothing, and sends its clients on', async () => {
    const { owner, other, grants, svobodova, novak } = await twoServers();
    owner.child.kill('SIGSTOP');
    await expect.poll(() => novak.socket.connected).toBe(false);
    const stale = svobodova.note('note stale').catch(() => undefined);
    const resumed = await seatedAt(other.client, grants.svobodova);
    owner.child.kill('SIGCONT');
    expect((await stale)?.ok).not.toBe(true);
    await resumed.note('note new');
    expect((await seatedAt(owner.client, grants.svobodova)).notes).toEqual(['note new']);
    expect([await openOn(owner), await openOn(other)]).toEqual([0, 1]);
  });
});

it('both servers outlive the loss of all their connections to the database', async () => {
  const { url, owner, other, grants, novak } = await twoServers();
  await novak.note('note before');
  await query(
    url,
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`,
  );
  await expect.poll(() => novak.socket.connected).toBe(false);
  await (await seatedAt(other.client, grants.novak)).note('note after');
  expect((await seatedAt(owner.client, grants.novak)).notes).toEqual(['note before', 'note after']);
});
