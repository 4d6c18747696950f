import { expect, it } from 'vitest';
import { testServer } from './support/server.ts';

const command = { type: 'setRoute', route: 'amalin/S>2' };
const ask = (seat, request = { command }) => seat.socket.emitWithAck('advice', request);

it("answers a seat's question about its own post, and does nothing", async () => {
  const { novak, svobodova } = await (
    await testServer()
  ).client.classroom({ settings: { mode: 'practice' } });
  expect(await ask(novak)).toMatchObject({ ok: true, advice: { allowed: true } });
  expect((await ask(svobodova)).advice.refusal.code).toBe('not-your-equipment');
  expect(await novak.command(command)).toEqual({ ok: true });
});

it('refuses a question in an exam, from the instructor, or with no command', async () => {
  const { novak, instructor } = await (await testServer()).client.classroom({ settings: { mode: 'exam' } });
  const answers = [await ask(novak), await ask(instructor), await ask(novak, {})];
  expect(answers.map(({ refusal }) => refusal.code)).toEqual([
    'no-advice-in-exam',
    'instructor-has-no-post',
    'malformed-request',
  ]);
});
