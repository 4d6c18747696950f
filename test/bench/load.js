import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ROOT } from '../../scripts/tools.js';
import { classroom, megabytes, ms, percentile, serve } from './support.js';

const [EXERCISES, SEATS] = [50, 10];
/** A person at the desk does less than this. */
const COMMAND_EVERY_MS = 5000;
const REQUEST = { scenario: 'long-shift', settings: { mode: 'practice', register: 'manual' } };

/** Each seat writes in its register until `work` is done. Returns how long each waited for its answer. */
async function whileWorking(seats, work) {
  const waits = [];
  let working = true;
  const people = seats.map(async (seat, index) => {
    await delay((COMMAND_EVERY_MS * ((index * 37) % seats.length)) / seats.length);
    while (working) {
      const started = performance.now();
      await seat.command({ type: 'writeAcross', text: 'Zkouška spojení' });
      waits.push(performance.now() - started);
      await delay(COMMAND_EVERY_MS);
    }
  });
  await Promise.race([work(), Promise.all(people)]);
  working = false;
  return waits;
}

const summary = (waits) =>
  `${waits.length} commands, median ${ms(percentile(waits, 0.5))}, p99 ${ms(percentile(waits, 0.99))}, worst ${ms(percentile(waits, 1))}`;

/** A timetable of 5,000 rows. */
function largeImport() {
  const rows = Array.from({ length: 2500 }, (_, index) => `${index + 1};Os;Amalín;;7:05\n;;Bukovice;7:10;`);
  const scenario = readFileSync(join(ROOT, 'content', 'scenarios', 'first-shift.yaml'), 'utf8');
  return {
    texts: { scenario },
    base64: Buffer.from(['Vlak;Druh;Stanice;Příjezd;Odjezd', ...rows].join('\n')).toString('base64'),
  };
}

export default async function load(report) {
  const server = await serve();
  const memory = async () => megabytes(await server.metric('process_resident_memory_bytes'));
  const open = async (count, people) => {
    const rooms = [];
    for (let index = 0; index < count; index++) rooms.push(await classroom(server, REQUEST, people));
    return rooms;
  };
  async function close(rooms) {
    for (const { instructor, seats } of rooms) {
      await instructor.control({ type: 'finish' });
      for (const { socket } of [instructor, ...seats]) socket.close();
    }
    await delay(3000);
  }

  const rooms = await open(EXERCISES, SEATS);
  const seats = rooms.flatMap((room) => room.seats);
  const steady = await whileWorking(seats, () => delay(25_000));
  report(`${seats.length} seats and ${EXERCISES} instructors: ${summary(steady)}; ${await memory()}`);

  // The first job starts a thread, which is not what is measured here.
  await server.post('/editor/check', { scenario: '' });
  const lesson = { scenario: readFileSync(join(ROOT, 'content', 'scenarios', 'junction.yaml'), 'utf8') };
  const [{ grant, instructor }] = await open(1, 0);
  let at;
  instructor.socket.on('update', ({ now }) => (at = now));
  for (let skips = 0; skips < 100; skips++)
    await Promise.all([instructor.control({ type: 'skip' }), delay(55)]);
  for (const [what, work] of [
    ['a bot run', () => server.post('/editor/try', lesson)],
    ['an import', () => server.post('/editor/timetable', largeImport())],
    ['a rewind', () => server.post(`/exercises/${grant.code}/branches`, { at }, grant.token)],
  ])
    report(
      `during ${what}: ${summary(await whileWorking(seats, () => Promise.all([delay(500).then(work), delay(COMMAND_EVERY_MS)])))}`,
    );

  await close(rooms);
  const sizes = [];
  for (let round = 0; round < 4; round++) {
    await close(await open(EXERCISES / 2, 1));
    sizes.push(await memory());
  }
  report(`after each of four rounds of ${EXERCISES / 2} exercises opened and closed: ${sizes.join(', ')}`);
}
