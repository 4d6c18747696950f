import { expect, it, vi } from 'vitest';
import { newCode } from '../../server/exercises/credentials.ts';
import { Caller } from './support/caller.ts';
import { testServer } from './support/server.ts';

// Chance would not draw the same code twice.
vi.mock('../../server/exercises/credentials.ts', { spy: true });

it('a branch whose first code is taken gets another, and replays with a latecomer in his seat', async () => {
  const { client, wall, close, dataDirectory } = await testServer();
  const grant = await client.create();
  const instructor = await client.connect(grant);
  await instructor.control({ type: 'start' });
  const at = (await instructor.caughtUp()).view.now;
  await wall.pass(5000);
  const latecomer = await client.takeSeat(grant.code, 'amalin', 'Novák');

  vi.mocked(newCode).mockReturnValueOnce(grant.code);
  const { code } = await new Caller(client)
    .holding(grant)
    .gets(`POST /exercises/${grant.code}/branches`, { at });
  expect(code).not.toBe(grant.code);

  await close();
  const restarted = await testServer({ dataDirectory });
  const { view } = (await restarted.client.connect({ ...latecomer, code })).state;
  expect(view).toMatchObject({ now: at, speaker: { surname: 'Novák' } });
});
