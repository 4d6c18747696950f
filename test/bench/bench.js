import { cpus } from 'node:os';
import { prepare } from '../../scripts/prepare.js';

prepare();

const ALL = ['simulation', 'broadcast', 'load', 'rewind', 'desk', 'limits', 'failover'];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  if (!ALL.includes(name)) throw new Error(`There is no benchmark "${name}". Choose from ${ALL.join(', ')}.`);
  console.log(`\n${name}`);
  await (await import(`./${name}.js`)).default((line) => console.log(`  ${line}`));
}
process.exit();
