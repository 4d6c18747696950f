import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { TABLES } from '../../server/store/copy-tables.ts';
import { openSqlite } from '../../server/store/sqlite.ts';
import { serve, vypravka } from './support/command.ts';
import { fileWith, temporaryFolder } from './support/files.ts';
import { copyOfFixture, dumpOf, fixture } from './support/fixture.ts';

it('a backup knows every table', async () => {
  const { db, close } = await openSqlite(temporaryFolder());
  expect(new Set((await db.introspection.getTables()).map(({ name }) => name))).toEqual(new Set(TABLES));
  await close();
});

it('a running server is backed up and put back, and what is replaced is kept', async () => {
  const data = ['--data', temporaryFolder(), '--json'];
  const file = join(temporaryFolder(), 'záloha 1');
  const { client } = await serve(['--port', '0', ...data.slice(0, 2)]);
  const { grants, novak } = await client.classroom();
  await novak.note('note before');
  expect(JSON.parse((await vypravka(['backup', file, ...data])).stdout).rows.exercises).toBe(1);
  await novak.note('note after');

  async function afterRestoring(backup, connected) {
    const { kept } = JSON.parse((await vypravka(['restore', backup, '--replace', ...data])).stdout);
    await expect.poll(() => connected.socket.connected).toBe(false);
    return { kept, seat: await client.connect(grants.novak) };
  }
  const { kept, seat } = await afterRestoring(file, novak);
  expect(seat.notes).toEqual(['note before']);
  expect((await afterRestoring(kept, seat)).seat.notes).toEqual(['note before', 'note after']);
});

it('what cannot be done is refused with its cause, and changes nothing', async () => {
  const directory = copyOfFixture();
  const before = await dumpOf(directory);
  const whole = fixture('0.1.0', 'backup');
  const backup = fileWith(whole);
  for (const [args, cause] of [
    [['restore', backup], 'Add --replace'],
    [['restore', fileWith(whole.subarray(0, whole.length / 2)), '--replace'], 'damaged'],
    [['restore', fileWith(''), '--replace'], 'not a backup'],
    [['restore', fileWith('text '.repeat(500)), '--replace'], 'not a backup'],
    [['restore', `${backup}.missing`], 'no such file'],
    [['backup', backup], 'exists already'],
    [['backup', join(`${backup}.missing`, 'file')], 'could not be written'],
  ])
    expect(await vypravka([...args, '--data', directory])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  expect(await dumpOf(directory)).toEqual(before);
  expect(readFileSync(backup).equals(whole)).toBe(true);
  expect((await vypravka(['backup', `${backup}.new`, '--data', temporaryFolder()])).stderr).toContain(
    'no database here',
  );
});
