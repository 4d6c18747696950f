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

  for (const minutes of [10, 60, 240, 450]) {
    const started = performance.now();
    await server.post(`/exercises/${grant.code}/branches`, { at: start + 60 * minutes }, grant.token);
    const time = performance.now() - started;
    report(`to minute ${minutes} of long-shift: ${ms(time)}, ${times(time, GOAL_MS)} the goal`);
  }
}
