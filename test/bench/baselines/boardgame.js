import { createRequire } from 'node:module';
import { join } from 'node:path';

export const COUNTER = {
  name: 'counter',
  setup: () => ({ count: 0 }),
  moves: { add: { move: ({ G }) => void G.count++, client: false } },
};

/** boardgame.io is no dependency of the project; the benchmark installs it in `folder`. */
export const boardgameIn = (folder) => (part) =>
  createRequire(join(folder, 'index.js'))(`boardgame.io/${part}`);

if (process.argv[2] === 'serve') {
  const { app, db } = boardgameIn(process.argv[3])('server').Server({ games: [COUNTER], origins: [] });
  await db.connect();
  const http = app.server.listen(0, '127.0.0.1', () =>
    console.log(JSON.stringify({ url: `http://127.0.0.1:${http.address().port}` })),
  );
}
