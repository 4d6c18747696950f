import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DATABASE_FILE } from '../../server/store/sqlite.ts';
import { serve, vypravka } from './support/command.ts';
import { temporaryFolder } from './support/files.ts';

const onWindows = process.platform === 'win32';

describe('vypravka serve', () => {
  it('listens on loopback, at the port from PORT', async () => {
    const { client } = await serve(['--data', temporaryFolder()], { env: { PORT: '0' } });
    expect(client.url).toMatch(/^http:\/\/127\.0\.0\.1:(?!3000$)\d+$/);
    expect((await client.get('/healthz')).status).toBe(200);
  });

  it.skipIf(onWindows)('stops cleanly on a signal while people are connected', async () => {
    const { client, stop } = await serve(['--port', '0', '--data', temporaryFolder()]);
    await client.classroom();
    expect(await stop('SIGTERM')).toMatchObject({ status: 0, stderr: '' });
  });

  it.runIf(process.platform === 'linux')("keeps its data in the platform's usual place", async () => {
    const home = temporaryFolder();
    await serve(['--port', '0'], { env: { XDG_DATA_HOME: home } });
    expect(existsSync(join(home, 'vypravka', DATABASE_FILE))).toBe(true);
  });

  it('explains a busy port', async () => {
    const { port } = new URL((await serve(['--port', '0', '--data', temporaryFolder()])).client.url);
    const { status, stderr } = await vypravka(['serve', '--port', port, '--data', temporaryFolder()]);
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`^Port ${port} is in use.*--port.*\n$`));
  });

  it('leaves a data directory to the server that has it', async () => {
    const data = temporaryFolder();
    const { client } = await serve(['--port', '0', '--data', data]);
    const { status, stderr } = await vypravka(['--data', data, 'serve', '--port', '0']);
    expect(status).toBe(2);
    expect(stderr).toContain(`${data}: Another Výpravka server is using this data directory`);
    expect((await client.create()).seat).toBe('instructor');
  });

  it('takes its limit of open exercises from an option', async () => {
    const { client } = await serve(['--port', '0', '--data', temporaryFolder(), '--max-exercises', '1']);
    await client.create();
    await expect(client.create()).rejects.toThrow('too-many-exercises');
  });
});
