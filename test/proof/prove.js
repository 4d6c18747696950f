import { prepare } from '../../scripts/prepare.js';

prepare();
const { explore } = await import('./explore.js');

const CASES = {
  telephone: { block: 'telephone' },
  'semi-automatic': { block: 'semi-automatic' },
  'automatic-post': { block: 'automatic-post' },
  automatic: { block: 'automatic' },
  failure: { block: 'automatic', failure: true },
  'without-241': { block: 'telephone', without: 241, trains: 2 },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
for (const name of names) {
  if (!CASES[name])
    throw new Error(`There is no case "${name}". Choose from ${Object.keys(CASES).join(', ')}.`);
  const started = performance.now();
  const onProgress = (states) => console.error(`${name}: ${states} states so far`);
  const { states, transitions, problem, steps } = explore({ trains: 3, ...CASES[name], onProgress });
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(
    `${name}: ${states} states, ${transitions} transitions, ${seconds} s: ${problem ?? 'safe, and never stuck'}`,
  );
  for (const step of steps) console.log(`  ${step}`);
  if (Boolean(problem) !== Boolean(CASES[name].without)) process.exitCode = 1;
}
