import { once } from 'node:events';
import { request } from 'node:http';
import { expect, it } from 'vitest';
import { serve } from './support/command.ts';
import { temporaryFolder } from './support/files.ts';
import { testServer } from './support/server.ts';

const PROXIED = { 'x-forwarded-for': '192.0.2.1' };

it('metrics count exercises, connections and commands, for the local caller or the holder of the token', async () => {
  const { client } = await testServer();
  await (await client.classroom()).novak.note('note');
  const text = await (await fetch(`${client.url}/metrics`)).text();
  for (const line of ['open_exercises 1', 'connections 3', 'seat_request_seconds_count 2'])
    expect(text).toContain(`\nvypravka_${line}\n`);
  expect(text).toContain('process_resident_memory_bytes');
  expect((await fetch(`${client.url}/metrics`, { headers: PROXIED })).status).toBe(404);

  const { url } = (await testServer({ metricsToken: 'secret' })).client;
  const statusWith = async (token) =>
    (await fetch(`${url}/metrics`, { headers: { ...PROXIED, authorization: `Bearer ${token}` } })).status;
  expect([await statusWith('secret'), await statusWith('guess')]).toEqual([200, 404]);
});

it.each([
  [0, ['2999', '2998']],
  [1, ['2999', '2999']],
])('with %i proxies, two forwarded callers have %j requests left', async (proxies, expected) => {
  const { client } = await testServer({ proxies });
  const left = async (address) =>
    (await fetch(`${client.url}/api/addresses`, { headers: { 'x-forwarded-for': address } })).headers.get(
      'ratelimit-remaining',
    );
  expect([await left('192.0.2.1'), await left('192.0.2.2')]).toEqual(expected);
});

it.skipIf(process.platform === 'win32')(
  'a shutdown answers the request that is under way, and logs JSON lines',
  async () => {
    const { client, stop, output } = await serve([
      '--port',
      '0',
      '--data',
      temporaryFolder(),
      '--log-level',
      'info',
    ]);
    const { novak } = await client.classroom();
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${client.url}/api/exercises`, { method: 'POST', headers });
    await once(slow, 'continue');
    const dropped = new Promise((resolve) => novak.socket.once('disconnect', resolve));
    const stopped = stop('SIGTERM');
    // This is the reason after which socket.io connects again by itself.
    expect(await dropped).toBe('transport close');
    slow.end(JSON.stringify({ scenario: 'first-shift' }));
    expect((await once(slow, 'response'))[0].resume().statusCode).toBe(201);
    expect((await stopped).status).toBe(0);
    expect(
      output.stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).msg),
    ).toContain('shutting down');
  },
);
