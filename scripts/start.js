import { prepare } from './prepare.js';

prepare();

// The server runs in this process, so that signals reach it directly.
process.argv.splice(2, 0, 'serve');
await import('../dist/server/cli/main.js');
