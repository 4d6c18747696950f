import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { serve } from './support/command.ts';
import { temporaryFolder } from './support/files.ts';

const KILLS = 100;
const PER_ROUND = 6;

it(`${KILLS} kills at random moments lose no acknowledged command, and apply none twice`, async () => {
  const random = seededRandom(1, 'kills');
  const args = ['--port', '0', '--data', temporaryFolder()];
  let [grant, sent, acknowledged, cutShort] = [undefined, [], [], 0];
  for (let round = 0; round <= KILLS; round++) {
    const { client, stop } = await serve(args);
    grant ??= await client.create({ solo: { surname: 'Novák' } });
    const seat = await client.connect(grant);
    expect(seat.notes.slice(0, acknowledged.length)).toEqual(acknowledged);
    for (const text of sent.slice(-PER_ROUND)) expect(await seat.note(text, text)).toEqual({ ok: true });
    expect(seat.notes).toEqual(sent);
    if (round === KILLS) break;

    const notes = Array.from({ length: PER_ROUND }, (_, index) => `note ${round}.${index}`);
    const answers = notes.map((text) => seat.note(text, text).catch(() => undefined));
    // Counted from one of the answers, so that it falls among the commands on a machine of any speed.
    await answers[Math.floor(random() * PER_ROUND) - 1];
    if (random() < 0.5) await delay(random() * 3);
    await stop('SIGKILL');
    const outcomes = await Promise.all(answers);
    [acknowledged, sent] = [
      [...sent, ...notes.filter((_, index) => outcomes[index]?.ok)],
      [...sent, ...notes],
    ];
    if (acknowledged.length < sent.length) cutShort++;
  }
  expect(cutShort).toBeGreaterThan(KILLS / 10);
}, 1_500_000);
