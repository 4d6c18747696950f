import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { suggestCaseForms } from '../../dist/machines/editor/case-forms.js';
import { runNpm } from '../../scripts/tools.js';
import { boardgameIn, COUNTER } from './baselines/boardgame.js';
import {
  classroom,
  launch,
  lineOf,
  ms,
  percentile,
  scenarioOn,
  scratchFolder,
  serve,
  socketTo,
  times,
} from './support.js';

const SEATS = 30;
const [WARM_UP, ROUNDS] = [150, 300];
const baseline = (name) => fileURLToPath(new URL(`baselines/${name}.js`, import.meta.url));

/** Times one `send` until each of the seats has called `arrived`. */
function contender(name, send, subscribe) {
  let waiting;
  subscribe(() => --waiting.left === 0 && waiting.done());
  async function round() {
    const started = performance.now();
    await new Promise((done) => {
      waiting = { left: SEATS, done };
      send();
    });
    return performance.now() - started;
  }
  return { name, round, samples: [] };
}

/** Two stations and 28 keepers of crossings and block posts, who all hear one line circuit. */
async function vypravka() {
  const layout = lineOf(2, { block: 'telephone', tracks: 1, km: 60 });
  layout.lines[0].crossings = Array.from({ length: 20 }, (_, index) => ({
    id: `crossing-${index + 1}`,
    number: index + 1,
    km: 4 + 2 * index,
    keeper: 'Král',
  }));
  layout.lines[0].blockPosts = Array.from({ length: SEATS - 22 }, (_, index) => ({
    ...suggestCaseForms(`${'BDHKLMRV'[index]}oubkov`),
    id: `post-${index + 1}`,
    km: 5 + 6 * index,
    keeper: 'Král',
  }));
  const [from, to] = layout.stations.map(({ id }) => id);
  const calls = [
    { at: from, departure: '8:00' },
    { at: to, arrival: '9:00' },
  ];
  const document = scenarioOn(layout, {
    start: '7:00',
    end: '10:00',
    trains: [{ number: 1, category: 'Os', length: 50, speed: 80, calls }],
  });
  const scenario = { scenario: JSON.stringify(document), layout: JSON.stringify(layout) };
  const { instructor, seats } = await classroom(
    await serve(),
    { scenario, settings: { mode: 'practice' } },
    SEATS,
  );
  await instructor.control({ type: 'pause' });
  instructor.socket.close();
  await delay(200);
  const circuit = seats[0].snapshot.briefing.circuits.find(({ kind }) => kind === 'line').id;
  let turn = 0;
  const speak = () => seats[turn++ % SEATS].command({ type: 'say', circuit, text: 'Službu převzal Novák.' });
  return contender('Výpravka', speak, (arrived) =>
    seats.forEach(({ socket }) => socket.on('update', arrived)),
  );
}

async function bare(name, ...file) {
  const { url } = await launch([baseline('bare'), ...file]);
  const sockets = Array.from({ length: SEATS }, () => socketTo(url));
  await Promise.all(sockets.map((socket) => new Promise((resolve) => socket.once('connect', resolve))));
  const send = () => sockets[0].emit('command', { text: 'x'.repeat(400) });
  return contender(name, send, (arrived) => sockets.forEach((socket) => socket.on('update', arrived)));
}

async function boardgame() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  runNpm(['install', '--silent', '--ignore-scripts', 'boardgame.io@0.50.2'], { cwd: folder });
  const { url } = await launch([baseline('boardgame'), 'serve', folder], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const load = boardgameIn(folder);
  const clients = [];
  for (let player = 0; player < SEATS; player++) {
    const multiplayer = load('multiplayer').SocketIO({
      server: url,
      socketOpts: { transports: ['websocket'], forceNew: true },
    });
    const client = load('client').Client({
      game: COUNTER,
      numPlayers: SEATS,
      playerID: String(player),
      multiplayer,
      debug: false,
    });
    client.start();
    while (!client.getState()) await delay(10);
    clients.push(client);
  }
  return contender(
    'boardgame.io, in memory',
    () => clients[0].moves.add(),
    (arrived) => {
      for (const client of clients) {
        let seen = 0;
        client.subscribe(({ G }) => G.count > seen && arrived((seen = G.count)));
      }
    },
  );
}

export default async function broadcast(report) {
  const all = [
    await bare('bare socket.io'),
    await bare('the same after one flush', join(scratchFolder(), 'log')),
    await boardgame(),
    await vypravka(),
  ];
  // In turns, so that whatever else the machine does meets them all alike.
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const { round: play, samples } of all) {
      const time = await play();
      if (round >= WARM_UP) samples.push(time);
      await delay(5);
    }
  }
  for (const { name, samples } of all) {
    const p95 = percentile(samples, 0.95);
    report(
      `${name}: median ${ms(percentile(samples, 0.5))}, p95 ${ms(p95)}, ${times(p95, percentile(all[0].samples, 0.95))} bare`,
    );
  }
}
