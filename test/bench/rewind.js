import { setTimeout as delay } from 'node:timers/promises';
import { classroom, ms, serve, times } from './support.js';

const GOAL_MS = 200;

export default async function rewind(report) {
  const server = await serve();
  const { grant, instructor } = await classroom(
    server,
    { scenario: 'long-shift', seed: 1, settings: { mode: 'practice' } },
    0,
  );
  const { start } = instructor.snapshot.briefing.scenario;
  let now = start;
  instructor.socket.on('update', (update) => (now = update.now));
  await instructor.control({ type: 'pause' });
  // A skip stops at the next news for a person, and this keeper gets little.
  const { id: post } = instructor.snapshot.lobby.seats.find(({ role }) => role === 'crossing-keeper');
  await server.post(`/exercises/${grant.code}/seats`, { post, surname: 'Novák' });
  while (now < start + 7.5 * 3600) await Promise.all([instructor.control({ type: 'skip' }), delay(55)]);

  async function timed(code, minutes, how) {
    const started = performance.now();
    const branch = await server.post(
      `/exercises/${code}/branches`,
      { at: start + 60 * minutes },
      grant.token,
    );
    const time = performance.now() - started;
    report(`to minute ${minutes} of long-shift${how}: ${ms(time)}, ${times(time, GOAL_MS)} the goal`);
    return branch;
  }
  // Each from the branch that the last one made, as in a class.
  let { code } = grant;
  for (const minutes of [447, 401, 333, 240, 137, 60, 10, 3]) ({ code } = await timed(code, minutes, ''));
  await timed(grant.code, 447, ', a second branch of the original, which is replayed');
}
