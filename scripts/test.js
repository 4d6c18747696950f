import { findChromium } from './find-chromium.js';
import { prepare } from './prepare.js';
import { runTool } from './tools.js';

if (!findChromium()) {
  const named = process.env.VYPRAVKA_CHROMIUM;
  const cause = named ? `VYPRAVKA_CHROMIUM names ${named}, which is not a program` : 'Chromium was not found';
  const remedy =
    'Install Chromium or Google Chrome (Debian: sudo apt install chromium; elsewhere: ' +
    'https://www.google.com/chrome/), or set VYPRAVKA_CHROMIUM to its path.';
  if (process.env.VYPRAVKA_REQUIRE_BROWSER === '1') {
    console.error(`The browser tests are required, but ${cause}.\n${remedy}`);
    process.exit(1);
  }
  // Said last, where it is not scrolled away.
  process.on('exit', () => console.error(`The browser tests were left out: ${cause}.\n${remedy}`));
}

if (!process.env.VYPRAVKA_TEST_POSTGRES) {
  process.on('exit', () =>
    console.error(
      'The tests on PostgreSQL and of several servers were left out. To run them, set VYPRAVKA_TEST_POSTGRES to the ' +
        'address of a server on which they may create databases, such as postgres://postgres@127.0.0.1/postgres.',
    ),
  );
}

prepare();
runTool('vitest', 'vitest', ['run', ...process.argv.slice(2)]);
