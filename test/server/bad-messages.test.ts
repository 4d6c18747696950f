import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../server/limits.ts';
import { refusedWith } from './support/client.ts';
import { testServer } from './support/server.ts';

const note = { type: 'writeAcross', text: 'note' };
const malformed = (field: string) => refusedWith('malformed-request', { field });

const BAD_MESSAGES: [event: string, args: unknown[], answer: object][] = [
  ['command', [], malformed('request')],
  ['command', [null], malformed('request')],
  ['command', ['text'], malformed('request')],
  ['command', [[{ id: 'a', command: note }]], malformed('request')],
  ['command', [{ command: note }], malformed('id')],
  ['command', [{ id: 7, command: note }], malformed('id')],
  ['command', [{ id: 'a\0b', command: note }], malformed('id')],
  ['command', [{ id: 'a' }], malformed('command')],
  ['command', [{ id: 'a', command: { type: 'fly' } }], malformed('command.type')],
  ['command', [{ id: 'a', command: { ...note, text: 5 } }], malformed('command.text')],
  ['command', [{ id: 'a', command: { ...note, text: Buffer.from('note') } }], malformed('command.text')],
  ['command', [{ id: 'a', command: { ...note, text: '  ' } }], refusedWith('text-empty')],
  [
    'command',
    [{ id: 'a', command: { ...note, text: 'x'.repeat(1001) } }],
    refusedWith('text-too-long', { limit: '1000' }),
  ],
  [
    'command',
    [{ id: 'a', command: { ...note, text: 'x'.repeat(500_000) } }],
    refusedWith('text-too-long', { limit: '1000' }),
  ],
  ['command', [{ id: 'a', control: { type: 'pause' } }], malformed('command')],
  ['control', [{ id: 'a', control: { type: 'speed', speed: 1e9 } }], malformed('control.speed')],
  ['control', [{ id: 'a', control: { type: 'rewind' } }], malformed('control.type')],
  ['snapshot', [{}], refusedWith('unknown-event')],
  ['error', ['boom'], refusedWith('unknown-event')],
  ['__proto__', [{}], refusedWith('unknown-event')],
];

describe('a bad socket message', () => {
  it('is refused with its cause, changes nothing and disturbs nobody', async () => {
    const { client } = await testServer();
    const { instructor, novak } = await client.classroom();
    await instructor.caughtUp();
    const before = instructor.received.length;

    for (const [event, args, answer] of BAD_MESSAGES) {
      expect(await novak.socket.emitWithAck(event, ...args), JSON.stringify(args).slice(0, 80)).toMatchObject(
        answer,
      );
    }
    await instructor.caughtUp();
    expect(instructor.received).toHaveLength(before);
    expect(await novak.note('note'.padEnd(1000, 'x'), 'a')).toEqual({ ok: true });
  });

  it('is not carried out when it asks for no answer', async () => {
    const { client } = await testServer();
    const { novak } = await client.classroom();
    novak.socket.emit('command', { id: 'a', command: note });
    await novak.caughtUp();
    expect(novak.received).toContainEqual(['refused', { code: 'answer-required' }]);
    expect(novak.notes).toEqual([]);
  });

  it('closes only its own connection when it is beyond the size limit', async () => {
    const { client } = await testServer();
    const { novak, svobodova } = await client.classroom();
    await expect(novak.note('x'.repeat(LIMITS.socketMessageBytes))).rejects.toThrow('disconnected');
    expect(await svobodova.note('note')).toEqual({ ok: true });
  });

  it("passes on the core's refusal of a well-formed command", async () => {
    const { client } = await testServer();
    const { novak } = await client.classroom();
    expect(await novak.command({ type: 'setRoute', route: 'constructor' })).toMatchObject({ ok: false });
    expect(novak.state.clock.paused).toBe(false);
  });
});

describe('the limit of commands a second', () => {
  it('counts for a seat over all its connections, and spares the other seats', async () => {
    const { client, wall } = await testServer();
    const { grants, novak, svobodova } = await client.classroom();
    const secondTab = await client.connect(grants.novak);
    for (let index = 0; index < 20; index++)
      expect(await novak.note('note', `n${index}`)).toEqual({ ok: true });

    expect(await secondTab.note('note', 'over')).toEqual(refusedWith('too-many-commands', { limit: '20' }));
    expect(await secondTab.note('note', 'n0')).toEqual({ ok: true });
    expect(await svobodova.note('note')).toEqual({ ok: true });
    await wall.pass(1000);
    expect(await secondTab.note('note', 'over')).toEqual({ ok: true });
    expect(secondTab.notes).toHaveLength(21);
  });
});
