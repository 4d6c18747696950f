import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readPhrasebook } from '../../machines/phrases/phrasebook.ts';
import { LIMITS } from '../../server/limits.ts';
import { testServer } from './support/server.ts';

describe('the HTTP interface', () => {
  it('lists the scenarios with the tutorial first, and shares the content', async () => {
    const { client } = await testServer();
    expect((await client.get('/healthz')).status).toBe(200);
    expect((await client.get('/api/scenarios')).body[0]).toMatchObject({ id: 'first-shift' });
    const { phrases, rules } = (await client.get('/api/content')).body;
    expect(readPhrasebook(phrases).ok).toBe(true);
    expect(rules).toContainEqual(expect.objectContaining({ articles: expect.arrayContaining([241]) }));
  });

  it('shares the charts of the procedures, with their articles', async () => {
    const { client } = await testServer();
    const [offer] = (await client.get('/api/charts')).body;
    expect(offer.states).toContainEqual(expect.objectContaining({ id: 'offer.accepted', parent: 'offer' }));
    expect(offer.transitions).toContainEqual(
      expect.objectContaining({ event: 'CLEAR_SIGNAL', articles: [239, 249], breach: true }),
    );
  });

  it('fills unchosen settings from the scenario, and keeps the patient clock for guided mode', async () => {
    const { client } = await testServer();
    const { suggested } = (await client.get('/api/scenarios')).body[0];
    const { code } = await client.create({ settings: { mode: 'exam', patientClock: true } });
    expect((await client.lobby(code)).settings).toEqual({
      ...suggested.settings,
      mode: 'exam',
      patientClock: false,
    });
  });

  it('refuses a bad request with its cause, and opens no exercise for it', async () => {
    const { client } = await testServer({ maxOpenExercises: 1 });
    const scenario = 'first-shift';
    const cases: [body: unknown, status: number, code: string][] = [
      ['{"scenario":', 400, 'malformed-body'],
      [[], 400, 'malformed-request'],
      [{ scenario: '../layouts/x' }, 404, 'unknown-scenario'],
      [{ scenario, seed: 1.5 }, 400, 'malformed-request'],
      [{ scenario, settings: { mode: 'easy' } }, 400, 'malformed-request'],
      [{ scenario, solo: { surname: '' } }, 400, 'text-empty'],
      [{ scenario, solo: { surname: 'N'.repeat(41) } }, 400, 'text-too-long'],
      [{ scenario, solo: { surname: 'Novák', post: 'nowhere' } }, 400, 'unknown-post'],
      [{ scenario: 'x'.repeat(100_000) }, 400, 'text-too-long'],
      [{ scenario: { scenario: 'x'.repeat(13 * 2 ** 20) } }, 413, 'request-too-large'],
    ];
    for (const [body, status, code] of cases) {
      const answer = await client.post('/api/exercises', body);
      expect(answer).toMatchObject({ status, body: { error: { code } } });
      expect(answer.body.error.message).not.toMatch(/refusal\.|\{\{/);
    }
    expect((await client.post('/api/exercises', { scenario })).status).toBe(201);
  });

  it("words an error in the caller's language", async () => {
    const { client } = await testServer();
    const message = async (languages: string) =>
      (await client.get('/api/exercises/AAAAAA', { 'accept-language': languages })).body.error.message;
    expect(await message('cs-CZ,cs;q=0.9,en;q=0.8')).toBe('Cvičení s tímto kódem neexistuje.');
    expect(await message('de,en;q=0.8,cs;q=0.5')).toBe('No exercise has this code.');
  });

  it('answers in JSON where there is nothing', async () => {
    const { client } = await testServer();
    for (const path of ['/api/nothing', '/assets/missing.js']) {
      expect(await client.get(path)).toMatchObject({ status: 404, body: { error: { code: 'not-found' } } });
    }
    expect((await client.get('/api/exercises/%E0%A4%A')).body.error.code).toBe('malformed-address');
  });

  it('serves the client at any screen, compressed, with a policy that works without TLS', async () => {
    const { client } = await testServer();
    const page = await fetch(`${client.url}/join/ACDEFG`);
    const policy = page.headers.get('content-security-policy');
    expect(policy).toContain("script-src 'self'");
    expect(policy).not.toContain('upgrade-insecure-requests');

    const script = await fetch(client.url + /src="(\/assets\/[^"]+\.js)"/.exec(await page.text())?.[1]);
    await script.arrayBuffer();
    expect(script.headers.get('content-encoding')).toMatch(/gzip|br/);
    expect(script.headers.get('cache-control')).toContain('immutable');
  });

  it('limits how many exercises one address may ask for, and names the limit', async () => {
    const { client } = await testServer();
    // The limiter's minute must not run out, however slow the machine.
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    for (let sent = 0; sent < LIMITS.creationsPerMinute; sent++) {
      expect((await client.post('/api/exercises', {})).status).toBe(400);
    }
    expect(await client.post('/api/exercises', {})).toMatchObject({
      status: 429,
      body: { error: { params: { limit: String(LIMITS.creationsPerMinute) } } },
    });
    expect((await client.get('/api/scenarios')).status).toBe(200);
  });
});
