import { join } from 'node:path';
import { expect, it } from 'vitest';
import { vypravka } from '../server/support/command.ts';
import { temporaryFolder } from '../server/support/files.ts';
import { copyOfFixture, dumpOf } from '../server/support/fixture.ts';
import { temporaryDatabase } from '../server/support/postgres.ts';

it('a backup moves every row from SQLite to PostgreSQL and back', async () => {
  const [first, second, files] = [copyOfFixture(), temporaryFolder(), temporaryFolder()];
  const env = { DATABASE_URL: await temporaryDatabase() };
  const [there, back] = [join(files, 'there'), join(files, 'back')];
  for (const [args, surroundings] of [
    [['backup', there, '--data', first]],
    [['restore', there, '--data', files], { env }],
    [['backup', back, '--data', files], { env }],
    [['restore', back, '--data', second]],
  ])
    expect(await vypravka(args, surroundings)).toMatchObject({ status: 0, stderr: '' });
  expect(await dumpOf(second)).toEqual(await dumpOf(first));
});

it('a database that cannot be used is named without its password', async () => {
  const url = Object.assign(new URL(await temporaryDatabase()), {
    pathname: 'missing',
    password: 'tajne-heslo',
  });
  const { status, stderr } = await vypravka(['serve', '--port', '0'], { env: { DATABASE_URL: url.href } });
  expect(status).toBe(2);
  expect(stderr).toMatch(/\/missing: The database cannot be used \(.+\)/);
  expect(stderr).not.toContain('tajne-heslo');
});
