import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { refusedWith } from './support/client.ts';
import { serve, vypravka } from './support/command.ts';
import { temporaryFolder } from './support/files.ts';

describe.skipIf(process.platform === 'win32')('a disk that is', () => {
  it('full refuses commands with the cause, and loses nothing that was acknowledged', async () => {
    const args = ['--port', '0', '--data', temporaryFolder()];
    // A limit on the size of files makes writes fail half way, as a full disk does.
    const full = await serve(args, { through: ['sh', '-c', 'ulimit -f 3000 && exec "$@"', 'sh'] });
    const { grants, novak } = await full.client.classroom();
    const kept = [];
    let outcome;
    while (kept.length < 1000) {
      const text = `note ${kept.length} ${'x'.repeat(900)}`;
      outcome = await novak.note(text);
      if (outcome.ok) kept.push(text);
      else if (outcome.refusal.code === 'too-many-commands') await delay(200);
      else break;
    }
    expect(outcome).toEqual(refusedWith('storage-failed'));
    expect(await full.client.post('/api/exercises', { scenario: 'first-shift' })).toMatchObject({
      status: 503,
      body: { error: { code: 'storage-failed' } },
    });
    expect((await full.stop('SIGTERM')).status).toBe(0);

    const resumed = await (await serve(args)).client.connect(grants.novak);
    expect(resumed.notes).toEqual(kept);
    expect(await resumed.note('note again')).toEqual({ ok: true });
  });

  // Root may write anywhere until it gives that power up.
  const through =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-all'] : [];
  const canGiveUp = through.length === 0 || spawnSync(through[0], [...through.slice(1), 'true']).status === 0;

  it.skipIf(!canGiveUp)('read-only is refused at the start, and is whole afterwards', async () => {
    const directory = temporaryFolder();
    const args = ['--port', '0', '--data', directory];
    const first = await serve(args);
    const { grants, novak } = await first.client.classroom();
    await novak.note('note kept');
    await first.stop('SIGTERM');
    function allow(files, folder) {
      for (const name of readdirSync(directory)) chmodSync(join(directory, name), files);
      chmodSync(directory, folder);
    }
    allow(0o400, 0o500);
    onTestFinished(() => chmodSync(directory, 0o700));
    const { status, stderr } = await vypravka(['serve', ...args], { through });
    expect([status, stderr]).toEqual([2, expect.stringContaining('The data directory cannot be used')]);
    allow(0o600, 0o700);
    expect((await (await serve(args)).client.connect(grants.novak)).notes).toEqual(['note kept']);
  });
});
